#pragma once

#include <QIODevice>

#include <sndfile.h>

#include <span>

namespace hexbench {

/// A file that libsndfile has open. That library and its codecs take longer to load than a source takes to
/// assemble, so they are loaded only when the first of these is made.
class SoundFile {
public:
    /// Reads or writes, as `device` does. `format` is for writing.
    explicit SoundFile(QIODevice& device, SF_INFO format = {});
    SoundFile(const SoundFile&) = delete;
    SoundFile& operator=(const SoundFile&) = delete;
    ~SoundFile();

    /// Why libsndfile cannot be loaded; empty if it can.
    static QString libraryError();

    bool isOpen() const { return file_ != nullptr; }
    /// Empty unless opening or the last transfer failed.
    std::string error() const;
    const SF_INFO& format() const { return format_; }

    /// Fills `samples` with whole frames, and gives the part that it filled.
    std::span<float> read(std::span<float> samples);
    bool write(std::span<const float> samples);

private:
    SF_INFO format_;
    SNDFILE* file_ = nullptr;
};

} // namespace hexbench
