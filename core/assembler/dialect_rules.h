#pragma once

#include "core/assembler/dialect.h"
#include "core/base/types.h"

namespace hexbench::assembler {

enum class Operator : std::uint8_t {
    // Binary
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Xor,
    Or,
    LogicalAnd,
    LogicalXor,
    LogicalOr,
    Power,
    // Unary
    LogicalNot,
    LowByte,
    HighByte,
    BankByte,
    Complement,
    Negate,
    Identity,
};

/// How tightly each operator binds; higher is tighter, and the least is 1.
using Precedence = std::array<std::uint8_t, static_cast<std::size_t>(Operator::Identity) + 1>;

enum class LetterCase : std::uint8_t {
    Ignored,
    Matters,
    MattersOnClash, ///< Ignored, unless the source defines two names that differ in nothing else.
};

/// Where dialects disagree. What only one of them has, and no other reads differently, all of them accept.
struct DialectRules {
    std::string_view name;
    MessageId title;
    Precedence precedence{};
    LetterCase letterCase = LetterCase::Ignored;
    std::int32_t truth = 1;       ///< The value of a comparison that holds.
    char parameterMark = 0;       ///< Opens a numbered macro parameter: `{1}`, `&1` or `\1`.
    bool shortForward = false;    ///< A forward reference to page zero takes the short form.
    bool bareComments = false;    ///< Whatever follows a complete statement and a blank is a comment.
    bool labelColumn = false;     ///< A word in the first column is a label even if it spells an instruction.
    bool dottedLabels = false;    ///< A lone `.word` in the first column is a label and no directive.
    bool dotsAreReserved = false; ///< A dotted word with no colon is never a label.
    bool subroutines = false;     ///< `.name` is local to a SUBROUTINE and not to the last label.
    bool localMacroLabels = false; ///< Every label in a macro or a repeat is local to one expansion.
    bool digitLabels = false;      ///< `1` is a label, and `1B` and `1F` refer to it.
    bool openCharacters = false;   ///< `'A` needs no closing quote, so a later quote may open another.
    bool escapes = false;          ///< A backslash in a string starts an escape.
    bool atIsOctal = false;        ///< `@17`
    bool zeroIsOctal = false;      ///< `017`
    bool intelWords = false;       ///< HIGH, LOW and NOT are operators; `#1F` and `&H1F` are numbers.
    bool caretIsPower = false;     ///< And `!` is exclusive or, and `#` the remainder.
    bool anglesSetSize = false;    ///< On the HD6301, `<` and `>` ask for direct and extended addressing.
    bool accumulatorWord = false;  ///< On the HD6301, A, B and X name registers wherever they can: `LDA A X`.
    bool truncates = false;        ///< A value that is too large is a warning, and its low bits are used.
    bool locationMovesInLists =
        false; ///< In a list of data, `*` is the address of the item, not of the line.
};

const DialectRules& rulesOf(Dialect dialect);

/// All that decides how a line is read.
struct Syntax {
    Cpu cpu;
    const DialectRules& rules;
};

} // namespace hexbench::assembler
