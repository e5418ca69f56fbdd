#pragma once

#include <QColor>
#include <QPalette>

namespace hexbench {

/// The palette's base colour with a wash of amber: behind values that have just changed, and behind notices.
inline QColor attentionBackground(const QPalette& palette) {
    const QColor base = palette.color(QPalette::Base);
    const QColor amber(0xFF, 0xB3, 0x00);
    const auto mix = [](int under, int over) { return (2 * under + over) / 3; };
    return {mix(base.red(), amber.red()), mix(base.green(), amber.green()), mix(base.blue(), amber.blue())};
}

} // namespace hexbench
