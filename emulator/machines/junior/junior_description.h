#pragma once

#include "emulator/machines/description.h"

namespace hexbench {

namespace junior {

inline constexpr Cycles cyclesPerSecond = 1'000'000;

// The board decodes only A0-A12, so these repeat every 8 KB wherever no expansion RAM is fitted.
inline constexpr Address decodedLines = 0x1FFF;
inline constexpr AddressRange ram{0x0000, 0x07FF};
inline constexpr AddressRange riot{0x1A00, 0x1BFF}; ///< The 6532. It does not see A8.
inline constexpr AddressRange monitorRom{0x1C00, 0x1FFF};
/// It stops short of the last 8 KB, where the CPU finds its vectors in the monitor's repeat.
inline constexpr AddressRange expansionSlot{0x2000, 0xDFFF};

inline constexpr Address portAData = 0x1A80;
inline constexpr Address portADirection = 0x1A81;
inline constexpr Address portBData = 0x1A82;
inline constexpr Address portBDirection = 0x1A83;

inline constexpr Address nmiPointer = 0x1A7A;
inline constexpr Address irqPointer = 0x1A7E;
inline constexpr Address monitorSave = 0x1C00;
inline constexpr Address monitorStart = 0x1C33;

// The first KeyIds are the matrix, row by row, and equal the monitor's key codes.
inline constexpr std::size_t keyRows = 3;
inline constexpr std::size_t keyColumns = 7;
inline constexpr KeyId stopKey{21};
inline constexpr KeyId resetKey{22};
inline constexpr KeyId stepSwitch{23};

} // namespace junior

const MachineDescription& juniorDescription();

} // namespace hexbench
