#include "core/assembler/keywords.h"

#include "core/assembler/characters.h"

namespace hexbench::assembler {
namespace {

struct Spellings {
    Directive directive;
    std::string_view words;
};

// A word listed without a dot is also accepted with one.
constexpr auto directiveSpellings = std::to_array<Spellings>({
    {Directive::Equate, "EQU .EQU = :="},
    {Directive::Variable, "SET DEFL EVAL"},
    {Directive::TextEquate, "EQM"},
    {Directive::Bytes, "FCB DB .DB DEFB DEFM DM BYTE .BYTE BYT DC DC.B .ASCII .TEXT"},
    {Directive::Characters, "FCC"},
    {Directive::ZeroEndedString, ".ASCIIZ .ASCIZ FCZ FCN"},
    {Directive::MarkedString, "FCS"},
    {Directive::Words, "FDB FCW DW .DW DEFW WORD .WORD DC.W ADR .ADDR"},
    {Directive::HighFirstWords, ".DBYT .DBYTE"},
    {Directive::LongWords, "FQB DC.L LONG .DWORD"},
    {Directive::LowBytes, ".LOBYTES"},
    {Directive::HighBytes, ".HIBYTES"},
    {Directive::HexBytes, "HEX"},
    {Directive::Reserve, "RMB DS DS.B DEFS DFS .RES .BLOCK"},
    {Directive::ReserveWords, "DS.W"},
    {Directive::ReserveLongWords, "DS.L"},
    {Directive::ReserveStructure, ".TAG"},
    {Directive::Zeros, "BSZ RZB ZMB"},
    {Directive::FillCountFirst, ".FILL"},
    {Directive::FillValueFirst, "FILL"},
    {Directive::BinaryInclude, "INCBIN BINCLUDE BIN BINARY"},
    {Directive::Origin, "ORG .ORG"},
    {Directive::Align, "ALIGN"},
    {Directive::Phase, "PHASE RORG"},
    {Directive::Segment, "SEG .SEGMENT"},
    {Directive::UnwrittenSegment, "SEG.U"},
    {Directive::If, "IF IFNE"},
    {Directive::IfZero, "IFN IFEQ"},
    {Directive::IfDefined, "IFDEF IFD IFCONST"},
    {Directive::IfNotDefined, "IFNDEF IFND IFNCONST"},
    {Directive::IfBlank, "IFB .IFBLANK"},
    {Directive::IfNotBlank, "IFNB .IFNBLANK"},
    {Directive::IfSame, "IFC"},
    {Directive::IfDifferent, "IFNC"},
    {Directive::ElseIf, "ELSEIF ELIF"},
    {Directive::Else, "ELSE"},
    {Directive::EndIf, "ENDIF ENDC EIF"},
    {Directive::Macro, "MACRO MAC MACR"},
    {Directive::EndMacro, "ENDM ENDMACRO .ENDMACRO ENDMAC"},
    {Directive::ExitMacro, "EXITM MEXIT .EXITMACRO .EXITMAC"},
    {Directive::Repeat, "REPT REPEAT DUP"},
    {Directive::RepeatEach, "IRP"},
    {Directive::RepeatNextLine, "RPT REP"},
    {Directive::EndRepeat, "ENDR REPEND ENDD .ENDREP .ENDREPEAT"},
    {Directive::Define, ".DEFINE #DEFINE"},
    {Directive::Undefine, ".UNDEF .UNDEFINE"},
    {Directive::Local, "LOCAL"},
    {Directive::PageZeroNames, ".GLOBALZP .EXPORTZP"},
    {Directive::Include, "INCLUDE .INCLUDE LIB LIBRARY"},
    {Directive::IncludeFolder, "INCDIR"},
    {Directive::Processor, "CPU PROCESSOR .SETCPU"},
    {Directive::Option, "OPT OPTION"},
    {Directive::Feature, ".FEATURE"},
    {Directive::MacroPackage, ".MACPACK"},
    {Directive::MapCharacter, ".CHARMAP"},
    {Directive::Assert, "ASSERT"},
    {Directive::Error, "ERROR ERR FATAL FAIL"},
    {Directive::Warning, "WARNING WRN"},
    {Directive::Import, ".IMPORT .IMPORTZP EXTRN EXTERN"},
    {Directive::Dephase, "DEPHASE REND"},
    {Directive::NamedSegment, ".CODE .RODATA .DATA .BSS .ZEROPAGE"},
    {Directive::Subroutine, "SUBROUTINE"},
    {Directive::Procedure, "PROC"},
    {Directive::Scope, ".SCOPE"},
    {Directive::EndScope, "ENDP .ENDPROC .ENDSCOPE"},
    {Directive::Enumeration, ".ENUM"},
    {Directive::EndEnumeration, ".ENDENUM"},
    {Directive::Structure, ".STRUCT"},
    {Directive::EndStructure, ".ENDSTRUCT"},
    {Directive::End, "END"},
    // These shape another assembler's listing, talk to its linker or print to its console.
    {Directive::Ignored,
     "NAM NAME TTL TITLE STTL SUBTTL PAG PAGE NEWPAGE EJECT SPC LIST NOLIST LISTING MACEXP "
     "SETLI SETPG SETDP SYMLEN RELAXED ECHO MESSAGE PUBLIC ASEG .Z80 .P02 .OUT .DEBUGINFO "
     ".LISTBYTES .PAGELEN .PAGELENGTH .SMART .AUTOIMPORT .EXPORT .GLOBAL "
     ".FILEOPT .FOPT .CODES .NOCODES"},
});

struct DialectSigns {
    Dialect dialect;
    std::string_view words;
};

constexpr auto dialectSigns = std::to_array<DialectSigns>({
    {Dialect::Motorola, "NAM TTL OPT SPC MACR"},
    {Dialect::Dasm, "PROCESSOR SEG SEG.U SUBROUTINE DC.B DC.W DS.B DS.W REPEND IFCONST IFNCONST RORG EQM"},
    {Dialect::Ca65, ".SETCPU .RES .ASCIIZ .SEGMENT .ENDMACRO .ENDPROC .FEATURE :="},
    {Dialect::Junior, ".EQU .DB .DW .BLOCK #DEFINE"},
    {Dialect::As, "CPU"},
});

void forEachWord(std::string_view words, const auto& visit) {
    while (!words.empty()) {
        const std::string_view word = words.substr(0, words.find(' '));
        visit(word);
        words = skipBlanks(after(word, words));
    }
}

class KeywordTable {
public:
    KeywordTable() {
        keywords_.reserve(slotCount / 2); // The slots point into it.
        for (const Spellings& spellings : directiveSpellings) {
            forEachWord(spellings.words,
                        [&](std::string_view word) { add(word).directive = spellings.directive; });
        }
        for (const DialectSigns& signs : dialectSigns) {
            forEachWord(signs.words, [&](std::string_view word) { add(word).hint = signs.dialect; });
        }
        for (const Cpu cpu : {Cpu::Mos6502, Cpu::Hd6301, Cpu::Z80}) {
            addMnemonics(cpu);
        }
        addHd6301Spellings();
    }

