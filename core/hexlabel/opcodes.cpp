#include "core/hexlabel/opcodes.h"

#include <array>

namespace hexbench::hexlabel {
namespace {

constexpr Byte brk = 0x00;
constexpr Byte jsr = 0x20;
constexpr Byte rti = 0x40;
constexpr Byte jmp = 0x4C;
constexpr Byte rts = 0x60;
constexpr Byte staAbsoluteY = 0x99;
constexpr Byte staAbsoluteX = 0x9D;
constexpr Byte ldyAbsoluteX = 0xBC;
constexpr Byte ldxAbsoluteY = 0xBE;

constexpr Byte modeMask = 0x1F;
constexpr Byte relativeMode = 0x10;
constexpr Byte absoluteYMode = 0x19;
constexpr Byte absoluteXMode = 0x1D;

} // namespace

std::size_t instructionLength(Byte opcode) {
    if (opcode == brk || opcode == rti || opcode == rts) {
        return 1;
    }
    if (opcode == jsr || (opcode & modeMask) == absoluteYMode) {
        return 3;
    }
    constexpr std::array<Byte, 16> byLowNibble{2, 2, 2, 1, 2, 2, 2, 1, 1, 2, 1, 1, 3, 3, 3, 3};
    return byLowNibble[opcode & 0x0FU];
}

bool isJump(Byte opcode) {
    return opcode == jsr || opcode == jmp;
}

bool isBranch(Byte opcode) {
    return (opcode & modeMask) == relativeMode;
}

bool readsTable(Byte opcode) {
    const bool indexed = (opcode & modeMask) == absoluteYMode || (opcode & modeMask) == absoluteXMode;
    return (indexed && opcode != staAbsoluteY && opcode != staAbsoluteX) || opcode == ldyAbsoluteX ||
           opcode == ldxAbsoluteY;
}

std::optional<int> targetOf(Address address, std::span<const Byte> bytes) {
    if (bytes.size() == 3 && isJump(bytes[0])) {
        return makeWord(bytes[2], bytes[1]);
    }
    if (bytes.size() == 2 && isBranch(bytes[0])) {
        return address + 2 + static_cast<std::int8_t>(bytes[1]);
    }
    return std::nullopt;
}

std::optional<Byte> freeLabelNumber(const NumberSet& taken) {
    constexpr std::size_t first = 0x10;
    for (std::size_t number = first; number < first + taken.size(); ++number) {
        if (!taken[lowByte(number)]) {
            return lowByte(number);
        }
    }
    return std::nullopt;
}

} // namespace hexbench::hexlabel
