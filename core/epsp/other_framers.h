#pragma once

#include "core/epsp/frame_store.h"

namespace hexbench::epsp {

/// A frame that grows until something ends it.
class Run {
public:
    bool empty() const { return events_.empty(); }
    /// Whether a pause has ended it by `now`.
    bool isOver(std::uint64_t now) const;
    bool mayTake(const LineEvent& event) const;
    void add(FrameStore& store, const LineEvent& event);
    void release(FrameStore& store, const Frame& frame);

private:
    std::vector<LineEvent> events_;
    FrameNumber number_ = 0;
};

/// Cuts RS-232C or a terminal's line into runs of text.
class TextFramer {
public:
    void take(FrameStore& store, const LineEvent& event);
    void guess(FrameStore& store, std::uint64_t now) {
        release(store, !run_.isOver(now) && !(hasCr_ && hasLf_));
    }
    void finish(FrameStore& store) { release(store, false); }

private:
    void release(FrameStore& store, bool unfinished);

    Run run_;
    SerialLine line_ = SerialLine::Rs232;
    bool hasCr_ = false;
    bool hasLf_ = false;
};

/// Follows the line between the HX-20's processors, where each byte from the master has one answer.
class SlaveFramer {
public:
    void take(FrameStore& store, const LineEvent& event);
    void guess(FrameStore& store, std::uint64_t now) { releaseStream(store, !stream_.isOver(now)); }
    void finish(FrameStore& store) { releaseStream(store, false); }

private:
    enum class Phase : std::uint8_t { Idle, Parameters, Writing, Reading };

    void takeFromMaster(FrameStore& store, const LineEvent& event);
    void takeCommand(FrameStore& store, FrameNumber number, Byte code, Frame& frame);
    void takeAnswer(FrameStore& store, const LineEvent& event);
    void endParameters();
    void releaseStream(FrameStore& store, bool unfinished);

    Run stream_;
    Phase phase_ = Phase::Idle;
    bool hasCommand_ = false;
    bool hasRead_ = false;
    Byte command_ = 0;
    Byte parameters_ = 0; ///< How many bytes of them there have been.
    Word length_ = 0;     ///< The last two of those, and then what is left of a block.
    FrameNumber unanswered_ = 0;
};

} // namespace hexbench::epsp
