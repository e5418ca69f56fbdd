#pragma once

#include "core/formats/recording.h"

#include <span>

namespace hexbench::formats {

/// The middle of the half-period after a crossing. Offset and asymmetry move the crossings, but not this.
inline double peakTime(std::span<const TapeTime> crossings, std::size_t index) {
    return (static_cast<double>(crossings[index]) + crossings[index + 1]) / 2;
}

struct ToneChange {
    TapeTime time = 0;
    bool high = false; ///< From then on.
};

/// Finds the stretches that are bits at the Junior's speed, and gives their tones. Such a bit has as little
/// as one period of a tone, which a narrow band smears away; but a 0 always has eight half-periods and a 1
/// seven. Each stretch ends with the change to the high tone that would start the next bit.
std::vector<std::vector<ToneChange>> findFastBits(std::span<const TapeTime> crossings);

} // namespace hexbench::formats
