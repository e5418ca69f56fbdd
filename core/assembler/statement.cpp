#include "core/assembler/statement.h"

#include "core/assembler/characters.h"

namespace hexbench::assembler {
namespace {

/// `*=$200`, as opposed to a comment such as `*=====`.
bool setsOrigin(std::string_view text, const Syntax& syntax) {
    if (characterAt(text, 0) != '*' || syntax.cpu != Cpu::Mos6502) {
        return false;
    }
    text = skipBlanks(text.substr(1));
    if (characterAt(text, 0) != '=') {
        return false;
    }
    const char next = characterAt(skipBlanks(text.substr(1)), 0);
    return continuesName(next) || next == '*' || next == '%' || next == '(';
}

void lookUpOperation(Statement& statement, Cpu cpu) {
    const std::string_view word = statement.operation;
    if (const Keyword* keyword = findKeyword(word)) {
        const bool isMnemonic = keyword->isMnemonic(cpu);
        statement.mnemonic = isMnemonic ? keyword : nullptr;
        statement.directive = isMnemonic ? Directive::None : keyword->directive;
    } else if (word.front() == '.' || word.front() == '#') {
        const Keyword* plain = findKeyword(word.substr(1));
        statement.directive = plain != nullptr ? plain->directive : Directive::None;
    } else if (const std::size_t dot = word.find('.'); dot != std::string_view::npos) {
        const Keyword* stem = findKeyword(word.substr(0, dot));
        const char suffix = upperCase(characterAt(word, dot + 1));
        const bool isShort = suffix == 'B' || suffix == 'Z' || suffix == 'D';
        const std::string_view index = word.substr(std::min(dot + 2, word.size()));
        const bool indexFits =
            index.empty() || (cpu == Cpu::Mos6502 && (spells(index, "X") || spells(index, "Y")));
        if (stem != nullptr && stem->isMnemonic(cpu) && indexFits &&
            (isShort || suffix == 'W' || suffix == 'A' || suffix == 'E')) {
            statement.mnemonic = stem;
            statement.index = characterAt(index, 0);
            statement.size = isShort ? AddressSize::Short : AddressSize::Long;
        }
    }
}

std::string_view operationWord(std::string_view text, const Syntax& syntax) {
    const char first = characterAt(text, 0);
    if (first == '=' || text.starts_with(":=")) {
        return text.substr(0, first == '=' ? 1 : 2);
    }
    if (first == '#' && isLetter(characterAt(text, 1)) && !syntax.rules.bareComments) {
        return text.substr(0, 1 + leadingWord(text.substr(1)).size());
    }
    if (startsName(first)) {
        const std::string_view word = leadingWord(text);
        const std::size_t hexSign = word.find('$'); // `LDA$10` lacks a blank, but can mean only one thing.
        return hexSign != std::string_view::npos && findKeyword(word.substr(0, hexSign)) != nullptr
                   ? word.substr(0, hexSign)
                   : word;
    }
    if (endsStatement(text) || first == '*' || (syntax.rules.bareComments && !isDigit(first))) {
        return text.substr(0, 0);
    }
    // Nothing that could be an operation. It is passed on as one, to be reported.
    return text.substr(0, text.find_first_of(" \t;"));
}

/// Reads an operation and its operands from `text`, which starts with no blank.
Statement readOperation(std::string_view text, const Syntax& syntax) {
    Statement statement;
    if (setsOrigin(text, syntax)) {
        statement.operation = text.substr(0, text.find('=') + 1);
        statement.directive = Directive::Origin;
    } else {
        statement.operation = operationWord(text, syntax);
        if (!statement.operation.empty()) {
            lookUpOperation(statement, syntax.cpu);
        }
    }
    statement.operands = skipBlanks(after(statement.operation, text));
    return statement;
}

/// Moves the A or B of `LDA A` into the operation.
void joinAccumulator(Statement& statement) {
    const std::string_view operands = statement.operands;
    const char letter = upperCase(characterAt(operands, 0));
    const char next = characterAt(operands, 1);
    if ((letter != 'A' && letter != 'B') || !(isBlank(next) || next == ';' || next == '#')) {
        return;
    }
    if (const Keyword* joined = statement.mnemonic->withAccumulator[letter == 'A' ? 0 : 1]) {
        statement.mnemonic = joined;
        statement.operation = between(statement.operation, operands.substr(1));
        statement.operands = skipBlanks(operands.substr(1));
    }
}

/// On the Z80, SET is an instruction, which takes two operands, and also a directive, which takes one.
void recogniseSetDirective(Statement& statement) {
    const std::string_view operands = statement.operands.substr(0, statement.operands.find(';'));
    if (statement.mnemonic->directive == Directive::Variable &&
        operands.find(',') == std::string_view::npos) {
        statement.mnemonic = nullptr;
        statement.directive = Directive::Variable;
    }
}

/// Decides about a first word with no colon, given the line read with it and without it.
bool firstWordIsLabel(const Statement& whole, const Statement& rest, bool inFirstColumn,
                      const DialectRules& rules) {
    const bool isKeyword = whole.mnemonic != nullptr || whole.directive != Directive::None;
    if (definesItsLabel(rest.directive) && !endsStatement(rest.operands)) {
        return true;
    }
    if (!inFirstColumn) {
        const bool dottedData = rest.operation.starts_with('.') && placesData(rest.directive);
        return !isKeyword && (rest.directive == Directive::Macro || (dottedData && !rules.dottedLabels));
    }
    if (!isKeyword) {
        return !rules.dotsAreReserved || whole.operation.front() != '.' || rest.mnemonic != nullptr;
    }
    const bool dotted = whole.operation.front() == '.';
    if (rest.operation.empty()) {
        if (!endsStatement(rest.operands) && !rest.operands.starts_with('*')) {
            return false;
        }
        if (dotted || rules.labelColumn) {
            return !dotted || rules.dottedLabels;
        }
        return whole.mnemonic == nullptr && !canStandAlone(whole.directive) && endsStatement(rest.operands);
    }
    const bool restIsStatement = rest.mnemonic != nullptr || rest.directive == Directive::Macro ||
                                 (rest.directive != Directive::None && !endsStatement(rest.operands));
    if (dotted) {
        return restIsStatement && rules.dottedLabels;
    }
    return restIsStatement && (rules.labelColumn || whole.mnemonic == nullptr || placesData(rest.directive));
}

/// `:`, `+`, `-`, `1` or `10$` at the front of `text`.
std::string_view unnamedLabel(std::string_view text, bool inFirstColumn, const DialectRules& rules) {
    const char first = text.front();
    if (isDigit(first)) {
        const std::string_view word = leadingWord(text);
        return word.ends_with('$') || (rules.digitLabels && inFirstColumn) ? word : std::string_view();
    }
    const bool isSign = first == ':' || (inFirstColumn && (first == '+' || first == '-'));
    return isSign && !rules.bareComments && isBlank(characterAt(text, 1)) ? text.substr(0, 1)
                                                                          : std::string_view();
}

Statement splitFields(std::string_view line, const Syntax& syntax) {
    const std::string_view text = skipBlanks(line);
    if (endsStatement(text)) {
        return {.operands = text};
    }
    const bool inFirstColumn = text.size() == line.size();
    const bool named = startsName(text.front());
    const std::string_view label =
        named ? leadingWord(text) : unnamedLabel(text, inFirstColumn, syntax.rules);
    if (label.empty()) {
        return readOperation(text, syntax);
    }
    const std::string_view afterLabel = after(label, text);
    const bool hasColon = afterLabel.starts_with(':') && !afterLabel.starts_with(":=");
    Statement whole;
    if (named && !hasColon) {
        whole = readOperation(text, syntax);
        const bool isKeyword = whole.mnemonic != nullptr || whole.directive != Directive::None;
        if (isKeyword && !inFirstColumn && !whole.operands.starts_with('=') &&
            !whole.operands.starts_with(":=")) {
            return whole;
        }
    }
    const std::size_t colons = hasColon ? (afterLabel.starts_with("::") ? 2 : 1) : 0;
    Statement rest = readOperation(skipBlanks(afterLabel.substr(colons)), syntax);
    if (rest.mnemonic != nullptr) {
        recogniseSetDirective(rest);
    }
    if (named && !hasColon && !firstWordIsLabel(whole, rest, inFirstColumn, syntax.rules)) {
        return whole;
    }
    rest.label = label;
    rest.hasColon = hasColon;
    return rest;
}

} // namespace

Statement splitStatement(std::string_view line, const Syntax& syntax) {
    Statement statement = splitFields(line, syntax);
    if (statement.mnemonic != nullptr && syntax.cpu == Cpu::Hd6301 && syntax.rules.accumulatorWord) {
        joinAccumulator(statement);
    }
    return statement;
}

} // namespace hexbench::assembler
