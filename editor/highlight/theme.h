#pragma once

#include "core/assembler/line_tokens.h"

#include <QColor>
#include <QPalette>

#include <array>

namespace hexbench {

inline constexpr std::array allTokenKinds{TokenKind::Label,    TokenKind::Mnemonic, TokenKind::Directive,
                                          TokenKind::Register, TokenKind::Name,     TokenKind::Number,
                                          TokenKind::String,   TokenKind::Operator, TokenKind::Comment};

struct TokenLook {
    QColor colour;
    bool bold = false;
    bool italic = false;
};

/// The editor's colours. Paper and ink are the palette's, and the rest is chosen to be read on that paper.
struct Theme {
    explicit Theme(const QPalette& palette = QPalette(Qt::white));

    TokenLook style(TokenKind kind) const;

    QColor paper;
    QColor ink;
    bool dark;
    QColor faintInk;
    QColor margin;
    QColor rule;
    QColor selection;
    QColor error;
    QColor warning;
    QColor execution;
    QColor executionLine;
    QColor match;
};

} // namespace hexbench
