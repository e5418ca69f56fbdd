#include "app/docks/face_painter.h"

#include "app/controller/picture_image.h"
#include "editor/text/message_text.h"

#include <QPainter>

namespace hexbench {
namespace {

/// Centres `text` in `area`, at `height` pixels or as much less as it takes to fit.
void paintLegend(QPainter& painter, const QRectF& area, std::string_view text, Rgb colour, double height) {
    const QString legend = toQString(text);
    QFont font = painter.font();
    font.setBold(true);
    font.setPixelSize(std::max(1, qRound(height)));
    const double needed = QFontMetricsF(font).size(0, legend).width();
    if (needed > 0.9 * area.width()) {
        font.setPixelSize(std::max(1, static_cast<int>(font.pixelSize() * 0.9 * area.width() / needed)));
    }
    painter.setFont(font);
    painter.setPen(toQColor(colour));
    painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, legend);
}

void paintRounded(QPainter& painter, const QRectF& area, const QBrush& brush, double radius) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawRoundedRect(area, radius, radius);
}

} // namespace

FacePainter::FacePainter(const Face& face, const QRectF& area)
    : face_(face), scale_(std::min(area.width() / face.width, area.height() / face.height)),
      origin_(area.center() - QPointF(face.width, face.height) * scale_ / 2) {}

QRectF FacePainter::place(const Box& box) const {
    return {origin_ + QPointF(box.x, box.y) * scale_, QSizeF(box.width, box.height) * scale_};
}

void FacePainter::paintPlates(QPainter& painter, const std::vector<Plate>& plates) const {
    for (const Plate& plate : plates) {
        paintRounded(painter, place(plate.box), toQColor(plate.colour), plate.cornerRadius * scale_);
        if (!plate.text.empty()) {
            paintLegend(painter, place(plate.box), plate.text, plate.textColour, plate.textHeight * scale_);
        }
    }
}

void FacePainter::paintKey(QPainter& painter, const KeyCap& cap, bool down) const {
    const QRectF outline = place(cap.box);
    const QColor colour = toQColor(cap.colour);
    const double edge = 0.9 * scale_;
    const QRectF top =
        outline.adjusted(edge, down ? 1.8 * edge : 0.4 * edge, -edge, down ? -0.5 * edge : -1.9 * edge);
    QLinearGradient sheen(top.topLeft(), top.bottomLeft());
    sheen.setColorAt(0, down ? colour.darker(150) : colour.lighter(118));
    sheen.setColorAt(1, down ? colour.darker(120) : colour);
    paintRounded(painter, outline, colour.darker(175), 2 * edge);
    paintRounded(painter, top, sheen, 1.6 * edge);

    if (cap.upperLegend.empty()) {
        paintLegend(painter, top, cap.legend, cap.legendColour, 0.56 * top.height());
    } else {
        const double half = top.height() / 2;
        paintLegend(painter, top.adjusted(0, 0, 0, -half), cap.upperLegend, cap.legendColour, 0.8 * half);
        paintLegend(painter, top.adjusted(0, 0.9 * half, 0, 0), cap.legend, cap.legendColour, 0.88 * half);
    }
}

void FacePainter::paintSwitch(QPainter& painter, const KeyCap& cap, bool on) const {
    const QRectF outline = place(cap.box);
    // A flat switch has its legend beside it, and another above it.
    const bool flat = outline.width() > 2.5 * outline.height();
    const double height = flat ? outline.height() : outline.height() / 2;
    const double width = flat ? 2.3 * height : outline.width();
    const QRectF slot(outline.right() - width, outline.bottom() - height, width, height);
    const QRectF left = slot.adjusted(0, 0, -width / 2, 0);
    const QRectF right = left.translated(width / 2, 0);
    paintLegend(painter, flat ? outline.adjusted(0, 0, -width, 0) : outline.adjusted(0, 0, 0, -height),
                cap.legend, cap.legendColour, 0.62 * height);
    paintRounded(painter, slot, on ? QColor(0x1E, 0x6B, 0x30) : QColor(0x18, 0x18, 0x18), scale_);
    paintLegend(painter, on ? left : right, on ? "ON" : "OFF", cap.legendColour, 0.55 * height);
    paintRounded(painter, (on ? right : left).adjusted(scale_ / 2, scale_ / 2, -scale_ / 2, -scale_ / 2),
                 toQColor(cap.colour), scale_);
}

} // namespace hexbench
