#include "app/window/themes.h"

#include <QApplication>
#include <QPalette>
#include <QStyle>

namespace hexbench {
namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& faint,
                   const QColor& link) {
    QPalette palette(window, window);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, faint);
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::PlaceholderText, faint);
    palette.setColor(QPalette::Link, link);
    palette.setColor(QPalette::Highlight, QColor(0x2A6FB8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

void applyColourScheme(ColourScheme scheme) {
    static const QString systemStyle = QApplication::style()->name();
    // Native styles ignore much of a palette.
    const QString style = scheme == ColourScheme::System ? systemStyle : "fusion";
    if (QApplication::style()->name() != style) {
        QApplication::setStyle(style);
    }
    switch (scheme) {
    case ColourScheme::System: QApplication::setPalette(QPalette()); break;
    case ColourScheme::Light:
        QApplication::setPalette(paletteOf(0xEFEFEF, 0xFFFFFF, 0x1B1E23, 0x767B83, 0x0B57B0));
        break;
    case ColourScheme::Dark:
        QApplication::setPalette(paletteOf(0x2D3036, 0x1E2126, 0xE3E5E8, 0x8D939C, 0x7DB8F7));
        break;
    }
}

} // namespace hexbench
