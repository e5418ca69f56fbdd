#pragma once

#include "core/assembler/output.h"
#include "core/assembler/symbol_table.h"

namespace hexbench::assembler {

/// What every statement works on.
struct Context {
    Context(SourceSet& sourceSet, const Syntax& syntax, bool caseMatters)
        : cpu(syntax.cpu), rules(syntax.rules), sources(sourceSet), reporter(sourceSet),
          symbols(syntax.rules, caseMatters, reporter), output(reporter) {}

    Cpu cpu;
    DialectRules rules; ///< A copy, which `.feature` may change.
    SourceSet& sources;
    Reporter reporter;
    SymbolTable symbols;
    Output output;
    std::array<Byte, 256> characterMap{};
    /// Set once the passes fail to settle: a short form that moves its own target out of page zero never
    /// would.
    bool longForward = false;
};

} // namespace hexbench::assembler
