#pragma once

#include "core/formats/disk_image.h"

#include <QString>

#include <memory>

namespace hexbench {

class DiskFolder;

/// An image file or a host folder that stands for a floppy disk, from its opening until it is taken out.
class DiskSource {
public:
    static Result<DiskSource> open(const QString& path);
    DiskSource(DiskSource&& other) noexcept;
    DiskSource& operator=(DiskSource&& other) noexcept;
    ~DiskSource();

    const QString& path() const { return path_; }
    bool isFolder() const { return folder_ != nullptr; }
    /// The file or the folder is read-only.
    bool writeProtected() const { return writeProtected_; }
    /// As it was opened or last saved.
    const DiskImage& disk() const { return disk_; }
    /// The same, for a DiskInput.
    const std::vector<Byte>& image() const { return disk_.bytes(); }
    /// Its files. Unlike DiskImage::files(), this knows of those that a short image file has cut off.
    std::vector<DiskFile> files() const { return disk_.files(storedSize_); }
    /// From the opening: an image's damage, or the files of a folder that are not on the disk.
    const std::vector<Diagnostic>& warnings() const { return warnings_; }

    /// Writes back what differs from image(), as often as one likes. After an error it may be tried again.
    /// An empty `image`, which is what an empty drive gives, writes nothing.
    std::vector<Diagnostic> save(std::span<const Byte> image);

private:
    explicit DiskSource(QString path);
    std::vector<Diagnostic> saveImageFile(const DiskImage& disk);

    QString path_;
    DiskImage disk_;
    std::size_t storedSize_ = disk::imageSize;
    std::unique_ptr<DiskFolder> folder_;
    std::vector<Diagnostic> warnings_;
    bool writeProtected_ = false;
    bool hasSafeCopy_ = false;
    QString sparePath_; ///< Where the disk is saved once someone else has changed its file.
};

/// Writes a formatted image. It never replaces a file.
std::optional<Diagnostic> createDiskImage(const QString& path);

} // namespace hexbench
