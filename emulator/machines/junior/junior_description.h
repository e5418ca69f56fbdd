#pragma once

#include "emulator/machines/description.h"

namespace hexbench {

namespace junior {

inline constexpr Cycles cyclesPerSecond = 1'000'000;

// Until expansion RAM is fitted only A0-A12 are decoded, so these repeat every 8 KB.
inline constexpr Address decodedLines = 0x1FFF;
inline constexpr AddressRange ram{0x0000, 0x07FF};
inline constexpr AddressRange tapeRom{0x0800, 0x0FFF};
inline constexpr AddressRange printerRom{0x1000, 0x17FF};
inline constexpr AddressRange via{0x1800, 0x19FF};  ///< The 6522. It sees only A0-A3.
inline constexpr AddressRange riot{0x1A00, 0x1BFF}; ///< The 6532. It does not see A8.
inline constexpr AddressRange monitorRom{0x1C00, 0x1FFF};
/// It stops short of the last 8 KB, where the CPU finds its vectors in the monitor's repeat.
inline constexpr AddressRange expansion{0x2000, 0xDFFF};
inline constexpr AddressRange ramCard{0x2000, 0x5FFF}; ///< The 16 KB that BASIC needs.

inline constexpr Address viaDataB = 0x1800;
inline constexpr Address viaDataA = 0x1801;

inline constexpr Address portAData = 0x1A80;
inline constexpr Address portADirection = 0x1A81;
inline constexpr Address portBData = 0x1A82;
inline constexpr Address portBDirection = 0x1A83;

inline constexpr Byte serialInPin = 0x80;  ///< PA7
inline constexpr Byte serialOutPin = 0x01; ///< PB0
inline constexpr Byte playRelayPin = 0x40; ///< PB6; low is on.
inline constexpr Byte tapePin = 0x80;      ///< PB7

inline constexpr Address nmiPointer = 0x1A7A;
inline constexpr Address irqPointer = 0x1A7E;
inline constexpr Address monitorSave = 0x1C00;
inline constexpr Address monitorStart = 0x1C33;
inline constexpr Address printerMonitorStep = 0x14CF;

} // namespace junior

const MachineDescription& juniorDescription();

} // namespace hexbench
