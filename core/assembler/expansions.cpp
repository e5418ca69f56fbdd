// The part of Pass that runs text from elsewhere: includes, macros and repeats.

#include "core/assembler/limits.h"
#include "core/assembler/pass.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

bool opensBody(Directive directive) {
    return directive == Directive::Macro || directive == Directive::Repeat ||
           directive == Directive::RepeatEach;
}

std::vector<std::string_view> readParameters(OperandReader& reader) {
    std::vector<std::string_view> names;
    do {
        names.push_back(reader.name());
        if (names.size() > limits::macroParameters) {
            reader.fail(names.back(),
                        TRANSLATABLE("Assembler", "there are more parameters than the limit of %1"),
                        {std::to_string(limits::macroParameters)});
        }
    } while (reader.accept(','));
    return names;
}

/// The lines of `statements`, from the line end before them, so that the first keeps its indentation.
Passage passageOf(const TextPointer& text, const Statement& opener, std::span<const Statement> statements) {
    const std::string_view start = opener.operands.substr(opener.operands.size());
    const std::string_view last = statements.empty() ? start : statements.back().operands;
    return {text, {start.data(), static_cast<std::size_t>(last.data() - start.data()) + last.size()}};
}

} // namespace

bool Pass::charge(std::size_t lines, std::size_t bytes, std::string_view where) {
    linesExpanded_ += lines;
    bytesExpanded_ += bytes;
    if (linesExpanded_ > limits::expandedLines || bytesExpanded_ > limits::expandedBytes) {
        reporter_.fatal(
            where,
            TRANSLATABLE("Assembler",
                         "macros, repeats and includes expand to more than the limit of %1 lines or %2 MB"),
            {std::to_string(limits::expandedLines), std::to_string(limits::expandedBytes >> 20)});
    }
    return !reporter_.stopped();
}

bool Pass::enterExpansion(std::string_view where) {
    if (expansionDepth_ == limits::macroDepth) {
        reporter_.fatal(where,
                        TRANSLATABLE("Assembler", "macros and repeats are nested deeper than the limit of "
                                                  "%1; does a macro call itself without end?"),
                        {std::to_string(limits::macroDepth)});
        return false;
    }
    ++expansionDepth_;
    return true;
}

void Pass::leaveExpansion() {
    --expansionDepth_;
}

void Pass::runInBlock(const TextPointer& text, Statements statements) {
    const std::size_t depth = symbols_.blockDepth();
    runStatements(text, statements);
    abandonScopes(depth);
    symbols_.closeBlock();
}

/// Runs what a macro or a text definition made. `kind` is that of its block, if it gets one.
void Pass::runMade(const TextPointer& text, std::string_view where, std::optional<BlockKind> kind) {
    if (!charge(text->statements.size() + 1, text->characters.size(), where) || !enterExpansion(where)) {
        return;
    }
    if (kind) {
        symbols_.openBlock(*kind);
        runInBlock(text, text->statements);
    } else {
        runStatements(text, text->statements);
    }
    leaveExpansion();
}

/// The statements between the first and the one that closes it.
std::optional<Pass::Statements> Pass::bodyOf(Statements statements) {
    const Statement& opener = statements.front();
    const bool isMacro = opensBody(opener.directive);
    const Directive closer =
        opener.directive == Directive::Enumeration ? Directive::EndEnumeration : Directive::EndStructure;
    int depth = 0;
    for (std::size_t index = 0; index < statements.size(); ++index) {
        const Directive directive = statements[index].directive;
        const bool opens = isMacro ? opensBody(directive) : directive == opener.directive;
        const bool closes = isMacro ? directive == Directive::EndMacro || directive == Directive::EndRepeat
                                    : directive == closer;
        depth += (opens ? 1 : 0) - (closes ? 1 : 0);
        if (depth == 0) {
            return statements.subspan(1, index - 1);
        }
    }
    reporter_.fatal(opener.operation, TRANSLATABLE("Assembler", "this %1 is never closed"),
                    {std::string(opener.operation)});
    return std::nullopt;
}

/// Gives the number of statements taken, or 0 if the first does not open a block of them.
std::size_t Pass::executeBlock(const TextPointer& text, Statements statements) {
    const Statement& statement = statements.front();
    const Directive directive = statement.directive;
    if (directive == Directive::RepeatNextLine) {
        const Statements next = statements.subspan(1, statements.size() > 1 ? 1 : 0);
        repeat(text, statement, next);
        return 1 + next.size();
    }
    if (!opensBody(directive) && directive != Directive::Enumeration && directive != Directive::Structure) {
        return 0;
    }
    const std::optional<Statements> body = bodyOf(statements);
    if (!body) {
        return statements.size();
    }
    switch (directive) {
    case Directive::Macro: defineMacro(text, statement, *body); break;
    case Directive::Repeat: repeat(text, statement, *body); break;
    case Directive::RepeatEach: repeatEach(text, statement, *body); break;
    default: defineMembers(statement, *body); break;
    }
    return body->size() + 2;
}

