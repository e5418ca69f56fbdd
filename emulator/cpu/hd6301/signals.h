#pragma once

#include "emulator/state/state_archive.h"

#include <limits>

namespace hexbench::hd6301 {

/// The time of an event that is not going to happen.
inline constexpr Cycles never = std::numeric_limits<Cycles>::max();

/// Where the address of each handler is kept.
enum class Vector : Address {
    None = 0,
    Trap = 0xFFEE,
    Sci = 0xFFF0,
    TimerOverflow = 0xFFF2,
    OutputCompare = 0xFFF4,
    InputCapture = 0xFFF6,
    Irq1 = 0xFFF8,
    Swi = 0xFFFA,
    Nmi = 0xFFFC,
    Reset = 0xFFFE,
};

/// The operating mode that P20 to P22 select at reset.
enum class Mode : std::uint8_t {
    Expanded = 4,   ///< Ports 3 and 4 are the bus, and their registers' addresses are external.
    SingleChip = 7, ///< Code runs only from $0080-$00FF and $F000-$FFFF.
};

enum class Port : std::uint8_t { P1, P2, P3, P4 };

/// What the chip puts on a port's pins.
struct PortDrive {
    Byte outputs = 0; ///< The pins that it drives.
    Byte levels = 0;  ///< 0 for a pin that it does not drive.

    /// The pins, where those that are not driven take their level from `outside`.
    Byte over(Byte outside) const { return lowByte(levels | (outside & ~outputs)); }
    bool operator==(const PortDrive&) const = default;
};

/// One character on a serial line: a start bit, eight data bits from the lowest, and a stop bit.
struct SerialFrame {
    static constexpr unsigned bits = 10;

    Cycles start = 0;
    Word bitTime = 0;
    Byte data = 0;

    Cycles end() const { return start + Cycles{bitTime} * bits; }
    void transferState(StateArchive& archive) { archive(start, bitTime, data); }
    bool operator==(const SerialFrame&) const = default;
};

} // namespace hexbench::hd6301
