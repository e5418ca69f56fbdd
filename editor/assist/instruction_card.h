#pragma once

#include "core/isa/opcode.h"

#include <QString>

#include <vector>

namespace hexbench {

/// The opcodes of a mnemonic or of an alias, in any letter case.
std::vector<const Opcode*> opcodesNamed(Cpu cpu, std::string_view mnemonic);

/// HTML that tells a mnemonic's effect, flags, sizes and cycles; empty if there is no such mnemonic. `used`
/// is the opcode that the line was assembled to, or null.
QString instructionCard(Cpu cpu, std::string_view mnemonic, const Opcode* used);

} // namespace hexbench
