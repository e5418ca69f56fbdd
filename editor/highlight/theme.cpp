#include "editor/highlight/theme.h"

namespace hexbench {
namespace {

QColor tinted(const QColor& ground, const QColor& tint, int percent) {
    const auto mix = [percent](int from, int to) { return from + (to - from) * percent / 100; };
    return {mix(ground.red(), tint.red()), mix(ground.green(), tint.green()),
            mix(ground.blue(), tint.blue())};
}

} // namespace

Theme::Theme(const QPalette& palette)
    : paper(palette.color(QPalette::Active, QPalette::Base)),
      ink(palette.color(QPalette::Active, QPalette::Text)), dark(paper.lightness() < ink.lightness()),
      faintInk(tinted(paper, ink, 62)), margin(tinted(paper, ink, 4)), rule(tinted(paper, ink, 14)),
      selection(tinted(paper, palette.color(QPalette::Active, QPalette::Highlight), dark ? 42 : 28)),
      error(dark ? 0xFF6B64 : 0xD1242F), warning(dark ? 0xE8B339 : 0xA86A00),
      execution(dark ? 0xFFD23F : 0xFFC400), executionLine(tinted(paper, execution, dark ? 17 : 26)),
      match(dark ? 0xF0A040 : 0xE88A00) {}

TokenLook Theme::style(TokenKind kind) const {
    const auto either = [this](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    switch (kind) {
    case TokenKind::Label: return {.colour = ink, .bold = true};
    case TokenKind::Mnemonic: return {.colour = either(0x0B55B8, 0x7DB8FF), .bold = true};
    case TokenKind::Directive: return {.colour = either(0x8035B5, 0xD2A3FF)};
    case TokenKind::Register: return {.colour = either(0x00707A, 0x5CD3DB)};
    case TokenKind::Number: return {.colour = either(0xA34700, 0xFFB070)};
    case TokenKind::String: return {.colour = either(0xB01E5A, 0xFF9CBB)};
    case TokenKind::Comment: return {.colour = either(0x47734B, 0x8FB88F), .italic = true};
    case TokenKind::Operator: return {.colour = tinted(paper, ink, 75)};
    case TokenKind::Name: break;
    }
    return {.colour = ink};
}

} // namespace hexbench
