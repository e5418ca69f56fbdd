#include "core/assembler/dialect_rules.h"

#include "core/base/text.h"

namespace hexbench {
namespace assembler {
namespace {

using enum Operator;

/// Ranks go from the loosest to the tightest. Operators that are not listed bind tighter than all.
constexpr Precedence ranked(std::initializer_list<std::initializer_list<Operator>> ranks) {
    Precedence precedence{};
    precedence.fill(static_cast<std::uint8_t>(ranks.size() + 1));
    std::uint8_t level = 0;
    for (const auto& rank : ranks) {
        ++level;
        for (const Operator member : rank) {
            precedence[static_cast<std::size_t>(member)] = level;
        }
    }
    return precedence;
}

// clang-format off
constexpr Precedence cPrecedence = ranked({
    {LogicalOr}, {LogicalXor}, {LogicalAnd}, {Or}, {Xor}, {And}, {Equal, NotEqual},
    {Less, LessOrEqual, Greater, GreaterOrEqual}, {ShiftLeft, ShiftRight}, {Add, Subtract},
    {Multiply, Divide, Remainder}});

constexpr Precedence asPrecedence = ranked({
    {Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual}, {LogicalXor}, {LogicalOr}, {LogicalAnd},
    {Add, Subtract}, {Multiply, Divide, Remainder}, {Power}, {Xor}, {Or}, {And}, {ShiftLeft, ShiftRight}});

constexpr Precedence ca65Precedence = ranked({
    {LogicalNot}, {LogicalOr}, {LogicalAnd, LogicalXor},
    {Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual}, {Add, Subtract, Or},
    {Multiply, Divide, Remainder, And, Xor, ShiftLeft, ShiftRight}});

constexpr Precedence zilogPrecedence = ranked({
    {LowByte, HighByte}, {LogicalOr, LogicalXor}, {LogicalAnd}, {Or, Xor}, {And}, {Complement, LogicalNot},
    {Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual}, {Add, Subtract},
    {Multiply, Divide, Remainder, ShiftLeft, ShiftRight}});
// clang-format on

// In the order of Dialect.
constexpr std::array<DialectRules, allDialects.size()> dialectRules{{
    {.name = "as",
     .title = TRANSLATABLE("Assembler", "AS (HX-20 manual, LDAA)"),
     .precedence = asPrecedence,
     .shortForward = true,
     .dottedLabels = true,
     .localMacroLabels = true,
     .escapes = true,
     .atIsOctal = true,
     .caretIsPower = true,
     .anglesSetSize = true,
     .accumulatorWord = true},
    {.name = "motorola",
     .title = TRANSLATABLE("Assembler", "Motorola (HX-20 manual, LDA A)"),
     .precedence = cPrecedence,
     .parameterMark = '\\',
     .bareComments = true,
     .labelColumn = true,
     .dottedLabels = true,
     .openCharacters = true,
     .atIsOctal = true,
     .anglesSetSize = true,
     .accumulatorWord = true},
    {.name = "a09",
     .title = TRANSLATABLE("Assembler", "A09"),
     .precedence = cPrecedence,
     .parameterMark = '&',
     .bareComments = true,
     .labelColumn = true,
     .dottedLabels = true,
     .digitLabels = true,
     .openCharacters = true,
     .atIsOctal = true,
     .anglesSetSize = true,
     .accumulatorWord = true,
     .truncates = true},
    {.name = "dasm",
     .title = TRANSLATABLE("Assembler", "dasm"),
     .precedence = cPrecedence,
     .letterCase = LetterCase::Matters,
     .parameterMark = '{',
     .shortForward = true,
     .labelColumn = true,
     .dottedLabels = true,
     .subroutines = true,
     .openCharacters = true,
     .zeroIsOctal = true},
    {.name = "ca65",
     .title = TRANSLATABLE("Assembler", "ca65"),
     .precedence = ca65Precedence,
     .letterCase = LetterCase::Matters,
     .dotsAreReserved = true,
     .locationMovesInLists = true},
    {.name = "junior",
     .title = TRANSLATABLE("Assembler", "Junior (.EQU, .DB)"),
     .precedence = cPrecedence,
     .letterCase = LetterCase::MattersOnClash,
     .shortForward = true,
     .escapes = true},
    {.name = "zilog",
     .title = TRANSLATABLE("Assembler", "Zilog"),
     .precedence = zilogPrecedence,
     .letterCase = LetterCase::MattersOnClash,
     .truth = -1,
     .escapes = true,
     .intelWords = true,
     .truncates = true},
}};

} // namespace

const DialectRules& rulesOf(Dialect dialect) {
    return dialectRules[static_cast<std::size_t>(dialect)];
}

} // namespace assembler

std::string_view dialectName(Dialect dialect) {
    return assembler::rulesOf(dialect).name;
}

std::optional<Dialect> dialectNamed(std::string_view name) {
    for (const Dialect dialect : allDialects) {
        if (equalIgnoringCase(name, dialectName(dialect))) {
            return dialect;
        }
    }
    return std::nullopt;
}

MessageId dialectTitle(Dialect dialect) {
    return assembler::rulesOf(dialect).title;
}

} // namespace hexbench
