#include "core/assembler/pass.h"

#include "core/assembler/data_directives.h"
#include "core/assembler/instructions.h"
#include "core/assembler/spelling.h"

#include <algorithm>
#include <numeric>

namespace hexbench::assembler {

Pass::Pass(Context& context) : context_(context), reporter_(context.reporter), symbols_(context.symbols) {}

void Pass::run() {
    reporter_.beginPass();
    symbols_.beginPass();
    context_.output.beginPass();
    std::iota(context_.characterMap.begin(), context_.characterMap.end(), Byte{0});
    if (context_.rules.subroutines) {
        context_.output.setOriginPerSegment();
    }
    const TextPointer main = context_.sources.main();
    context_.sources.prepare(*main, syntax());
    symbols_.reserve(main->statements.size());
    context_.output.reserveFor(main->statements.size());
    openFiles_.push_back(main.get());
    runStatements(main, main->statements);
    abandonScopes(0);
}

void Pass::runStatements(const TextPointer& text, Statements statements) {
    std::vector<Condition> conditions;
    while (!statements.empty() && leaving_ == Leaving::Nothing && !reporter_.stopped()) {
        const Statement& statement = statements.front();
        reporter_.enter(*text);
        if (text->file >= 0) {
            context_.output.setLine({text->file, statement.line});
        }
        const bool skipped =
            (statement.directive >= Directive::If && followCondition(text, statement, conditions)) ||
            (!conditions.empty() && !conditions.back().active);
        statements = statements.subspan(skipped ? 1 : execute(text, statements));
    }
    if (!conditions.empty() && leaving_ == Leaving::Nothing) {
        reporter_.enter(*text);
        const std::string_view where = conditions.back().where;
        reporter_.error(where, TRANSLATABLE("Assembler", "this %1 is never closed; %2 is missing"),
                        {std::string(where), where.starts_with('.') ? ".endif" : "ENDIF"});
    }
}

/// False for a statement that is no part of a condition.
bool Pass::followCondition(const TextPointer& text, const Statement& statement,
                           std::vector<Condition>& conditions) {
    const Directive directive = statement.directive;
    const bool opens = opensCondition(directive);
    if (!opens && directive != Directive::ElseIf && directive != Directive::Else &&
        directive != Directive::EndIf) {
        return false;
    }
    const bool active = conditions.empty() || conditions.back().active;
    if (active) {
        defineLabel(statement);
    }
    if (opens) {
        conditions.push_back({.where = statement.operation, .decided = !active});
    } else if (conditions.empty() || (conditions.back().inElse && directive != Directive::EndIf)) {
        reportUnopened(statement);
        return true;
    } else if (directive == Directive::EndIf) {
        conditions.pop_back();
        return true;
    }
    Condition& condition = conditions.back();
    // In AS, an ELSEIF with no condition is an ELSE.
    condition.inElse =
        directive == Directive::Else || (directive == Directive::ElseIf && endsStatement(statement.operands));
    condition.active = !condition.decided && (condition.inElse || holds(*text, statement));
    condition.decided = condition.decided || condition.active;
    return true;
}

bool Pass::holds(const Text& text, const Statement& statement) {
    const Directive directive = statement.directive;
    OperandReader reader(context_, statement.operands);
    if (directive == Directive::IfBlank || directive == Directive::IfNotBlank) {
        return reader.atEnd() == (directive == Directive::IfBlank);
    }
    if (directive == Directive::IfSame || directive == Directive::IfDifferent) {
        auto sides = splitArguments(statement.operands, context_.rules);
        sides.resize(2);
        return (sides[0] == sides[1]) == (directive == Directive::IfSame);
    }
    if (directive == Directive::IfDefined || directive == Directive::IfNotDefined) {
        const std::string_view name = reader.name();
        const bool defined = !name.empty() && (symbols_.isDefined(name) || definitions_.contains(name));
        return defined == (directive == Directive::IfDefined);
    }
    if (const TextPointer replaced = withDefinitionsReplaced(text, statement)) {
        bool result = false;
        if (charge(1, replaced->characters.size(), statement.operation) && !replaced->statements.empty() &&
            enterExpansion(statement.operation)) {
            reporter_.enter(*replaced);
            result = holds(*replaced, replaced->statements.front());
            reporter_.enter(text);
            leaveExpansion();
        }
        return result;
    }
    const Value value = reader.expression();
    reader.finish();
    return value.known && (value.number == 0) == (directive == Directive::IfZero);
}

std::size_t Pass::execute(const TextPointer& text, Statements statements) {
    const Statement& statement = statements.front();
    if (!macros_.empty() && callMacro(*text, statement)) {
        return 1;
    }
    if (const std::size_t taken =
            statement.directive >= Directive::Macro ? executeBlock(text, statements) : 0) {
        return taken;
    }
    if (const TextPointer replaced = withDefinitionsReplaced(*text, statement)) {
        runMade(replaced, statement.text(), std::nullopt);
    } else if (statement.mnemonic != nullptr || placesData(statement.directive) ||
               statement.directive == Directive::Align) {
        defineLabel(statement);
        placeAndNoteWaiting(*text, statement);
    } else if (statement.directive != Directive::None) {
        executeDirective(text, statement);
    } else {
        defineLabel(statement);
        reportUnknownOperation(statement);
    }
    return 1;
}

void Pass::placeBytes(const Statement& statement) {
    if (statement.mnemonic != nullptr) {
        assembleInstruction(context_, statement);
    } else {
        assembleData(context_, statement);
    }
}

void Pass::placeAndNoteWaiting(const Text& text, const Statement& statement) {
    const std::size_t reads = symbols_.earlyReads();
    const std::size_t placement = context_.output.placementCount();
    placeBytes(statement);
    if (symbols_.earlyReads() == reads || text.file < 0 || context_.output.hasPhase() ||
        context_.output.placementCount() != placement + 1) {
        return;
    }
    if (const auto viewpoint = symbols_.viewpoint()) {
        waiting_.push_back(
            {&text, &statement, *viewpoint, reporter_.order(), static_cast<std::uint32_t>(placement)});
        readsWaiting_ += symbols_.earlyReads() - reads;
    }
}

bool Pass::fillInForwardReferences() {
    if (readsWaiting_ != symbols_.earlyReads() || readingChanged_ || !reporter_.isEmpty() ||
        !symbols_.namesAreFixed()) {
        return false;
    }
    return std::all_of(waiting_.begin(), waiting_.end(), [&](const Waiting& waiting) {
        reporter_.revisit(*waiting.file, waiting.order);
        symbols_.revisit(waiting.viewpoint);
        context_.output.revisit(waiting.placement);
        placeBytes(*waiting.statement);
        return context_.output.replaced() && reporter_.isEmpty();
    });
}

void Pass::defineLabel(const Statement& statement) {
    const std::string_view label = statement.label;
    if (label.empty()) {
        return;
    }
    if (startsName(label.front()) || label.ends_with('$')) {
        symbols_.define(label, {context_.output.location()}, Meaning::Label);
    } else {
        symbols_.defineNameless(label, context_.output.location());
    }
}

void Pass::reportUnknownOperation(const Statement& statement) {
    const std::string_view word = statement.operation;
    if (word.empty()) {
        const Keyword* keyword = statement.hasColon ? nullptr : findKeyword(statement.label);
        if (keyword != nullptr && keyword->forms(context_.cpu).size() == 1 &&
            keyword->forms(context_.cpu).front()->size == 1) {
            reporter_.warning(statement.label,
                              TRANSLATABLE("Assembler", "%1 is in the first column, so it is a label; indent "
                                                        "it to make it an instruction, or add a colon"),
                              {std::string(statement.label)});
        }
        return;
    }
    if (reporter_.isFull(Severity::Error)) {
        return;
    }
    // After a label with no colon, what cannot be an operation is the operand of a misspelt one.
    const bool blameLabel = !statement.label.empty() && !statement.hasColon && !startsName(word.front());
    const std::string_view wrong = blameLabel ? statement.label : word;
    const std::string name = excerpt(wrong);
    const std::string cpu = upperCase(cpuName(context_.cpu));
    if (const Keyword* next = findKeyword(leadingWord(statement.operands));
        next != nullptr && next->isMnemonic(context_.cpu) && statement.label.empty() &&
        findKeyword(word) == nullptr) {
        reporter_.error(
            word,
            TRANSLATABLE(
                "Assembler",
                "%1 is not an instruction; if it is a label, start it in the first column or add a colon"),
            {name});
        return;
    }
    NearestWord nearest(wrong);
    for (const bool mnemonics : {true, false}) {
        for (const Keyword& keyword : allKeywords()) {
            if (mnemonics ? !keyword.forms(context_.cpu).empty() : keyword.directive != Directive::None) {
                nearest.consider(keyword.name);
            }
        }
    }
    for (const Macro& macro : macros_) {
        nearest.consider(macro.name);
    }
    reporter_.error(
        wrong,
        nearest.best().empty() || nearest.best() == wrong
            ? TRANSLATABLE("Assembler", "%1 is not a %2 instruction, a directive or a macro")
            : TRANSLATABLE("Assembler",
                           "%1 is not a %2 instruction, a directive or a macro; did you mean %3?"),
        {name, cpu, excerpt(nearest.best())});
}

} // namespace hexbench::assembler
