#include "app/docks/inspector/waveform_view.h"

#include "app/docks/inspector/fault_marks.h"
#include "core/base/hex.h"
#include "core/epsp/bursts.h"
#include "editor/text/message_text.h"

#include <QLocale>
#include <QPainter>

namespace hexbench {
namespace {

constexpr int idleWidth = 8;

} // namespace

WaveformView::WaveformView(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Waveform"));
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void WaveformView::setByte(const std::optional<LineEvent>& byte) {
    bits_ = byte ? epsp::waveformOf(*byte) : std::vector<epsp::WaveBit>();
    caption_ = tr("Select a frame, and then a byte to see its bits.");
    QStringList levels;
    for (const epsp::WaveBit& bit : bits_) {
        levels +=
            (bit.faulty ? tr("%1 %2 (wrong)") : tr("%1 %2")).arg(translated(bit.label)).arg(bit.high ? 1 : 0);
    }
    if (byte && !bits_.empty()) {
        caption_ = tr("$%1 · %2 bps, %3 · %4 µs a bit")
                       .arg(toQString(toHex(byte->data, 2)), QLocale().toString(byte->details.format.baud),
                            toQString(epsp::characterFormatText(byte->details.format)),
                            QLocale().toString(static_cast<double>(bits_.front().end) / 1000, 'f', 0));
    }
    setAccessibleDescription(levels.join(", "));
    update();
}

int WaveformView::edge(std::size_t bit) const {
    return idleWidth + (width() - 2 * idleWidth) * static_cast<int>(bit) / static_cast<int>(bits_.size());
}

void WaveformView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int line = fontMetrics().height();
    if (bits_.empty()) {
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(rect(), Qt::AlignCenter | Qt::TextWordWrap, caption_);
        return;
    }
    painter.setPen(palette().color(QPalette::Text));
    painter.drawText(QRect(0, 2, width(), line), Qt::AlignCenter,
                     fontMetrics().elidedText(caption_, Qt::ElideRight, width()));
    const bool hasParity = std::any_of(bits_.begin(), bits_.end(), [](const epsp::WaveBit& bit) {
        return bit.role == epsp::BitRole::Parity;
    });
    const QRect trace(0, line + 8, width(),
                      std::clamp(height() - (hasParity ? 3 : 2) * line - 14, line, 3 * line));
    for (std::size_t index = 0; index < bits_.size(); ++index) {
        paintCell(painter, index, trace);
    }
    paintTrace(painter, trace);
}

void WaveformView::paintCell(QPainter& painter, std::size_t index, const QRect& trace) const {
    const epsp::WaveBit& bit = bits_[index];
    const QRect cell(edge(index), trace.top(), edge(index + 1) - edge(index), trace.height());
    const epsp::Level level = bit.faulty ? epsp::Level::Error : epsp::Level::None;
    QColor shade = palette().color(QPalette::Text);
    shade.setAlpha(22);
    if (bit.faulty || bit.role != epsp::BitRole::Data) {
        painter.fillRect(cell, bit.faulty ? levelBackground(level, palette()) : shade);
    }
    shade.setAlpha(60);
    painter.fillRect(cell.left(), cell.top(), 1, cell.height() + 4, shade);
    painter.setFont(font());
    painter.setPen(levelColour(level, palette()));
    painter.drawText(cell, Qt::AlignCenter, QString(bit.high ? "1" : "0") + (bit.faulty ? "!" : ""));
    paintLabel(painter, index, trace.bottom() + 4);
}

/// Two stop bits share a label, and the parity bit's has a row of its own.
void WaveformView::paintLabel(QPainter& painter, std::size_t index, int top) const {
    const epsp::WaveBit& bit = bits_[index];
    const bool stop = bit.role == epsp::BitRole::Stop;
    if (stop && bits_[index - 1].role == epsp::BitRole::Stop) {
        return;
    }
    const int line = fontMetrics().height();
    QRect area(edge(index), top, edge(stop ? bits_.size() : index + 1) - edge(index), line);
    const QString label = translated(bit.label);
    const double fit = (area.width() + 2.0) / std::max(fontMetrics().horizontalAdvance(label), 1);
    if (bit.role == epsp::BitRole::Parity) {
        painter.drawLine(area.center().x(), top, area.center().x(), top + line);
        area.translate(0, line);
    } else if (fit < 1 && font().pointSizeF() > 0) {
        QFont small = font();
        small.setPointSizeF(small.pointSizeF() * std::max(0.6, fit));
        painter.setFont(small);
    }
    painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, label);
}

void WaveformView::paintTrace(QPainter& painter, const QRect& trace) const {
    QPolygon points({QPoint(0, trace.top()), QPoint(edge(0), trace.top())});
    for (std::size_t index = 0; index < bits_.size(); ++index) {
        const int y = bits_[index].high ? trace.top() : trace.bottom();
        points << QPoint(edge(index), y) << QPoint(edge(index + 1), y);
    }
    points << QPoint(edge(bits_.size()), trace.top()) << QPoint(width(), trace.top());
    painter.setPen(
        QPen(levelColour(epsp::Level::Note, palette()), 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
    painter.drawPolyline(points);
}

} // namespace hexbench
