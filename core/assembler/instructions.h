#pragma once

#include "core/assembler/operand_reader.h"

namespace hexbench::assembler {

/// Assembles a statement that has a mnemonic.
void assembleInstruction(Context& context, const Statement& statement);

/// The opcode that a statement's operands ask for, with the value of each operand.
struct Choice {
    const Opcode* opcode = nullptr; ///< Null if the instruction has no such form.
    std::array<Value, 2> values{};
};

Choice chooseMos6502Form(OperandReader& reader, const Statement& statement);
Choice chooseHd6301Form(OperandReader& reader, const Statement& statement);
Choice chooseZ80Form(OperandReader& reader, const Statement& statement);

/// The Z80 register or condition that `word` names, or Operand::None.
Operand z80OperandNamed(std::string_view word);

} // namespace hexbench::assembler
