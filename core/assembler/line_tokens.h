#pragma once

#include "core/assembler/dialect.h"
#include "core/base/types.h"

#include <string_view>
#include <vector>

namespace hexbench {

enum class TokenKind : std::uint8_t {
    Label, ///< Where a name is defined.
    Mnemonic,
    Directive,
    Register,
    Name, ///< Where a name is used.
    Number,
    String,
    Operator,
    Comment,
};

/// A stretch of a line, in bytes of its UTF-8 text.
struct LineToken {
    TokenKind kind = TokenKind::Name;
    std::size_t offset = 0;
    std::size_t size = 0;

    bool operator==(const LineToken&) const = default;
};

/// Splits one line of mnemonic source as the assembler does, for colouring and for editing commands. `LDA A`
/// is one mnemonic. With no dialect, the line is read in the way that suits most sources for the CPU.
std::vector<LineToken> tokenizeLine(std::string_view line, Cpu cpu, std::optional<Dialect> dialect = {});

} // namespace hexbench
