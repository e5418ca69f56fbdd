#include "core/assembler/detection.h"

#include "core/assembler/characters.h"
#include "core/assembler/limits.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

constexpr std::array everyCpu{Cpu::Mos6502, Cpu::Hd6301, Cpu::Z80};

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> spellings) {
    return std::any_of(spellings.begin(), spellings.end(),
                       [&](std::string_view one) { return spells(word, one); });
}

/// Reads the first statements of a source, includes too, for signs of its CPU and dialect.
class Survey {
public:
    explicit Survey(SourceSet& sources) : sources_(sources) { read(*sources.main(), 0); }

    Language conclude(const AssemblyOptions& options) const {
        Language language;
        if (options.cpu || declaredCpu_) {
            language.cpu = options.cpu ? *options.cpu : *declaredCpu_;
        } else {
            chooseCpu(language, options);
        }
        language.dialect = options.dialect ? *options.dialect : dialectFor(language.cpu);
        return language;
    }

private:
    static constexpr int enoughStatements = 2000;

    int& votes(Cpu cpu) { return votes_[static_cast<std::size_t>(cpu)]; }
    int votes(Cpu cpu) const { return votes_[static_cast<std::size_t>(cpu)]; }
    bool shows(Dialect dialect) const { return signs_[static_cast<std::size_t>(dialect)]; }
    void note(Dialect dialect) { signs_[static_cast<std::size_t>(dialect)] = true; }

    void read(const Text& text, std::size_t depth) {
        read_.push_back(&text);
        // The rules of ca65 take a keyword for an operation in any column.
        const Syntax syntax{Cpu::Mos6502, rulesOf(Dialect::Ca65)};
        for (std::string_view rest = text.characters; !rest.empty() && !finished();) {
            const std::string_view line = rest.substr(0, rest.find('\n'));
            rest.remove_prefix(std::min(line.size() + 1, rest.size()));
            const Statement statement = splitStatement(line, syntax);

            if (statement.directive == Directive::Include && depth < limits::includeDepth) {
                const auto& included = sources_.include(fileNameIn(statement.operands),
                                                        text.originOf(statement.operation.data()));
                if (included && std::find(read_.begin(), read_.end(), included->get()) == read_.end()) {
                    read(**included, depth + 1);
                }
            }
            if (!statement.empty()) {
                weigh(statement, line);
            }
        }
    }

    bool finished() const { return statements_ >= enoughStatements || (declaredCpu_ && declaredDialect_); }

    void weigh(const Statement& statement, std::string_view line) {
        const Keyword* keyword = findKeyword(statement.operation);
        std::string_view operands = statement.operands;
        if (keyword == nullptr && !statement.hasColon && !statement.label.empty()) {
            keyword = findKeyword(statement.label); // Another CPU's mnemonic in the first column
            operands = skipBlanks(after(statement.label, statement.text()));
        }
        dotted_ = dotted_ || (statement.directive != Directive::None && statement.operation.starts_with('.'));
        if (keyword == nullptr) {
            return;
        }
        statements_ += keyword->directive == Directive::Equate ? 0 : 1;
        if (keyword->hint) {
            note(*keyword->hint);
        }
        if (keyword->directive == Directive::None) {
            flushLeft_ = flushLeft_ || (spells(leadingWord(line), keyword->name) && !endsStatement(operands));
            weighInstruction(*keyword, operands);
        } else {
            weighDirective(*keyword, operands);
        }
    }

    void weighDirective(const Keyword& keyword, std::string_view operands) {
        if (keyword.directive == Directive::Processor) {
            declaredCpu_ = processorNamedBy(operands);
            declaredDialect_ = keyword.hint;
        } else if (keyword.directive == Directive::Option) {
            for (; !leadingWord(operands).empty();
                 operands = operands.substr(operands.starts_with(',') ? 1 : 0)) {
                const std::string_view option = leadingWord(operands);
                if (isOneOf(option, {"H01", "H03", "M00", "M01", "M02", "M03", "M08"})) {
                    declaredCpu_ = Cpu::Hd6301;
                    declaredDialect_ = Dialect::A09;
                }
                operands = after(option, operands);
            }
        } else if (isOneOf(keyword.name, {"FCB", "FCC", "FDB", "RMB"})) {
            habit_ = Cpu::Hd6301;
        } else if (isOneOf(keyword.name, {"DEFB", "DEFW", "DEFM", "DEFS", ".Z80"})) {
            habit_ = Cpu::Z80;
        }
    }

