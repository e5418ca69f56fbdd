#pragma once

#include "core/epsp/frame.h"

#include <QColor>
#include <QIcon>
#include <QPalette>

namespace hexbench {

/// For lines and text on the palette's base colour.
QColor levelColour(epsp::Level level, const QPalette& palette);
/// The base colour with a wash of that.
QColor levelBackground(epsp::Level level, const QPalette& palette);
/// Each level has a shape of its own: a crossed disc, a triangle, a ring. None is blank.
QIcon levelIcon(epsp::Level level);

} // namespace hexbench
