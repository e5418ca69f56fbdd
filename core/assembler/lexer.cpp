#include "core/assembler/lexer.h"

#include "core/assembler/characters.h"
#include "core/assembler/quoted_text.h"

namespace hexbench::assembler {
namespace {

using enum Operator;

struct OperatorWord {
    std::string_view word;
    Operator kind;
};

constexpr auto binaryWords = std::to_array<OperatorWord>({
    {"MOD", Remainder},   {"SHL", ShiftLeft},  {"SHR", ShiftRight},  {"AND", And},
    {"OR", Or},           {"XOR", Xor},        {"EQ", Equal},        {"NE", NotEqual},
    {"LT", Less},         {"LE", LessOrEqual}, {"GT", Greater},      {"GE", GreaterOrEqual},
    {".MOD", Remainder},  {".SHL", ShiftLeft}, {".SHR", ShiftRight}, {".BITAND", And},
    {".BITOR", Or},       {".BITXOR", Xor},    {".AND", LogicalAnd}, {".OR", LogicalOr},
    {".XOR", LogicalXor},
});

constexpr auto unaryWords = std::to_array<OperatorWord>({
    {".NOT", LogicalNot},
    {".BITNOT", Complement},
    {"NOT", Complement},
    {"HIGH", HighByte},
    {"LOW", LowByte},
});

constexpr int digitValue(char character) {
    constexpr int noDigit = 99;
    if (isDigit(character)) {
        return character - '0';
    }
    return isLetter(character) ? upperCase(character) - 'A' + 10 : noDigit;
}

Term numberTerm(std::string_view text, std::string_view digits, int base) {
    std::int64_t value = 0;
    for (const char digit : digits) {
        if (digit == '_' || digit == '$') { // Both may group digits.
            continue;
        }
        value = value * base + digitValue(digit);
        if (digitValue(digit) >= base || value > 0xFFFF'FFFF) {
            return {TermKind::BadNumber, text};
        }
    }
    return {digits.empty() ? TermKind::BadNumber : TermKind::Number, text, static_cast<std::int32_t>(value)};
}

Term prefixedNumber(std::string_view text, std::size_t prefixSize, int base) {
    const std::string_view digits = leadingWord(text.substr(prefixSize));
    return numberTerm(text.substr(0, prefixSize + digits.size()), digits, base);
}

Term termFromDigit(std::string_view text, const DialectRules& rules) {
    const std::string_view word = leadingWord(text);
    const std::string_view body = word.substr(0, word.size() - 1);
    const char suffix = upperCase(word.back());
    const char prefix = word.front() == '0' ? upperCase(characterAt(word, 1)) : '\0';
    if (suffix == '$') {
        return {TermKind::Name, word};
    }
    if (rules.digitLabels && word.size() <= 3 && (suffix == 'B' || suffix == 'F')) {
        return {TermKind::Nameless, word, suffix == 'F' ? 1 : -1};
    }
    if (suffix == 'H') {
        return numberTerm(word, body, 16);
    }
    if (prefix == 'X' || (prefix == 'B' && word.size() > 2)) {
        return prefixedNumber(word, 2, prefix == 'X' ? 16 : 2);
    }
    switch (suffix) {
    case 'B': return numberTerm(word, body, 2);
    case 'O':
    case 'Q': return numberTerm(word, body, 8);
    case 'D': return numberTerm(word, body, 10);
    default: return numberTerm(word, word, rules.zeroIsOctal && word.front() == '0' ? 8 : 10);
    }
}

Term termFromName(std::string_view text, const DialectRules& rules) {
    std::size_t size = leadingWord(text).size();
    while (characterAt(text, size) == ':' && characterAt(text, size + 1) == ':' &&
           startsName(characterAt(text, size + 2))) {
        size += 2 + leadingWord(text.substr(size + 2)).size();
    }
    const std::string_view name = text.substr(0, size);
    if (name == ".") {
        return {TermKind::Location, name};
    }
    if (rules.intelWords || (name.front() == '.' && !rules.dottedLabels)) {
        const char next = characterAt(skipBlanks(text.substr(size)), 0);
        const bool valueFollows = continuesName(next) || next == '(' || isQuote(next);
        for (const OperatorWord& unary : unaryWords) {
            if (valueFollows && spells(name, unary.word)) {
                return {TermKind::Unary, name, 0, unary.kind};
            }
        }
    }
    return {TermKind::Name, name};
}

/// A run of `+` or `-` after `prefixSize` other characters.
Term namelessTerm(std::string_view text, std::size_t prefixSize) {
    const char sign = text[prefixSize];
    const std::string_view run = text.substr(0, text.find_first_not_of(sign, prefixSize));
    const auto count = static_cast<std::int32_t>(run.size() - prefixSize);
    return {TermKind::Nameless, run, sign == '+' ? count : -count};
}

Term termFromSign(std::string_view text, const DialectRules& rules) {
    const auto unary = [&](Operator kind) { return Term{TermKind::Unary, text.substr(0, 1), 0, kind}; };
    const char second = characterAt(text, 1);
    switch (text.front()) {
    case '$':
        return continuesName(second) ? prefixedNumber(text, 1, 16)
                                     : Term{TermKind::Location, text.substr(0, 1)};
    case '%': return prefixedNumber(text, 1, 2);
    case '*': return {TermKind::Location, text.substr(0, 1)};
    case '(':
    case '[': return {TermKind::Open, text.substr(0, 1)};
    case '+':
    case '-': {
        constexpr std::size_t longestRun = 8;
        const Term run = namelessTerm(text.substr(0, longestRun), 0);
        return endsStatement(skipBlanks(after(run.text, text)))
                   ? run
                   : unary(text.front() == '-' ? Negate : Identity);
    }
    case ':':
        if (second == ':' && startsName(characterAt(text, 2))) {
            return termFromName(text, rules);
        }
        return second == '+' || second == '-' ? namelessTerm(text, 1) : Term{};
    case '~':
        return second == '~' && rules.caretIsPower ? Term{TermKind::Unary, text.substr(0, 2), 0, LogicalNot}
                                                   : unary(Complement);
    case '!': return unary(LogicalNot);
    case '<': return unary(LowByte);
    case '>': return unary(HighByte);
    case '^': return unary(BankByte);
    case '#': return rules.intelWords ? prefixedNumber(text, 1, 16) : Term{};
    case '&': return rules.intelWords ? prefixedNumber(text, upperCase(second) == 'H' ? 2 : 1, 16) : Term{};
    default: return {};
    }
}

BinaryOperator operatorFromWord(std::string_view text) {
    const std::string_view word = leadingWord(text);
    for (const OperatorWord& binary : binaryWords) {
        if (spells(word, binary.word)) {
            return {binary.kind, word.size()};
        }
    }
    return {};
}

/// The size of the string at the front of `text`, or 1 for any other character.
std::size_t stepOver(std::string_view text, char previous, const DialectRules& rules) {
    // The quote of AF' opens nothing.
    return isQuote(text.front()) && !continuesName(previous) ? scanString(text, rules).text.size() : 1;
}

constexpr int bracketStep(char character) {
    if (character == '(' || character == '[' || character == '{') {
        return 1;
    }
    return character == ')' || character == ']' || character == '}' ? -1 : 0;
}

} // namespace

Term scanTerm(std::string_view text, const DialectRules& rules) {
    if (text.empty()) {
        return {};
    }
    const char first = text.front();
    if (isDigit(first)) {
        return termFromDigit(text, rules);
    }
    if (first == '@' && rules.atIsOctal && isDigit(characterAt(text, 1))) {
        return prefixedNumber(text, 1, 8);
    }
    if (startsName(first)) {
        return termFromName(text, rules);
    }
    return isQuote(first) ? scanString(text, rules) : termFromSign(text, rules);
}

BinaryOperator scanOperator(std::string_view text, const DialectRules& rules) {
    const char first = characterAt(text, 0);
    const char second = characterAt(text, 1);
    const auto orDoubled = [&](Operator once, Operator twice) {
        return second == first ? BinaryOperator{twice, 2} : BinaryOperator{once, 1};
    };
    switch (first) {
    case '\0':
    case ';':
    case ',': return {};
    case '+': return {Add, 1};
    case '-': return {Subtract, 1};
    case '*': return {Multiply, 1};
    case '/': return {Divide, 1};
    case '%': return {Remainder, 1};
    case '#': return {Remainder, rules.caretIsPower ? 1U : 0U};
    case '^': return {rules.caretIsPower ? Power : Xor, 1};
    case '&': return orDoubled(And, LogicalAnd);
    case '|': return orDoubled(Or, LogicalOr);
    case '=': return orDoubled(Equal, Equal);
    case '>': return second == '=' ? BinaryOperator{GreaterOrEqual, 2} : orDoubled(Greater, ShiftRight);
    case '<':
        if (second == '=' || second == '>') {
            return {second == '=' ? LessOrEqual : NotEqual, 2};
        }
        return orDoubled(Less, ShiftLeft);
    case '!':
        if (second == '=') {
            return {NotEqual, 2};
        }
        return rules.caretIsPower ? orDoubled(Xor, LogicalXor) : BinaryOperator{};
    default: return rules.bareComments ? BinaryOperator{} : operatorFromWord(text);
    }
}

bool continuesExpression(std::string_view text, const DialectRules& rules) {
    int depth = 0;
    while (true) {
        const Term term = scanTerm(skipBlanks(text), rules);
        if (term.kind == TermKind::None || term.kind == TermKind::BadNumber ||
            term.kind == TermKind::UnclosedString ||
            (term.kind == TermKind::Nameless && !continuesName(term.text.front()))) {
            return false;
        }
        text = after(term.text, text);
        if (term.kind == TermKind::Name && text.starts_with('(')) { // A function
            text.remove_prefix(bracketed(text, rules).size());
        }
        if (term.kind == TermKind::Open || term.kind == TermKind::Unary) {
            depth += term.kind == TermKind::Open ? 1 : 0;
            continue;
        }
        std::string_view next = skipBlanks(text);
        for (; bracketStep(characterAt(next, 0)) < 0; next = skipBlanks(text)) {
            if (--depth < 0) {
                return true; // It closes an addressing mode.
            }
            text = next.substr(1);
        }
        const bool spacedStar = next.size() < text.size() && next.starts_with('*');
        if (depth == 0 && (endsStatement(next) || next.front() == ',' || spacedStar)) {
            return term.kind != TermKind::Location || term.text != "*";
        }
        const std::size_t size = scanOperator(next, rules).size;
        if (size == 0) {
            return false;
        }
        text = next.substr(size);
    }
}

std::string_view bracketed(std::string_view text, const DialectRules& rules) {
    int depth = 0;
    for (std::size_t at = 0; at < text.size() && text[at] != ';';
         at += stepOver(text.substr(at), at > 0 ? text[at - 1] : ' ', rules)) {
        depth += bracketStep(text[at]);
        if (depth == 0) {
            return text.substr(0, at + 1);
        }
    }
    return text.substr(0, 0);
}

std::vector<std::string_view> splitArguments(std::string_view text, const DialectRules& rules) {
    std::vector<std::string_view> arguments;
    std::string_view start = text;
    std::string_view rest = text;
    int depth = 0;
    for (char previous = ' '; !endsStatement(rest);) {
        const char character = rest.front();
        if (depth == 0 && isBlank(previous) && !isBlank(character) && rest.data() != start.data()) {
            const bool isComment = character == '*' ? !continuesExpression(rest.substr(1), rules)
                                                    : rules.bareComments && character != ',' &&
                                                          continuesName(between(start, rest).back()) &&
                                                          scanOperator(rest, rules).size == 0;
            if (isComment) {
                break;
            }
        }
        if (character == ',' && depth == 0) {
            arguments.push_back(between(start, rest));
            start = rest = skipBlanks(rest.substr(1));
        } else {
            depth += bracketStep(character);
            rest.remove_prefix(stepOver(rest, previous, rules));
        }
        previous = character;
    }
    if (!arguments.empty() || rest.data() != start.data()) {
        // A final `' ` keeps its blank.
        const std::string_view last = between(start, rest);
        arguments.push_back(last == "'" ? start.substr(0, 2) : last);
    }
    return arguments;
}

std::string_view delimitedString(std::string_view text, const DialectRules& rules) {
    const char sign = characterAt(text, 0);
    const bool delimits =
        rules.bareComments ? !isBlank(sign) && !continuesName(sign) : sign == '/' || sign == '|';
    const std::size_t end = delimits ? text.find(sign, 1) : std::string_view::npos;
    return text.substr(0, end == std::string_view::npos ? 0 : end + 1);
}

} // namespace hexbench::assembler
