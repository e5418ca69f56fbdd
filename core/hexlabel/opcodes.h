#pragma once

#include "core/base/types.h"

namespace hexbench::hexlabel {

// What the Junior's editor and assembler know about opcodes.

/// `FF nn 00` defines label nn.
inline constexpr Byte labelOpcode = 0xFF;
inline constexpr Byte endOpcode = 0x77;

/// The bytes in an instruction, 1 to 3. All 256 opcodes have a length, defined or not.
std::size_t instructionLength(Byte opcode);

/// JSR and JMP absolute.
bool isJump(Byte opcode);
/// The eight conditional branches.
bool isBranch(Byte opcode);

} // namespace hexbench::hexlabel