    const Keyword* find(std::string_view word) const { return slots_[slotOf(word)]; }
    std::span<const Keyword> all() const { return keywords_; }

private:
    static constexpr std::size_t slotCount = 2048;

    std::size_t slotOf(std::string_view word) const {
        std::size_t slot = hashOfName(word) % slotCount;
        while (slots_[slot] != nullptr && !spells(word, slots_[slot]->name)) {
            slot = (slot + 1) % slotCount;
        }
        return slot;
    }

    Keyword& add(std::string_view name) {
        Keyword*& slot = slots_[slotOf(name)];
        if (slot == nullptr) {
            slot = &keywords_.emplace_back(Keyword{.name = name});
        }
        return *slot;
    }

    Keyword& addAlias(Cpu cpu, std::string_view alias, std::string_view mnemonic) {
        const auto index = static_cast<std::size_t>(cpu);
        Keyword& keyword = add(alias);
        keyword.formsByCpu[index] = add(mnemonic).formsByCpu[index];
        return keyword;
    }

    void addMnemonics(Cpu cpu) {
        for (const Opcode& opcode : opcodes(cpu)) {
            if (!opcode.redundant) {
                add(opcode.mnemonic).formsByCpu[static_cast<std::size_t>(cpu)].push_back(&opcode);
            }
        }
        for (const MnemonicAlias& alias : mnemonicAliases(cpu)) {
            addAlias(cpu, alias.alias, alias.mnemonic);
        }
    }

    void addHd6301Spellings() {
        forEachWord(
            "ADC ADD AND ASL ASR BIT CLR CMP COM DEC EOR INC LDA LSL LSR NEG ORA PSH PUL ROL ROR SBC STA "
            "SUB TST",
            [&](std::string_view stem) {
                add(stem).withAccumulator = {find(std::string(stem) + "A"), find(std::string(stem) + "B")};
            });
        addAlias(Cpu::Hd6301, "BCLR", "AIM").bitMask = BitMask::OtherBits;
        addAlias(Cpu::Hd6301, "BSET", "OIM").bitMask = BitMask::Bit;
        addAlias(Cpu::Hd6301, "BTGL", "EIM").bitMask = BitMask::Bit;
        addAlias(Cpu::Hd6301, "BTST", "TIM").bitMask = BitMask::Bit;
    }

    std::vector<Keyword> keywords_;
    std::array<Keyword*, slotCount> slots_{};
};

const KeywordTable& keywordTable() {
    static const KeywordTable table;
    return table;
}

} // namespace

const Keyword* findKeyword(std::string_view word) {
    return keywordTable().find(word);
}

std::span<const Keyword> allKeywords() {
    return keywordTable().all();
}

} // namespace hexbench::assembler
