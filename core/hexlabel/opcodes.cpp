#include "core/hexlabel/opcodes.h"

#include <array>

namespace hexbench::hexlabel {
namespace {

constexpr Byte brk = 0x00;
constexpr Byte jsr = 0x20;
constexpr Byte rti = 0x40;
constexpr Byte jmp = 0x4C;
constexpr Byte rts = 0x60;

constexpr Byte modeMask = 0x1F;
constexpr Byte relativeMode = 0x10;
constexpr Byte absoluteYMode = 0x19;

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

} // namespace hexbench::hexlabel
