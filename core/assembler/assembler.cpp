#include "core/assembler/assembler.h"

#include "core/assembler/detection.h"
#include "core/assembler/limits.h"
#include "core/assembler/pass.h"

namespace hexbench {
namespace assembler {
namespace {

/// Repeats passes until all values hold, and gives the entry point.
std::optional<Address> runPasses(Context& context) {
    constexpr int patience = 16; // Passes, before forward references stop taking the short form
    const DialectRules rules = context.rules;
    std::size_t bytesRead = 0;
    for (int count = 1;; ++count) {
        context.rules = rules;
        context.longForward = count > patience;
        Pass pass(context);
        pass.run();
        bytesRead += context.sources.main()->characters.size() + pass.bytesExpanded();
        const bool segmentsSettled = context.output.layOutSegments();
        const std::optional<SymbolTable::Id> unsettled = context.symbols.unsettled();
        if (context.reporter.stopped() ||
            (segmentsSettled && (!unsettled || (count == 1 && pass.fillInForwardReferences())))) {
            return pass.entry();
        }
        if (count == limits::passes || bytesRead > limits::bytesInAllPasses) {
            context.symbols.reportUnsettled(unsettled);
            return pass.entry();
        }
    }
}

std::unique_ptr<Context> assembleInContext(SourceSet& sources, const Syntax& syntax, Program& program) {
    const LetterCase letterCase = syntax.rules.letterCase;
    auto context = std::make_unique<Context>(sources, syntax, letterCase == LetterCase::Matters);
    program.entry = runPasses(*context);
    if (letterCase == LetterCase::MattersOnClash && context->symbols.sawCaseClash()) {
        context = std::make_unique<Context>(sources, syntax, true);
        program.entry = runPasses(*context);
    }
    return context;
}

} // namespace
} // namespace assembler

Assembly assemble(const SourceFile& source, const AssemblyOptions& options) {
    using namespace assembler;
    Assembly assembly;
    Program& program = assembly.program;
    if (source.text.size() > limits::sourceBytes) {
        assembly.diagnostics.push_back(SourceSet::tooLarge());
        assembly.diagnostics.back().position = {source.name, 1, 1};
        return assembly;
    }
    SourceSet sources(source, options);
    const Language language = detectLanguage(sources, options);
    program.cpu = language.cpu;
    assembly.dialect = language.dialect;

    const auto context = assembleInContext(sources, {language.cpu, rulesOf(language.dialect)}, program);
    if (language.cpuIsGuess) {
        context->reporter.report(Severity::Warning, {},
                                 {TRANSLATABLE("Assembler", "the source does not show its CPU, so the %1 is "
                                                            "assumed; name it in a line such as \"CPU %1\""),
                                  {upperCase(cpuName(language.cpu))}});
    }
    context->symbols.reportUndefined(options.standardIncludes);
    context->symbols.exportTo(program, sources);
    context->output.moveTo(program);
    assembly.diagnostics = context->reporter.finish();
    program.files = sources.takeFiles();
    return assembly;
}

} // namespace hexbench
