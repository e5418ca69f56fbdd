#pragma once

#include "core/base/program.h"
#include "editor/language.h"

#include <QString>

namespace hexbench {

class SourceEditor;

/// The token at a place in the editor.
struct TokenAt {
    TokenAt(const SourceEditor& editor, std::size_t offset);

    std::string_view text() const { return token ? textOf(*token, lineText) : std::string_view(); }
    bool is(TokenKind kind) const { return token && token->kind == kind; }

    int line;
    std::string lineText;
    std::optional<LineToken> token; ///< Just after a name, that name.
};

/// The symbol or macro of the shown build that a token names; null if none.
const Symbol* symbolAt(const SourceEditor& editor, const TokenAt& at);

/// Where a symbol is written, definitions included. In hex-label source, that is where its number is.
std::vector<SymbolUse> usesOf(const Program& program, const Symbol& symbol, Language language);

/// The symbol that the assembler makes of a hex label's two digits.
std::string hexLabelName(std::string_view number);

Position definitionOf(const Program& program, const Symbol& symbol);
/// The name as its definition spells it, so without the owner of a local one.
std::string writtenName(const Program& program, const Symbol& symbol);

QString valueText(Cpu cpu, std::int32_t value);
/// HTML that gives a symbol's value, where it is defined and the comments there.
QString symbolCard(const Program& program, const Symbol& symbol);
/// Comment lines as HTML that keeps their layout.
QString commentsHtml(const std::vector<std::string>& lines);

} // namespace hexbench
