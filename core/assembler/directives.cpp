// The part of Pass that carries out the directives of one line, other than data.

#include "core/assembler/data_directives.h"
#include "core/assembler/detection.h"
#include "core/assembler/limits.h"
#include "core/assembler/pass.h"

namespace hexbench::assembler {

void Pass::executeDirective(const TextPointer& text, const Statement& statement) {
    const Directive directive = statement.directive;
    if (!definesItsLabel(directive) && directive != Directive::Origin) {
        defineLabel(statement);
    }
    switch (directive) {
    case Directive::Equate:
    case Directive::Variable: equate(*text, statement); break;
    case Directive::Origin:
    case Directive::Phase: setAddress(statement); break;
    case Directive::Dephase: context_.output.setPhase(std::nullopt); break;
    case Directive::Segment:
    case Directive::UnwrittenSegment:
    case Directive::NamedSegment: enterSegment(statement); break;
    case Directive::TextEquate:
    case Directive::Define:
    case Directive::Undefine: defineText(text, statement); break;
    case Directive::Local:
    case Directive::PageZeroNames: declare(statement); break;
    case Directive::Include: include(statement); break;
    case Directive::IncludeFolder:
        context_.sources.addIncludeFolder(fileNameIn(statement.operands),
                                          reporter_.spotOf(statement.operation).origin);
        break;
    case Directive::Processor: checkProcessor(statement); break;
    case Directive::Feature: setFeatures(statement); break;
    case Directive::MacroPackage: loadMacroPackage(statement); break;
    case Directive::MapCharacter: mapCharacter(statement); break;
    case Directive::Assert:
    case Directive::Warning:
    case Directive::Error: complain(statement); break;
    case Directive::Subroutine: symbols_.startSubroutine(); break;
    case Directive::Procedure:
    case Directive::Scope: openScope(statement); break;
    case Directive::EndScope: closeScope(statement); break;
    case Directive::End: end(statement); break;
    case Directive::Import:
        reporter_.error(
            statement.operation,
            TRANSLATABLE("Assembler",
                         "there is no linker to import from; include the file that defines the name"));
        break;
    case Directive::Option:
    case Directive::Ignored: break;
    default:
        if (directive == Directive::ExitMacro && expansionDepth_ > 0) {
            leaving_ = Leaving::Expansion;
        } else {
            reportUnopened(statement);
        }
        break;
    }
}

void Pass::reportUnopened(const Statement& statement) {
    reporter_.error(statement.operation,
                    TRANSLATABLE("Assembler", "nothing is open that this %1 could belong to"),
                    {std::string(statement.operation)});
}

void Pass::equate(const Text& text, const Statement& statement) {
    OperandReader reader(context_, statement.operands);
    std::string_view name = statement.label;
    if (name.empty() && startsName(characterAt(reader.rest(), 0)) &&
        skipBlanks(after(leadingWord(reader.rest()), reader.rest())).starts_with(',')) { // .equ NAME, value
        name = reader.name();
        reader.accept(',');
    }
    if (name.empty() || !continuesName(name.front())) {
        reader.fail(statement.operation, TRANSLATABLE("Assembler", "%1 needs a name before it"),
                    {std::string(statement.operation)});
        return;
    }
    const Value value = reader.expression();
    reader.finish();
    // AS has `:=` for a variable, and ca65 for an address.
    const bool isAssignment = statement.operation == ":=";
    if (text.standard) {
        symbols_.defineStandard(name, value);
    } else if (statement.directive == Directive::Variable || (isAssignment && context_.rules.caretIsPower)) {
        symbols_.define(name, value, Meaning::Variable);
    } else {
        symbols_.define(name, value, Meaning::Constant);
    }
}

void Pass::setAddress(const Statement& statement) {
    // `NAME *=*+2` names the space that it skips, but `NAME ORG $200` names the new address.
    const bool isOrigin = statement.directive == Directive::Origin;
    const bool labelFirst = statement.hasColon || !isLetter(statement.operation.front());
    if (isOrigin && labelFirst) {
        defineLabel(statement);
    }
    OperandReader reader(context_, statement.operands);
    const Value address = reader.expression();
    if (reader.accept(',')) {
        reader.expression(); // dasm's filler for the gap, which is not written here
    }
    reader.finish();
    if (reader.isInRange(address, 0, 0xFFFF)) {
        if (isOrigin) {
            context_.output.setOrigin(address.number);
        } else {
            context_.output.setPhase(address.number);
        }
    }
    if (isOrigin && !labelFirst) {
        defineLabel(statement);
    }
}

void Pass::enterSegment(const Statement& statement) {
    const std::string name = statement.directive == Directive::NamedSegment
                                 ? upperCase(statement.operation.substr(1))
                                 : std::string(fileNameIn(statement.operands));
    if (!context_.output.enterSegment(name, statement.directive != Directive::UnwrittenSegment)) {
        reporter_.fatal(statement.operation,
                        TRANSLATABLE("Assembler", "there are more segments than the limit of %1"),
                        {std::to_string(limits::segments)});
    }
}

void Pass::checkProcessor(const Statement& statement) {
    const std::string_view name = fileNameIn(statement.operands);
    const std::optional<Cpu> cpu = processorNamedBy(statement.operands);
    if (!cpu) {
        reporter_.error(name, TRANSLATABLE("Assembler", "the CPU must be 6502, 6301 or Z80, not \"%1\""),
                        {excerpt(name)});
    } else if (*cpu != context_.cpu) {
        reporter_.fatal(
            name,
            TRANSLATABLE("Assembler", "this source is for the %1, but it is being assembled for the %2"),
            {upperCase(cpuName(*cpu)), upperCase(cpuName(context_.cpu))});
    }
}

/// ca65's other features only allow what is allowed here anyway.
void Pass::setFeatures(const Statement& statement) {
    readingChanged_ = true;
    for (const std::string_view feature : splitArguments(statement.operands, context_.rules)) {
        const std::string_view name = leadingWord(feature);
        if (spells(name, "ORG_PER_SEG")) {
            context_.output.setOriginPerSegment();
        }
        context_.rules.escapes = context_.rules.escapes || spells(name, "STRING_ESCAPES");
        context_.rules.truncates = context_.rules.truncates || spells(name, "FORCE_RANGE");
        context_.rules.openCharacters = context_.rules.openCharacters || spells(name, "MISSING_CHAR_TERM");
    }
}

void Pass::mapCharacter(const Statement& statement) {
    readingChanged_ = true;
    OperandReader reader(context_, statement.operands);
    const Byte from = reader.toByte(reader.expression());
    reader.expect(',');
    context_.characterMap[from] = reader.toByte(reader.expression());
    reader.finish();
}

/// ERROR, WARNING and ASSERT.
void Pass::complain(const Statement& statement) {
    OperandReader reader(context_, statement.operands);
    bool isWarning = statement.directive == Directive::Warning;
    if (statement.directive == Directive::Assert) {
        const Value condition = reader.expression();
        if (!condition.known || condition.number != 0) {
            return;
        }
        reader.accept(',');
        isWarning = reader.acceptWord("WARNING") || reader.acceptWord("LDWARNING");
        if (isWarning || reader.acceptWord("ERROR") || reader.acceptWord("LDERROR")) {
            reader.accept(',');
        }
    }
    const std::string_view rest = reader.rest();
    const std::string_view words =
        isQuote(characterAt(rest, 0)) ? fileNameIn(rest) : trimmed(rest.substr(0, rest.find(';')));
    const MessageId id = words.empty() ? TRANSLATABLE("Assembler", "a check in the source has failed here")
                                       : TRANSLATABLE("Assembler", "the source says: %1");
    if (isWarning) {
        reporter_.warning(statement.operation, id, {std::string(words)});
    } else {
        reporter_.error(statement.operation, id, {std::string(words)});
    }
}

void Pass::end(const Statement& statement) {
    leaving_ = Leaving::File;
    OperandReader reader(context_, statement.operands);
    const Term first = scanTerm(reader.rest(), context_.rules);
    const bool isComment = context_.rules.bareComments && first.kind != TermKind::Number &&
                           (first.kind != TermKind::Name || !symbols_.probe(first.text).known) &&
                           !endsStatement(skipBlanks(reader.rest().substr(first.text.size())));
    if (reader.atEndOrStar() || isComment) {
        return;
    }
    const Value address = reader.expression();
    reader.finish();
    if (reader.isInRange(address, 0, 0xFFFF)) {
        entry_ = lowWord(address.number);
    }
}

void Pass::declare(const Statement& statement) {
    OperandReader reader(context_, statement.operands);
    do {
        const std::string_view name = reader.name();
        if (!name.empty() && statement.directive == Directive::Local) {
            symbols_.declareLocal(name);
        } else if (!name.empty()) {
            symbols_.declarePageZero(name);
        }
    } while (reader.accept(','));
    reader.finish();
}

void Pass::openScope(const Statement& statement) {
    if (scopes_.size() == limits::scopeDepth) {
        reporter_.fatal(statement.operation,
                        TRANSLATABLE("Assembler", "scopes are nested deeper than the limit of %1"),
                        {std::to_string(limits::scopeDepth)});
        return;
    }
    const std::string_view name = leadingWord(statement.operands);
    const bool isProcedure = statement.directive == Directive::Procedure;
    if (isProcedure && !name.empty()) {
        symbols_.define(name, {context_.output.location()}, Meaning::Label);
    }
    symbols_.openBlock(isProcedure && name.empty() ? BlockKind::Procedure : BlockKind::Scope, name);
    scopes_.push_back(
        {reporter_.spotOf(statement.operation), context_.output.location(), symbols_.blockDepth()});
}

void Pass::closeScope(const Statement& statement) {
    if (scopes_.empty() || scopes_.back().depth != symbols_.blockDepth()) {
        reportUnopened(statement);
        return;
    }
    symbols_.setScopeSize(context_.output.location() - scopes_.back().start);
    symbols_.closeBlock();
    scopes_.pop_back();
}

/// Reports and closes the scopes that are still open inside the block at `depth`.
void Pass::abandonScopes(std::size_t depth) {
    for (; !scopes_.empty() && scopes_.back().depth > depth; scopes_.pop_back()) {
        reporter_.report(Severity::Error, scopes_.back().spot,
                         {TRANSLATABLE("Assembler", "this scope is never closed")});
        symbols_.closeBlock();
    }
}

std::int32_t Pass::memberSize(const Statement& member) {
    OperandReader reader(context_, member.operands);
    if (!placesData(member.directive)) {
        reader.fail(
            member.text(),
            TRANSLATABLE("Assembler",
                         "a member of a structure is a name and then .byte, .word, .addr, .dword or .res"));
        return 0;
    }
    Value count{1};
    if (member.directive == Directive::ReserveStructure) {
        count = reader.scopeSize();
    } else if (!reader.atEnd()) {
        count = reader.expression();
    }
    reader.finish();
    return reader.isInRange(count, 0, 0xFFFF)
               ? count.number * static_cast<std::int32_t>(itemSize(member.directive))
               : 0;
}

/// The names of `.enum` count up, and those of `.struct` are offsets.
void Pass::defineMembers(const Statement& statement, Statements members) {
    const std::string_view scope = leadingWord(statement.operands);
    if (!scope.empty()) {
        symbols_.openBlock(BlockKind::Scope, scope);
    }
    Value next;
    for (const Statement& member : members) {
        const bool isStructure = statement.directive == Directive::Structure;
        const std::string_view name = member.label.empty() && !isStructure ? member.operation : member.label;
        if (member.directive == Directive::Equate) {
            OperandReader reader(context_, member.operands);
            next = reader.expression();
            reader.finish();
        }
        if (!name.empty()) {
            symbols_.define(name, next, Meaning::Constant);
        }
        next.number =
            static_cast<std::int32_t>(std::int64_t{next.number} + (isStructure ? memberSize(member) : 1));
    }
    if (!scope.empty()) {
        symbols_.setScopeSize(next.number);
        symbols_.closeBlock();
    }
}

} // namespace hexbench::assembler
