#pragma once

#include "core/base/types.h"

#include <bitset>
#include <optional>
#include <span>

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
/// Loads, comparisons and arithmetic with `addr,X` or `addr,Y`.
bool readsTable(Byte opcode);

/// Where an assembled jump or branch goes; none for other bytes. It does not wrap at the ends of memory.
std::optional<int> targetOf(Address address, std::span<const Byte> bytes);

using NumberSet = std::bitset<256>;

/// The first from 10 on, where the book's labels start, that is not taken.
std::optional<Byte> freeLabelNumber(const NumberSet& taken);

} // namespace hexbench::hexlabel