void Pass::include(const Statement& statement) {
    const std::string_view name = fileNameIn(statement.operands);
    if (name.empty()) {
        reporter_.error(statement.operation, TRANSLATABLE("Assembler", "the name of a file is missing here"));
        return;
    }
    const Result<TextPointer>& file = context_.sources.include(name, reporter_.spotOf(name).origin);
    if (!file) {
        // Without it, every name that it defines would be reported too.
        reporter_.fatal(name, file.error().message.id, file.error().message.arguments);
        return;
    }
    const TextPointer& text = *file;
    if (openFiles_.size() > limits::includeDepth) {
        const bool loops = std::find(openFiles_.begin(), openFiles_.end(), text.get()) != openFiles_.end();
        reporter_.fatal(
            name,
            loops ? TRANSLATABLE("Assembler", "%1 includes itself, directly or through other files")
                  : TRANSLATABLE("Assembler", "with %1, includes are nested deeper than the limit of %2"),
            {excerpt(name), std::to_string(limits::includeDepth)});
        return;
    }
    context_.sources.prepare(*text, syntax());
    if (charge(text->statements.size() + 1, text->characters.size(), name)) {
        openFiles_.push_back(text.get());
        runStatements(text, text->statements);
        openFiles_.pop_back();
        leaving_ = leaving_ == Leaving::File ? Leaving::Nothing : leaving_;
    }
}

void Pass::defineMacro(const TextPointer& text, const Statement& statement, Statements body) {
    OperandReader reader(context_, statement.operands);
    Macro macro{.body = passageOf(text, statement, body), .name = statement.label};
    if (macro.name.empty()) {
        macro.name = reader.name();
        reader.accept(',');
    }
    if (context_.rules.parameterMark == 0 && !reader.atEndOrStar()) {
        macro.parameters = readParameters(reader);
        reader.finish();
    }
    if (!macro.name.empty()) {
        symbols_.defineMacro(macro.name, static_cast<std::int32_t>(macros_.size()));
        macros_.push_back(std::move(macro));
    }
}

bool Pass::callMacro(const Text& text, const Statement& statement) {
    if (definesItsLabel(statement.directive)) {
        return false;
    }
    Statement call = statement;
    std::optional<std::int32_t> number;
    if (!statement.label.empty() && !statement.hasColon && !context_.rules.labelColumn) {
        number = symbols_.findMacro(statement.label);
    }
    if (number) { // A call in the first column
        call = {.operation = statement.label,
                .operands = skipBlanks(after(statement.label, statement.text()))};
    } else if (!statement.operation.empty()) {
        number = symbols_.findMacro(statement.operation);
    }
    if (!number) {
        return false;
    }
    const Macro& macro = macros_[static_cast<std::size_t>(*number)];
    const MacroCall arguments{text, splitArguments(call.operands, context_.rules), call.label, ++calls_};
    if (context_.rules.parameterMark == 0 && !context_.rules.localMacroLabels &&
        arguments.arguments.size() > macro.parameters.size()) {
        reporter_.error(arguments.arguments[macro.parameters.size()],
                        TRANSLATABLE("Assembler", "this is one argument too many for the macro %1"),
                        {excerpt(macro.name)});
    }
    defineLabel(call);
    TextBuilder builder;
    builder.appendExpansion(macro, arguments, context_.rules);
    const bool outermost = text.file >= 0;
    if (outermost) {
        reporter_.setCall(reporter_.spotOf(call.operation), macro.name);
    }
    if (charge(0, macro.body.characters.size(), call.operation)) {
        runMade(builder.finish(syntax()), call.operation, BlockKind::Macro);
    }
    leaving_ = leaving_ == Leaving::Expansion ? Leaving::Nothing : leaving_;
    if (outermost) {
        reporter_.setCall(std::nullopt);
    }
    return true;
}