    void weighInstruction(const Keyword& keyword, std::string_view operands) {
        const std::string_view word = leadingWord(operands);
        const std::string_view rest = skipBlanks(after(word, operands));
        if (keyword.withAccumulator[0] != nullptr && isOneOf(word, {"A", "B"}) &&
            isBlank(characterAt(operands, 1)) && !rest.starts_with(',')) {
            const bool takesOperand = keyword.withAccumulator[0]->forms(Cpu::Hd6301).size() > 1;
            if (takesOperand ? !endsStatement(rest)
                             : !keyword.isMnemonic(Cpu::Mos6502) && !keyword.isMnemonic(Cpu::Z80)) {
                ++votes(Cpu::Hd6301);
                note(Dialect::Motorola);
                return;
            }
        }
        const std::string_view code = operands.substr(0, operands.find(';'));
        const bool indexedByY =
            code.find(",Y") != std::string_view::npos || code.find(",y") != std::string_view::npos;
        votes(Cpu::Mos6502) += keyword.isMnemonic(Cpu::Mos6502) ? 1 : 0;
        votes(Cpu::Hd6301) += !keyword.forms(Cpu::Hd6301).empty() && !indexedByY ? 1 : 0;
        votes(Cpu::Z80) += keyword.isMnemonic(Cpu::Z80) && !code.starts_with('#') ? 1 : 0;
        plainLoads_ = plainLoads_ || isOneOf(keyword.name, {"LDA", "STA", "ORA"});
    }

    std::optional<Cpu> habitualCpu(std::optional<Dialect> dialect) const {
        if (dialect == Dialect::Zilog) {
            return Cpu::Z80;
        }
        if (dialect == Dialect::A09 || dialect == Dialect::Motorola || shows(Dialect::Motorola)) {
            return Cpu::Hd6301;
        }
        if (habit_) {
            return habit_;
        }
        const bool mos = dotted_ || plainLoads_ || dialect == Dialect::Ca65 || dialect == Dialect::Junior;
        return mos ? std::optional(Cpu::Mos6502) : std::nullopt;
    }

    void chooseCpu(Language& language, const AssemblyOptions& options) const {
        const int most = *std::max_element(votes_.begin(), votes_.end());
        for (const std::optional<Cpu> preferred : {options.fallbackCpu, habitualCpu(options.dialect)}) {
            if (preferred && votes(*preferred) == most) {
                language.cpu = *preferred;
                return;
            }
        }
        language.cpu =
            *std::find_if(everyCpu.begin(), everyCpu.end(), [&](Cpu cpu) { return votes(cpu) == most; });
        language.cpuIsGuess = most > 0 && std::count(votes_.begin(), votes_.end(), most) > 1;
    }

    Dialect dialectFor(Cpu cpu) const {
        if (cpu == Cpu::Z80) {
            return Dialect::Zilog;
        }
        if (declaredDialect_) {
            return *declaredDialect_;
        }
        if (shows(Dialect::Dasm)) {
            return Dialect::Dasm;
        }
        if (cpu == Cpu::Hd6301) {
            if (shows(Dialect::Motorola)) {
                return Dialect::Motorola;
            }
            // A09 alone takes the CPU from its command line, but it has no dotted directives and needs
            // indentation.
            return dotted_ || flushLeft_ ? Dialect::As : Dialect::A09;
        }
        if (shows(Dialect::Junior) && !shows(Dialect::Ca65)) {
            return Dialect::Junior;
        }
        return dotted_ || shows(Dialect::Ca65) ? Dialect::Ca65 : Dialect::Junior;
    }

    SourceSet& sources_;
    std::vector<const Text*> read_;
    std::array<int, everyCpu.size()> votes_{}; ///< How many of the instructions each CPU has.
    std::array<bool, allDialects.size()> signs_{};
    std::optional<Cpu> declaredCpu_;
    std::optional<Dialect> declaredDialect_;
    std::optional<Cpu> habit_; ///< The CPU whose programmers use these data directives.
    int statements_ = 0;
    bool dotted_ = false;
    bool plainLoads_ = false;
    bool flushLeft_ = false; ///< An instruction and its operand start in the first column.
};

} // namespace

Language detectLanguage(SourceSet& sources, const AssemblyOptions& options) {
    return Survey(sources).conclude(options);
}

std::optional<Cpu> processorNamedBy(std::string_view operands) {
    const std::string_view name = fileNameIn(operands);
    if (isOneOf(name, {"6502", "6502X", "6507", "6510", "NMOS6502"})) {
        return Cpu::Mos6502;
    }
    // The HD6301 runs the code of the 6800 and the 6801.
    if (isOneOf(name, {"6301", "6303", "HD6301", "HD6303", "6800", "6801", "6802", "6803"})) {
        return Cpu::Hd6301;
    }
    return isOneOf(name, {"Z80", "Z80UNDOC"}) ? std::optional(Cpu::Z80) : std::nullopt;
}

} // namespace hexbench::assembler
