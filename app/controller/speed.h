#pragma once

#include <cstdint>

namespace hexbench {

/// How fast a machine runs against the host's clock.
struct Speed {
    enum class Unit : std::uint8_t { InstructionsPerSecond, TimesRealTime, FlatOut };

    Unit unit = Unit::TimesRealTime;
    double rate = 1;

    bool operator==(const Speed&) const = default;
};

} // namespace hexbench
