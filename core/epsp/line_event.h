#pragma once

#include "core/epsp/line_format.h"

namespace hexbench {

enum class SerialLine : std::uint8_t {
    HighSpeed, ///< The HX-20's external connector, which carries EPSP.
    Slave,     ///< Between its two processors.
    Rs232,
    Terminal, ///< Of the Junior or the KIM-1.
};

/// The machine is the master of an EPSP exchange, and is written `>`; its partner is `<`.
enum class Sender : std::uint8_t { Machine, Partner };

enum class LineEventKind : std::uint8_t { Character, ControlChange };

/// The bits of LineDetails::faults.
namespace linefault {
inline constexpr Byte parity = 0x01;
inline constexpr Byte framing = 0x02;
inline constexpr Byte breakSignal = 0x04;
// These three were injected. A dropped byte was sent and never arrived.
inline constexpr Byte corrupted = 0x08;
inline constexpr Byte dropped = 0x10;
inline constexpr Byte delayed = 0x20;
} // namespace linefault

/// The bits of LineDetails::controls. A set bit is an asserted line.
namespace modem {
inline constexpr Byte dtr = 0x01;
inline constexpr Byte rts = 0x02;
inline constexpr Byte dsr = 0x04;
inline constexpr Byte cts = 0x08;
inline constexpr Byte cd = 0x10;
} // namespace modem

/// What an emulated machine was doing when it sent a byte. 0 is "not known".
struct Origin {
    Address instruction = 0; ///< The last byte of the instruction that sent it.
    Address caller = 0;      ///< The last byte of the innermost call from RAM that led there.

    bool operator==(const Origin&) const = default;
};

/// All that is known of a character besides its time, value and direction. A text capture has none of it.
struct LineDetails {
    LineFormat format{38'400};
    Origin origin;
    LineEventKind kind = LineEventKind::Character;
    Byte faults = 0;
    Byte controls = 0; ///< On RS-232C, as they are from then on.

    bool operator==(const LineDetails&) const = default;
};

/// A character on a serial line, or a change of its control lines.
struct LineEvent {
    std::uint64_t nanoseconds = 0; ///< Of the start bit.
    Byte data = 0;
    SerialLine line = SerialLine::HighSpeed;
    Sender sender = Sender::Machine;
    LineDetails details;

    bool operator==(const LineEvent&) const = default;
};

} // namespace hexbench
