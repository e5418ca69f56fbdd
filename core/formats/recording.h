#pragma once

#include <cstdint>
#include <vector>

namespace hexbench {

/// A place on a tape, in microseconds from its start.
using TapeTime = std::uint32_t;

inline constexpr TapeTime tapeTicksPerSecond = 1'000'000;
/// An hour, the longer side of any cassette.
inline constexpr TapeTime longestTape = 3600 * tapeTicksPerSecond;

/// The sound on a tape, reduced to the times at which it crosses zero. It starts low, so the first crossing
/// and every second one after it rise. Only the HX-20 minds that: each of its bits is high and then low.
struct Recording {
    std::vector<TapeTime> crossings; ///< In rising order.
    TapeTime length = 0;

    bool operator==(const Recording&) const = default;
};

/// The Junior and the KIM-1 send a bit as a high tone and then a low one, and the same characters; the Junior
/// is six times as fast. The HX-20 sends a bit as one short or long pulse, and its files in blocks.
enum class TapeFormat : std::uint8_t { Junior, Kim1, Hx20 };

/// Half a period of the high tone takes about 138 µs, and of the low tone 207 µs.
constexpr bool isLowTone(TapeTime halfPeriod) {
    return halfPeriod > 172;
}

} // namespace hexbench
