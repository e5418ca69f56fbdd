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

} // namespace hexbench
