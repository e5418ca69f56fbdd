#pragma once

#include "core/epsp/conversation.h"

namespace hexbench::epsp {

/// Cuts the bytes of an EPSP line into frames. Nothing is escaped, so it counts by SIZ, and it looks into a
/// block for another frame only when the block has turned out to be broken.
class EpspFramer {
public:
    void take(FrameStore& store, const LineEvent& event);
    /// Shows what is held back, as it looks at `now`. Nothing may be taken after this.
    void guess(FrameStore& store, std::uint64_t now);
    void finish(FrameStore& store, std::uint64_t now);
    Byte partnerId() const { return conversation_.partnerId(); }

private:
    /// Whether more bytes can follow those that are held.
    enum class End : std::uint8_t { Open, ForNow, Final };

    /// What the bytes after the junk begin with.
    struct Verdict {
        std::optional<FrameKind> kind; ///< Without one, ask again when there are `length` bytes.
        std::size_t length = 1;
        bool cut = false;
    };

    void scan(FrameStore& store, End end);
    Verdict judge(std::span<const Byte> bytes, End end) const;
    Verdict judgeSignal(FrameKind kind, bool expected, std::span<const Byte> bytes, End end) const;
    Verdict judgeHeader(std::span<const Byte> bytes, End end) const;
    Verdict judgeText(std::span<const Byte> bytes, End end) const;
    Verdict judgeUnannouncedText(std::span<const Byte> bytes, End end) const;
    void release(FrameStore& store, const Verdict& verdict, End end);
    void releaseJunk(FrameStore& store, End end);
    Sender sender() const { return events_.front().sender; }

    Conversation conversation_;
    // What one side has sent since the last frame. It begins with `junk_` bytes of junk.
    std::vector<LineEvent> events_;
    std::vector<Byte> bytes_;
    std::size_t junk_ = 0;
    std::size_t needed_ = 0;
    FrameNumber number_ = 0;
};

} // namespace hexbench::epsp
