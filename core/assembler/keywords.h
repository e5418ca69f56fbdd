#pragma once

#include "core/assembler/dialect.h"
#include "core/isa/opcode.h"

#include <vector>

namespace hexbench::assembler {

enum class Directive : std::uint8_t {
    None,
    // Those that define their label
    Equate,
    Variable,
    TextEquate,
    // Data
    Bytes,
    Characters,
    ZeroEndedString,
    MarkedString,
    Words,
    HighFirstWords,
    LongWords,
    LowBytes,
    HighBytes,
    HexBytes,
    Reserve,
    ReserveWords,
    ReserveLongWords,
    ReserveStructure,
    Zeros,
    FillCountFirst,
    FillValueFirst,
    BinaryInclude,
    // Addresses
    Origin,
    Align,
    Phase,
    Segment,
    UnwrittenSegment,
    // Conditions
    If,
    IfZero,
    IfDefined,
    IfNotDefined,
    IfBlank,
    IfNotBlank,
    IfSame,
    IfDifferent,
    ElseIf,
    // Others that take operands
    Macro,
    Repeat,
    RepeatEach,
    RepeatNextLine,
    Define,
    Undefine,
    Local,
    PageZeroNames,
    Include,
    IncludeFolder,
    Processor,
    Option,
    Feature,
    MacroPackage,
    MapCharacter,
    Assert,
    Warning,
    Import,
    Ignored,
    // Those that can stand alone on a line
    Else,
    EndIf,
    EndMacro,
    EndRepeat,
    ExitMacro,
    Dephase,
    NamedSegment,
    Subroutine,
    Procedure,
    Scope,
    EndScope,
    Enumeration,
    EndEnumeration,
    Structure,
    EndStructure,
    Error,
    End,
};

constexpr bool isAmong(Directive directive, Directive first, Directive last) {
    return directive >= first && directive <= last;
}
constexpr bool definesItsLabel(Directive directive) {
    return isAmong(directive, Directive::Equate, Directive::TextEquate) || directive == Directive::Macro;
}
constexpr bool placesData(Directive directive) {
    return isAmong(directive, Directive::Bytes, Directive::BinaryInclude);
}
constexpr bool opensCondition(Directive directive) {
    return isAmong(directive, Directive::If, Directive::IfDifferent);
}
constexpr bool canStandAlone(Directive directive) {
    return directive >= Directive::Else;
}

/// How Hitachi's BCLR, BSET, BTGL and BTST turn a bit number into the mask of AIM, OIM, EIM and TIM.
enum class BitMask : std::uint8_t { None, Bit, OtherBits };

/// A word that can stand in the operation field.
struct Keyword {
    std::string_view name; ///< Upper case.
    Directive directive = Directive::None;
    std::optional<Dialect> hint; ///< The dialect that this spelling points to.
    std::array<std::vector<const Opcode*>, 3> formsByCpu;
    /// What a following A or B makes of it on the HD6301: LDAA and LDAB for LDA.
    std::array<const Keyword*, 2> withAccumulator{};
    BitMask bitMask = BitMask::None;

    std::span<const Opcode* const> forms(Cpu cpu) const { return formsByCpu[static_cast<std::size_t>(cpu)]; }
    bool isMnemonic(Cpu cpu) const {
        return !forms(cpu).empty() || (cpu == Cpu::Hd6301 && withAccumulator[0] != nullptr);
    }
};

/// The keyword of exactly this spelling, in any letter case, or null.
const Keyword* findKeyword(std::string_view word);

std::span<const Keyword> allKeywords();

} // namespace hexbench::assembler
