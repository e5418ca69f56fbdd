#pragma once

#include "core/assembler/dialect_rules.h"
#include "core/assembler/keywords.h"

namespace hexbench::assembler {

enum class AddressSize : std::uint8_t { Any, Short, Long };

/// A line cut into its fields, which point into the line. Only the operation can tell where its operands end.
struct Statement {
    std::string_view label; ///< Without its colon. A nameless label is `:`, `+`, `-` or a number.
    std::string_view operation;
    std::string_view operands;         ///< The rest of the line, comment included, from its first non-blank.
    const Keyword* mnemonic = nullptr; ///< Null for a directive, a macro or a mistake.
    int line = 0;
    Directive directive = Directive::None;
    AddressSize size = AddressSize::Any; ///< From a suffix, as in `lda.w`.
    char index = 0;                      ///< X or Y, from a suffix such as `lda.wx`.
    bool hasColon = false;

    bool empty() const { return label.empty() && operation.empty(); }
    /// From the first field to the end of the line.
    std::string_view text() const {
        const char* start = label.empty() ? operation.data() : label.data();
        return {start, static_cast<std::size_t>(operands.data() - start) + operands.size()};
    }
};

Statement splitStatement(std::string_view line, const Syntax& syntax);

} // namespace hexbench::assembler
