#pragma once

#include <vector>

namespace hexbench::test {

/// One execution. A state is a list of NAME=HEX, where NAME is
///
///     A B D X SP PC   a register; the instruction is at $1000, X starts as $40F0 and SP as $5000
///     R               the instruction's own register
///     M or W          the operand as a byte or a word, wherever the addressing mode puts it
///     K               the mask of AIM, OIM, EIM and TIM
///     H I N Z V C     a flag; those that `before` leaves out are tried both ways
///     @ADDRESS        bytes in memory
///
/// Whatever `after` leaves out must stay as it was, but for PC, which must pass the instruction.
struct Hd6301Example {
    const char* before;
    const char* after;
    const char* flags; ///< H I N Z V C afterwards, each as 0, 1 or a dot for unchanged.
};

/// A line of the data sheet's tables 8 to 11.
struct Hd6301Instruction {
    const char* mnemonic;
    const char* ownRegister;
    /// Each is MODE:OPCODE:CYCLES:BYTES. With the mode `acc` the operand is the own register. An operand lies
    /// at $0080 (`dir`), $4170 (`idx`, offset $80) or $2345 (`ext`).
    const char* forms;
    std::vector<Hd6301Example> examples;
};

const std::vector<Hd6301Instruction>& hd6301Instructions();

} // namespace hexbench::test
