#pragma once

#include "emulator/machines/description.h"

namespace hexbench {

namespace kim1 {

inline constexpr Cycles cyclesPerSecond = 1'000'000;

// The board decodes only A0-A12, so these repeat every 8 KB unless RAM is fitted in the high slot.
inline constexpr Address decodedLines = 0x1FFF;
inline constexpr AddressRange ram{0x0000, 0x03FF};
inline constexpr AddressRange userIo{0x1700, 0x173F};   ///< The 6530-003.
inline constexpr AddressRange systemIo{0x1740, 0x177F}; ///< The 6530-002.
inline constexpr AddressRange chipRam{0x1780, 0x17FF};  ///< 64 bytes in each 6530.
inline constexpr AddressRange tapeRom{0x1800, 0x1BFF};
inline constexpr AddressRange monitorRom{0x1C00, 0x1FFF};

inline constexpr AddressRange lowSlot{0x0400, 0x13FF};
inline constexpr AddressRange highSlot{0x2000, 0xFFFF};
/// These stay the monitor's, whatever is fitted.
inline constexpr AddressRange vectors{0xFFFA, 0xFFFF};

inline constexpr Address userDataA = 0x1700;
inline constexpr Address userDataB = 0x1702;
inline constexpr Address systemDataA = 0x1740;
inline constexpr Address systemDirectionA = 0x1741;
inline constexpr Address systemDataB = 0x1742;
inline constexpr Address systemDirectionB = 0x1743;
/// All but PB6, whose pin is a chip select.
inline constexpr Word userPins = 0xBFFF;

inline constexpr Address nmiPointer = 0x17FA;
inline constexpr Address irqPointer = 0x17FE;
inline constexpr Address monitorSave = 0x1C00;
inline constexpr Address monitorStart = 0x1C4F;

// These follow the keys of trainer::keys.
inline constexpr KeyId ttyJumper{24};
inline constexpr KeyId irqWire{25};
inline constexpr KeyId nmiWire{26};

} // namespace kim1

const MachineDescription& kim1Description();

} // namespace hexbench
