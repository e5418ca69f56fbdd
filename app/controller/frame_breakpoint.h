#pragma once

#include "core/epsp/filter.h"

#include <set>

namespace hexbench {

/// Dissects traffic on the emulation thread, to find the frames that a filter matches as they end.
class FrameBreakpoint {
public:
    /// `soFar` is the capture of that life of the machine. It gives later frames their numbers and context.
    FrameBreakpoint(epsp::Filter filter, epsp::Capture soFar, std::uint64_t powerOnCount);

    /// Starts afresh, unless it has been following this life.
    void followLife(std::uint64_t powerOnCount);
    /// The first frame that has come to match, or 0. None is given twice.
    epsp::FrameNumber take(std::span<const LineEvent> events, std::uint64_t now);

private:
    bool newlyMatches(std::size_t row);

    epsp::Filter filter_;
    epsp::Capture capture_;
    std::uint64_t powerOnCount_;
    std::set<epsp::FrameNumber> matched_;
    std::optional<std::uint64_t> lastHeard_;
    std::uint64_t lastLook_ = 0;
};

} // namespace hexbench
