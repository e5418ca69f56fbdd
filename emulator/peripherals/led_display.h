#pragma once

#include "emulator/peripherals/picture.h"
#include "emulator/state/state_archive.h"

#include <array>
#include <string>

namespace hexbench {

/// Six seven-segment digits that share their segment lines, as the eye sees them: a segment is as bright as
/// the time for which it was lit in the last 33 ms.
class LedDisplay {
public:
    static constexpr std::size_t digitCount = 6;

    explicit LedDisplay(Cycles cyclesPerSecond) : sliceLength_(cyclesPerSecond / 1000) {}

    /// From `now` on, `digit` (0 is on the left) shows `segments`: bit 0 is a, bit 6 is g, and 1 is lit. Any
    /// other digit number leaves them all dark.
    void drive(std::size_t digit, Byte segments, Cycles now);

    SegmentPicture picture(Cycles now) const;
    /// A character for each digit: its hex value, a space if it is dark, or `?`. The faint ghosts that a scan
    /// leaves between digits are not read.
    std::string text(Cycles now) const;

    void transferState(StateArchive& archive);

private:
    static constexpr std::size_t segmentCount = 7;
    static constexpr std::size_t sliceCount = 33;

    /// The cycles for which each segment of each digit was lit.
    template <typename Count>
    using Exposure = std::array<std::array<Count, segmentCount>, digitCount>;

    void catchUp(Cycles now);
    Exposure<Cycles> exposure(Cycles now) const;
    Cycles fullShare(Cycles now) const;

    Cycles sliceLength_;
    std::array<Exposure<Word>, sliceCount> slices_{}; ///< A ring, with a slice for each millisecond.
    Cycles caughtUp_ = 0;
    Byte digit_ = 0;
    Byte segments_ = 0;
};

} // namespace hexbench
