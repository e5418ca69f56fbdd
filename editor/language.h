#pragma once

#include "core/assembler/line_tokens.h"

namespace hexbench {

/// What a source is written in.
struct Language {
    Cpu cpu = Cpu::Mos6502;
    bool hexLabels = false;         ///< A `.hxl` file.
    std::optional<Dialect> dialect; ///< As the assembler found it; none for the CPU's usual one.

    bool operator==(const Language&) const = default;
};

/// One line, split as that language's assembler splits it.
std::vector<LineToken> tokensOf(std::string_view line, Language language);

inline std::string_view textOf(const LineToken& token, std::string_view line) {
    return line.substr(token.offset, token.size);
}

} // namespace hexbench
