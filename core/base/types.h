#pragma once

#include <cstddef>
#include <cstdint>

namespace hexbench {

using Byte = std::uint8_t;
using Word = std::uint16_t;
using Address = std::uint16_t;

/// A time, or a length of time, in clock cycles of a machine's main CPU.
using Cycles = std::uint64_t;

inline constexpr std::size_t addressSpaceSize = 0x10000;

enum class Cpu : std::uint8_t { Mos6502, Hd6301, Z80 };

/// Both ends are included, so that a range can reach $FFFF.
struct AddressRange {
    Address first = 0;
    Address last = 0;

    constexpr bool contains(Address address) const { return address >= first && address <= last; }
    constexpr std::size_t size() const { return std::size_t{last} - first + 1; }
    bool operator==(const AddressRange&) const = default;
};

/// The least and the most cycles that an instruction takes; they differ for branches and page crossings.
struct CycleRange {
    std::uint8_t least = 0;
    std::uint8_t most = 0;

    bool operator==(const CycleRange&) const = default;
};

constexpr Byte lowByte(auto value) {
    return static_cast<Byte>(value);
}

constexpr Byte highByte(auto value) {
    return static_cast<Byte>(value >> 8);
}

constexpr Word lowWord(auto value) {
    return static_cast<Word>(value);
}

constexpr Word makeWord(Byte high, Byte low) {
    return static_cast<Word>(high << 8 | low);
}

} // namespace hexbench
