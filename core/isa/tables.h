#pragma once

#include "core/isa/opcode.h"

#include <vector>

namespace hexbench {

// The rows of each table, without their sizes. Use opcodes(), which builds a table once and completes it.

std::vector<Opcode> listMos6502Opcodes();
std::vector<Opcode> listHd6301Opcodes();
std::vector<Opcode> listZ80Opcodes();

} // namespace hexbench
