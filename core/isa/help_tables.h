#pragma once

#include "core/base/message.h"
#include "core/isa/opcode.h"

namespace hexbench {

/// Describes an instruction, or a family of them. The first row that fits an opcode counts.
struct HelpRow {
    /// Letters in brackets make a family: `LD[AXY]` is LDA, LDX and LDY, and the letter is the effect's `%1`.
    std::string_view mnemonic;
    /// A sign for each flag: `-` kept, `*` changed, `0` cleared, `1` set, `?` undefined.
    std::string_view flags;
    MessageId effect;
    bool (*fits)(const Opcode&) = nullptr; ///< Narrows the row to some operands.
};

struct HelpTable {
    std::array<std::string_view, 6> flagNames;
    std::span<const HelpRow> rows;
};

HelpTable mos6502Help();
HelpTable hd6301Help();
HelpTable z80Help();

} // namespace hexbench
