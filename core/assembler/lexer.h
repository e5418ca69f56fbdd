#pragma once

#include "core/assembler/dialect_rules.h"

#include <vector>

// The pieces of an operand. Each function looks at the front of `text`, which starts with no blank.

namespace hexbench::assembler {

enum class TermKind : std::uint8_t {
    None,
    Number,
    BadNumber,
    Name,
    Location, ///< `*`, `$` or `.`
    String,   ///< Or a character.
    UnclosedString,
    Nameless, ///< `:+`, `--` or `1F`. Its value counts labels forwards or backwards.
    Open,
    Unary,
};

/// What can stand where a value is expected.
struct Term {
    TermKind kind = TermKind::None;
    std::string_view text;
    std::int32_t value = 0;
    Operator unary = Operator::Identity;
};

Term scanTerm(std::string_view text, const DialectRules& rules);

struct BinaryOperator {
    Operator kind = Operator::Add;
    std::size_t size = 0; ///< 0 if there is none.
};

BinaryOperator scanOperator(std::string_view text, const DialectRules& rules);

/// Whether `text`, which follows a spaced `*`, reads as the rest of an expression and not as a comment.
bool continuesExpression(std::string_view text, const DialectRules& rules);

/// From an opening bracket to its partner, or empty if it has none.
std::string_view bracketed(std::string_view text, const DialectRules& rules);

/// Splits at the commas that are outside quotes and brackets, and drops the comment.
std::vector<std::string_view> splitArguments(std::string_view text, const DialectRules& rules);

/// A string between two of any other sign than a quote, as FCC takes: `/text/`. Empty if there is none.
std::string_view delimitedString(std::string_view text, const DialectRules& rules);

} // namespace hexbench::assembler
