#include "app/controller/frame_breakpoint.h"

#include "app/files/capture_file.h"

#include <algorithm>

namespace hexbench {
namespace {

/// No frame so far back changes any more.
constexpr std::size_t rememberedMatches = 1024;
/// Silence can end a frame or make its answer overdue, for so long after the last byte.
constexpr std::uint64_t tellingSilence = 30 * epsp::nanosecondsPerSecond;
constexpr std::uint64_t silenceLookInterval = epsp::nanosecondsPerSecond / 100;

} // namespace

FrameBreakpoint::FrameBreakpoint(epsp::Filter filter, epsp::Capture soFar, std::uint64_t powerOnCount)
    : filter_(std::move(filter)), capture_(std::move(soFar)), powerOnCount_(powerOnCount) {
    for (std::size_t row = capture_.size() - std::min(capture_.size(), rememberedMatches);
         row < capture_.size(); ++row) {
        newlyMatches(row);
        lastHeard_ = capture_.frame(row).nanoseconds;
    }
}

void FrameBreakpoint::followLife(std::uint64_t powerOnCount) {
    if (powerOnCount != powerOnCount_) {
        *this = FrameBreakpoint(filter_, epsp::Capture(), powerOnCount);
    }
}

epsp::FrameNumber FrameBreakpoint::take(std::span<const LineEvent> events, std::uint64_t now) {
    if (!events.empty()) {
        lastHeard_ = now;
    } else if (!lastHeard_ || now > *lastHeard_ + tellingSilence || now < lastLook_ + silenceLookInterval) {
        return 0;
    }
    lastLook_ = now;
    const epsp::CaptureChange change = capture_.append(events, now);
    std::vector<std::size_t> rows = change.changed;
    for (std::size_t row = capture_.size() - change.added; row < capture_.size(); ++row) {
        rows.push_back(row);
    }
    epsp::FrameNumber first = 0;
    for (const std::size_t row : rows) {
        if (newlyMatches(row) && first == 0) {
            first = capture_.numberOf(row);
        }
    }
    return first;
}

bool FrameBreakpoint::newlyMatches(std::size_t row) {
    // A run of text has no end to wait for but silence.
    const epsp::Frame& frame = capture_.frame(row);
    if ((frame.unfinished && frame.kind != epsp::FrameKind::Characters) ||
        !filter_.matches(epsp::Dissector(capture_, translatedWording()), row)) {
        return false;
    }
    if (matched_.size() > rememberedMatches) {
        matched_.erase(matched_.begin());
    }
    return matched_.insert(capture_.numberOf(row)).second;
}

} // namespace hexbench
