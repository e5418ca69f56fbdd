#pragma once

#include "core/base/message.h"
#include "core/base/types.h"

#include <span>
#include <string_view>

namespace hexbench {

enum class RegisterRole : std::uint8_t { General, ProgramCounter, StackPointer, Flags };

struct RegisterDescription {
    std::string_view name; ///< As in the data sheet, in upper case.
    int bits = 8;
    RegisterRole role = RegisterRole::General;
    MessageId meaning;
};

struct FlagDescription {
    std::string_view name;
    int bit = 0;
    MessageId meaning;
};

/// What the debugger shows of a CPU.
struct CpuDescription {
    Cpu cpu = Cpu::Mos6502;
    std::span<const RegisterDescription> registers;
    std::span<const FlagDescription> flags; ///< Highest bit first.

    /// The index of the register with this role. Every CPU has one of each but General.
    constexpr std::size_t indexOf(RegisterRole role) const {
        std::size_t index = 0;
        while (registers[index].role != role) {
            ++index;
        }
        return index;
    }
};

/// What a CPU will do with its next step.
enum class NextStep : std::uint8_t {
    Instruction, ///< Execute the instruction at the program counter.
    Interrupt,   ///< Enter an interrupt or trap handler, and stop at its first instruction.
    Wait,        ///< Let time pass: it sleeps, waits for an interrupt or is held in reset.
};

/// How a step ended.
enum class StepResult : std::uint8_t {
    Done,
    Halt,  ///< The CPU waits and nothing can ever wake it.
    Fault, ///< The opcode is undefined and nothing handles it. The program counter is left on it.
};

} // namespace hexbench
