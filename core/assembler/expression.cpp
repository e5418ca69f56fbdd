// The part of OperandReader that evaluates expressions. Arithmetic is in 32 bits, and wraps.

#include "core/assembler/limits.h"
#include "core/assembler/operand_reader.h"
#include "core/assembler/quoted_text.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

constexpr Value unknownValue{0, false};

std::int64_t power(std::int64_t base, std::int64_t exponent) {
    std::uint32_t result = exponent < 0 ? 0 : 1;
    for (auto factor = static_cast<std::uint32_t>(base); exponent > 0; exponent /= 2, factor *= factor) {
        result *= exponent % 2 != 0 ? factor : 1;
    }
    return result;
}

/// A unary operator works on `right`. A divisor must not be 0.
std::int32_t compute(Operator kind, std::int64_t left, std::int64_t right, std::int32_t truth) {
    const auto wrapped = [](std::int64_t number) { return static_cast<std::int32_t>(number); };
    const auto holds = [&](bool condition) { return condition ? truth : 0; };
    const auto shift = std::clamp<std::int64_t>(right, 0, 32);
    switch (kind) {
    case Operator::Multiply: return wrapped(left * right);
    case Operator::Divide: return wrapped(left / right);
    case Operator::Remainder: return wrapped(left % right);
    case Operator::Add: return wrapped(left + right);
    case Operator::Subtract: return wrapped(left - right);
    case Operator::ShiftLeft: return wrapped(left << shift);
    case Operator::ShiftRight: return wrapped(left >> shift);
    case Operator::Less: return holds(left < right);
    case Operator::LessOrEqual: return holds(left <= right);
    case Operator::Greater: return holds(left > right);
    case Operator::GreaterOrEqual: return holds(left >= right);
    case Operator::Equal: return holds(left == right);
    case Operator::NotEqual: return holds(left != right);
    case Operator::And: return wrapped(left & right);
    case Operator::Xor: return wrapped(left ^ right);
    case Operator::Or: return wrapped(left | right);
    case Operator::LogicalAnd: return holds(left != 0 && right != 0);
    case Operator::LogicalXor: return holds((left != 0) != (right != 0));
    case Operator::LogicalOr: return holds(left != 0 || right != 0);
    case Operator::Power: return wrapped(power(left, right));
    case Operator::LogicalNot: return holds(right == 0);
    case Operator::LowByte: return lowByte(right);
    case Operator::HighByte: return highByte(right);
    case Operator::BankByte: return lowByte(right >> 16);
    case Operator::Complement: return wrapped(~right);
    case Operator::Negate: return wrapped(-right);
    case Operator::Identity: break;
    }
    return wrapped(right);
}

enum class Function : std::uint8_t {
    Low,
    High,
    LowWord,
    Defined,
    Constant,
    Blank,
    Length,
    CharacterAt,
    Size,
    Least,
    Most
};

constexpr auto functionNames = std::to_array<std::pair<std::string_view, Function>>({
    {"LO", Function::Low},
    {"LOW", Function::Low},
    {"LOBYTE", Function::Low},
    {"HI", Function::High},
    {"HIGH", Function::High},
    {"HIBYTE", Function::High},
    {"LOWORD", Function::LowWord},
    {"DEF", Function::Defined},
    {"DEFINED", Function::Defined},
    {"CONST", Function::Constant},
    {"BLANK", Function::Blank},
    {"STRLEN", Function::Length},
    {"STRAT", Function::CharacterAt},
    {"SIZEOF", Function::Size},
    {"MIN", Function::Least},
    {"MAX", Function::Most},
});

} // namespace

Value OperandReader::expression() {
    const std::string_view start = rest();
    Value value = binary(1);
    if (failed_) {
        value = unknownValue;
    }
    value.text = start.substr(0, start.size() - std::min(rest_.size(), start.size()));
    return value;
}

Value OperandReader::combine(Operator kind, const Value& left, const Value& right, std::string_view sign) {
    Value result{0,
                 left.known && right.known,
                 left.forward || right.forward,
                 kind == Operator::LowByte || kind == Operator::HighByte,
                 {},
                 std::max(left.readyAt, right.readyAt)};
    if (result.known && right.number == 0 && (kind == Operator::Divide || kind == Operator::Remainder)) {
        context_.reporter.error(sign, TRANSLATABLE("Assembler", "this divides by zero"));
        result.known = false;
    }
    if (result.known) {
        result.number = compute(kind, left.number, right.number, context_.rules.truth);
    }
    if ((kind == Operator::Add || kind == Operator::Subtract) && result.number == lowByte(result.number)) {
        result.byteSized = (left.byteSized && !right.forward) || (right.byteSized && !left.forward);
    }
    return result;
}

bool OperandReader::starBeginsComment() {
    const std::string_view star = rest();
    if (star.data() == multiplyingStar_) {
        return false;
    }
    const std::string_view text = skipBlanks(star.substr(1));
    if (!continuesExpression(text, context_.rules)) {
        return true;
    }
    // A comment of one word reads like a product. It stands further off, and the word is no symbol.
    const bool setOff = rest_.size() - star.size() > 1 || rest_.front() == '\t';
    const Term word = scanTerm(skipBlanks(text.substr(text.starts_with('(') ? 1 : 0)), context_.rules);
    if (setOff && word.kind == TermKind::Name && !context_.symbols.probe(word.text).known) {
        return true;
    }
    multiplyingStar_ = star.data();
    return false;
}

BinaryOperator OperandReader::nextOperator() {
    const std::string_view next = rest();
    if (next.size() < rest_.size() && next.starts_with('*') && openBrackets_ == 0 && starBeginsComment()) {
        return {};
    }
    return scanOperator(next, context_.rules);
}

