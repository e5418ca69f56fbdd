#pragma once

#include "emulator/machines/face.h"
#include "emulator/peripherals/picture.h"

#include <QColor>
#include <QImage>
#include <QRectF>

class QPainter;

namespace hexbench {

QColor toQColor(Rgb colour);
QRectF toQRect(const Box& box);

/// Draws a machine's display into `area`, which is in the pixels of an unscaled painter.
void paintPicture(QPainter& painter, const QRectF& area, const Picture& picture, const Face& face);

/// The display as an image, for a screenshot. It needs no window system.
QImage pictureImage(const Picture& picture, const Face& face);

/// The blank dots at each side of a printer's paper.
inline constexpr int paperMargin = 8;
/// A stretch of that paper, black on white, with one pixel for each dot.
QImage paperStrip(const DotPicture& paper);
/// The same enlarged, and with margins all round, to be saved.
QImage paperImage(const DotPicture& paper);

} // namespace hexbench
