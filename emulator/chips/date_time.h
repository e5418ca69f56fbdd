#pragma once

namespace hexbench {

/// A reading for a clock chip. The default is the fixed time that makes runs repeat.
struct DateTime {
    int year = 2000;
    int month = 1;
    int day = 1;
    int hour = 0;
    int minute = 0;
    int second = 0;

    bool operator==(const DateTime&) const = default;
};

} // namespace hexbench