void Pass::repeat(const TextPointer& text, const Statement& statement, Statements body) {
    defineLabel(statement);
    OperandReader reader(context_, statement.operands);
    const Value count = reader.expression();
    const std::string_view counter = reader.accept(',') ? reader.name() : std::string_view();
    const std::int64_t first = reader.accept(',') ? reader.expression().number : 0;
    const std::int64_t step = reader.accept(',') ? reader.expression().number : 1;
    reader.finish();
    if (!reader.isInRange(count, 0, INT32_MAX)) {
        return;
    }
    const auto turns = static_cast<std::size_t>(count.number);
    if (!charge(turns * std::max<std::size_t>(body.size(), 1),
                turns * passageOf(text, statement, body).characters.size(), count.text) ||
        !enterExpansion(statement.operation)) {
        return;
    }
    for (std::int64_t turn = 0; turn < count.number && leaving_ == Leaving::Nothing && !reporter_.stopped();
         ++turn) {
        symbols_.openBlock(BlockKind::Repeat);
        if (!counter.empty()) {
            reporter_.enter(*text);
            symbols_.declareLocal(counter);
            symbols_.define(counter, {static_cast<std::int32_t>(first + turn * step)}, Meaning::Constant);
        }
        runInBlock(text, body);
    }
    leaveExpansion();
    // Where ENDM closes a repeat, EXITM leaves it. Elsewhere it leaves the macro around it.
    if (leaving_ == Leaving::Expansion && (spells(statement.operation, "REPT") || expansionDepth_ == 0)) {
        leaving_ = Leaving::Nothing;
    }
}

void Pass::repeatEach(const TextPointer& text, const Statement& statement, Statements body) {
    defineLabel(statement);
    OperandReader reader(context_, statement.operands);
    const Macro macro{passageOf(text, statement, body), {reader.name()}};
    reader.expect(',');
    for (const std::string_view argument : splitArguments(reader.rest(), context_.rules)) {
        reporter_.enter(*text);
        if (leaving_ != Leaving::Nothing || !charge(0, macro.body.characters.size(), statement.operation)) {
            break;
        }
        TextBuilder builder;
        builder.appendExpansion(macro, {*text, {argument}, {}, ++calls_}, context_.rules);
        runMade(builder.finish(syntax()), statement.operation, BlockKind::Repeat);
    }
    leaving_ = leaving_ == Leaving::Expansion ? Leaving::Nothing : leaving_;
}

void Pass::defineText(const TextPointer& text, const Statement& statement) {
    OperandReader reader(context_, statement.operands);
    Macro macro{.name = statement.directive == Directive::TextEquate ? statement.label : reader.name()};
    if (macro.name.empty()) {
        reader.fail(statement.operation, TRANSLATABLE("Assembler", "%1 needs a name before it"),
                    {std::string(statement.operation)});
        return;
    }
    if (statement.directive == Directive::Undefine) {
        definitions_.erase(std::string(macro.name));
        return;
    }
    if (reader.rest().data() == macro.name.data() + macro.name.size() && reader.accept('(')) {
        macro.parameters = readParameters(reader);
        reader.expect(')');
    }
    const auto pieces = splitArguments(reader.rest(), context_.rules);
    macro.body = {text, pieces.empty() ? std::string_view()
                                       : between(pieces.front(), after(pieces.back(), reader.rest()))};
    if (statement.directive == Directive::TextEquate &&
        charge(1, macro.body.characters.size(), statement.operation)) {
        // It stands for a whole expression, whatever operators are beside it.
        const Origin origin = reporter_.spotOf(statement.operation).origin;
        TextBuilder builder;
        builder.appendMade(" [", origin);
        builder.append(*text, macro.body.characters);
        builder.appendMade("]", origin);
        const TextPointer made = builder.finish(syntax());
        definitions_[std::string(macro.name)] = {
            {made, std::string_view(made->characters).substr(1, macro.body.characters.size() + 2)}};
        return;
    }
    definitions_[std::string(macro.name)] = macro;
}

TextPointer Pass::withDefinitionsReplaced(const Text& text, const Statement& statement) const {
    const Directive directive = statement.directive;
    if (definitions_.empty() || directive == Directive::Define || directive == Directive::Undefine ||
        directive == Directive::TextEquate) {
        return nullptr;
    }
    return replaceDefinitions(text, statement, definitions_, syntax());
}

void Pass::loadMacroPackage(const Statement& statement) {
    const std::string_view name = leadingWord(statement.operands);
    const std::string source = macroPackage(name);
    if (source.empty()) {
        reporter_.error(
            name, TRANSLATABLE("Assembler", "the only macro packages are \"generic\" and \"longbranch\""));
        return;
    }
    TextBuilder builder;
    builder.appendMade(source, reporter_.spotOf(name).origin);
    runMade(builder.finish(syntax()), name, std::nullopt);
}

} // namespace hexbench::assembler