Value OperandReader::binary(int leastPrecedence) {
    if (depth_ > limits::expressionDepth) {
        fail(rest().substr(0, 1),
             TRANSLATABLE("Assembler", "this expression is nested deeper than the limit of %1"),
             {std::to_string(limits::expressionDepth)});
        return unknownValue;
    }
    ++depth_;
    Value left = term();
    while (!failed_ && !rest_.empty()) {
        const BinaryOperator next = nextOperator();
        if (next.size == 0 || precedenceOf(next.kind) < leastPrecedence) {
            break;
        }
        const std::string_view sign = rest().substr(0, next.size);
        skip(next.size);
        left = combine(next.kind, left, binary(precedenceOf(next.kind) + 1), sign);
    }
    --depth_;
    return left;
}

Value OperandReader::group(char close) {
    ++openBrackets_;
    const Value value = binary(1);
    --openBrackets_;
    expect(close);
    return value;
}

Value OperandReader::term() {
    const std::string_view start = rest();
    const Term next = scanTerm(start, context_.rules);
    rest_ = start.substr(next.text.size());
    switch (next.kind) {
    case TermKind::Number: return {next.value};
    case TermKind::Location: return {context_.output.location() + locationOffset_};
    case TermKind::String: return character(next.text);
    case TermKind::Nameless: return nameless(next);
    case TermKind::Open: return group(next.text == "(" ? ')' : ']');
    case TermKind::Unary: return combine(next.unary, {}, binary(precedenceOf(next.unary) + 1), next.text);
    case TermKind::Name:
        if (rest().starts_with('(')) {
            if (const std::optional<Value> result = function(next.text)) {
                return *result;
            }
        }
        if (context_.rules.intelWords && spells(next.text, "DEFINED") && startsName(characterAt(rest(), 0))) {
            return {context_.symbols.isDefined(name()) ? context_.rules.truth : 0};
        }
        return context_.symbols.read(next.text);
    case TermKind::BadNumber:
        fail(next.text,
             TRANSLATABLE("Assembler", "%1 is not a number of up to 32 bits; write decimal as 26, hex as $1A "
                                       "or 1Ah, and binary as 11010b"),
             {excerpt(next.text)});
        break;
    case TermKind::UnclosedString:
        fail(next.text, TRANSLATABLE("Assembler", "this string has no closing quote"));
        break;
    case TermKind::None:
        fail(start.substr(0, 1), TRANSLATABLE("Assembler", "a value is missing here"));
        break;
    }
    return unknownValue;
}

Value OperandReader::character(std::string_view quoted) {
    std::vector<Byte> bytes;
    appendCharacters(stringContent(quoted, context_.rules), quoted, bytes);
    if (bytes.empty() || bytes.size() > 2) {
        fail(quoted,
             TRANSLATABLE("Assembler", "only a string of one or two characters can be used as a number"));
        return unknownValue;
    }
    return {bytes.size() == 1 ? bytes[0] : makeWord(bytes[0], bytes[1])};
}

Value OperandReader::nameless(const Term& reference) {
    const std::string_view text = reference.text;
    return context_.symbols.readNameless(text.substr(0, isDigit(text.front()) ? text.size() - 1 : 1),
                                         reference.value, text);
}

std::u32string OperandReader::stringArgument() {
    const Term quoted = scanTerm(rest(), context_.rules);
    if (quoted.kind != TermKind::String) {
        fail(rest().substr(0, quoted.text.size()),
             TRANSLATABLE("Assembler", "a string in quotes is missing here"));
        return {};
    }
    skip(quoted.text.size());
    return stringContent(quoted.text, context_.rules);
}

std::optional<Value> OperandReader::function(std::string_view word) {
    const std::string_view plain = word.substr(word.starts_with('.') ? 1 : 0);
    const auto found = std::find_if(functionNames.begin(), functionNames.end(),
                                    [&](const auto& entry) { return spells(plain, entry.first); });
    if (found == functionNames.end()) {
        return std::nullopt;
    }
    const std::string_view arguments = bracketed(rest(), context_.rules);
    skip(1);
    Value result = unknownValue;
    switch (found->second) {
    case Function::Low: return combine(Operator::LowByte, {}, group(')'), word);
    case Function::High: return combine(Operator::HighByte, {}, group(')'), word);
    case Function::LowWord: return combine(Operator::And, {0xFFFF}, group(')'), word);
    case Function::Constant: return Value{group(')').forward ? 0 : 1};
    case Function::Length: result = {static_cast<std::int32_t>(stringArgument().size())}; break;
    case Function::Blank:
        result = {arguments.find_first_not_of("(){} \t") == std::string_view::npos ? 1 : 0};
        rest_.remove_prefix(arguments.empty() ? 0 : arguments.size() - 2);
        break;
    case Function::Size: result = scopeSize(); break;
    case Function::Defined:
        if (const std::string_view symbol = name(); !symbol.empty()) {
            result = {context_.symbols.isDefined(symbol) ? 1 : 0};
        }
        break;
    case Function::CharacterAt: {
        const std::u32string characters = stringArgument();
        expect(',');
        const Value index = expression();
        if (isInRange(index, 0, static_cast<std::int32_t>(characters.size()) - 1)) {
            result = {static_cast<std::int32_t>(characters[static_cast<std::size_t>(index.number)])};
        }
        break;
    }
    case Function::Least:
    case Function::Most:
        for (result = binary(1); accept(',');) {
            const Value other = binary(1);
            const Value isLess = combine(Operator::Less, other, result, word);
            const bool takeOther = (isLess.number != 0) == (found->second == Function::Least);
            const std::int32_t chosen = takeOther ? other.number : result.number;
            result = isLess;
            result.number = chosen;
        }
        break;
    }
    expect(')');
    return result;
}

} // namespace hexbench::assembler
