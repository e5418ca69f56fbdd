#pragma once

#include "core/base/types.h"
#include "core/formats/recording.h"

#include <limits>

namespace hexbench {

inline constexpr Cycles noEvent = std::numeric_limits<Cycles>::max();

/// A second processor runs up to an instruction ahead of the machine's clock, so a device that it has just
/// touched can be asked about a moment that lies a few cycles back.
constexpr Cycles elapsed(Cycles since, Cycles now) {
    return now > since ? now - since : 0;
}

constexpr std::uint64_t tapeTicksIn(Cycles cycles, Cycles cyclesPerSecond) {
    return cycles / cyclesPerSecond * tapeTicksPerSecond +
           cycles % cyclesPerSecond * tapeTicksPerSecond / cyclesPerSecond;
}

} // namespace hexbench
