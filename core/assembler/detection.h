#pragma once

#include "core/assembler/source_set.h"

namespace hexbench::assembler {

struct Language {
    Cpu cpu = Cpu::Mos6502;
    Dialect dialect = Dialect::Ca65;
    bool cpuIsGuess = false; ///< The source has instructions, and they suit more than one CPU.
};

/// What the options choose, else what the source shows.
Language detectLanguage(SourceSet& sources, const AssemblyOptions& options);

/// The CPU that the operands of CPU, PROCESSOR or .SETCPU name.
std::optional<Cpu> processorNamedBy(std::string_view operands);

} // namespace hexbench::assembler
