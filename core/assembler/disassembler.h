#pragma once

#include "core/base/program.h"

namespace hexbench {

struct DisassemblyOptions {
    /// Names for addresses, such as a machine's firmware routines. The program's own labels come before them,
    /// and an earlier name before a later one.
    std::vector<Symbol> symbols;
    /// Where code starts, beside the program's start address and the CPU's vectors.
    std::vector<Address> entryPoints;
};

/// Source that names its CPU and assembles back to the same image and entry point. What the flow of control
/// reaches comes as instructions, and the rest as data.
std::string disassemble(const Program& program, Cpu cpu, const DisassemblyOptions& options = {});

} // namespace hexbench
