#include "editor/margin/signs.h"

#include <QPainter>

namespace hexbench {
namespace {

/// Signs are drawn on a square this wide, around its centre.
constexpr qreal signGrid = 16;

QPen signPen(const QColor& colour, qreal width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintArrow(QPainter& painter, const Theme& theme) {
    painter.setPen(signPen(QColor(0x4A3800), 0.9));
    painter.setBrush(theme.execution);
    painter.drawPolygon(
        QPolygonF({{-6.5, -1.8}, {0, -1.8}, {0, -4.8}, {6.5, 0}, {0, 4.8}, {0, 1.8}, {-6.5, 1.8}}));
}

void paintCross(QPainter& painter, const Theme& theme) {
    painter.setBrush(theme.error);
    painter.drawRoundedRect(QRectF(-5, -5, 10, 10), 2, 2);
    painter.setPen(signPen(theme.paper, 1.5));
    painter.drawLines({QLineF(-2.2, -2.2, 2.2, 2.2), QLineF(-2.2, 2.2, 2.2, -2.2)});
}

void paintTriangle(QPainter& painter, const Theme& theme) {
    painter.setPen(signPen(theme.warning, 1.2));
    painter.setBrush(theme.warning);
    painter.drawPolygon(QPolygonF({{0, -5}, {5.4, 4.6}, {-5.4, 4.6}}));
    painter.setPen(signPen(theme.paper, 1.4));
    painter.drawLine(QLineF(0, -1.8, 0, 0.9));
    painter.drawPoint(QPointF(0, 3.2));
}

void paintUnequal(QPainter& painter, const Theme& theme) {
    painter.setPen(signPen(theme.warning, 1.4));
    painter.drawLines({QLineF(-4, -1.8, 4, -1.8), QLineF(-4, 1.8, 4, 1.8), QLineF(2, -4.6, -2, 4.6)});
}

} // namespace

void paintSign(QPainter& painter, const QRectF& square, Sign sign, const Theme& theme) {
    painter.save();
    painter.translate(square.center());
    painter.scale(square.height() / signGrid, square.height() / signGrid);
    painter.setPen(Qt::NoPen);
    switch (sign) {
    case Sign::Breakpoint:
        painter.setBrush(theme.error);
        painter.drawEllipse(QPointF(), 5.8, 5.8);
        break;
    case Sign::Execution: paintArrow(painter, theme); break;
    case Sign::Error: paintCross(painter, theme); break;
    case Sign::Warning: paintTriangle(painter, theme); break;
    case Sign::Stale: paintUnequal(painter, theme); break;
    }
    painter.restore();
}

} // namespace hexbench
