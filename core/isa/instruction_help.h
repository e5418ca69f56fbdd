#pragma once

#include "core/base/message.h"
#include "core/isa/opcode.h"

#include <vector>

namespace hexbench {

enum class FlagEffect : std::uint8_t { Kept, Changed, Cleared, Set, Undefined };

struct FlagHelp {
    std::string_view flag; ///< As the data sheet names it.
    FlagEffect effect = FlagEffect::Kept;

    bool operator==(const FlagHelp&) const = default;
};

struct InstructionHelp {
    Message effect;              ///< What it does, in a sentence or two.
    std::vector<FlagHelp> flags; ///< Every flag of the CPU, from the highest bit down.

    bool operator==(const InstructionHelp&) const = default;
};

/// `opcode` is one of `opcodes(cpu)`. On the Z80 the answer depends on its operands too.
InstructionHelp instructionHelp(Cpu cpu, const Opcode& opcode);

} // namespace hexbench
