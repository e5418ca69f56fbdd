#include "editor/margin/margin.h"

#include "editor/margin/signs.h"
#include "editor/scintilla.h"
#include "editor/source_editor.h"

#include <QCoreApplication>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

#include <cmath>

namespace hexbench {

using namespace scintilla;

Margin::Margin(SourceEditor& editor) : QWidget(&editor), editor_(editor) {
    setObjectName("margin");
    setAccessibleName(tr("Breakpoints, addresses, bytes and cycles"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setCursor(Qt::PointingHandCursor);
}

void Margin::fit() {
    constexpr qreal fontScale = 0.88;
    const auto points =
        static_cast<qreal>(send(editor_, Sci::SCI_STYLEGETSIZEFRACTIONAL, Sci::STYLE_DEFAULT)) /
        int{Sci::SC_FONT_SIZE_MULTIPLIER};
    textFont_ = editor_.font();
    textFont_.setPointSizeF(std::max(2.0, points + static_cast<qreal>(send(editor_, Sci::SCI_GETZOOM))) *
                            fontScale);
    const qreal digit = QFontMetricsF(textFont_).horizontalAdvance('0');
    qreal left = digit / 3;
    const auto next = [&left, digit](qreal width, qreal digitsAfter) {
        const Column column{left, width};
        left += width + digit * digitsAfter;
        return column;
    };
    const auto lineDigits = std::max<qsizetype>(3, QString::number(editor_.lines()).size());
    marks_ = next(lineHeight(), 0);
    number_ = next(digit * static_cast<qreal>(lineDigits), 0.3);
    sign_ = next(lineHeight(), 0.3);
    const bool hex = editor_.language().hexLabels;
    typedAddress_ = hex ? next(digit * 4, 1.2) : Column();
    address_ = next(digit * 4, 1.2);
    bytes_ = next(digit * 3 * static_cast<qreal>(byteColumns()), 0.3);
    cycles_ = next(digit * (editor_.language().cpu == Cpu::Z80 ? 5 : 3), 0.8);
    // A target stands in the statement's column, where a short `JSR LAB11` leaves room.
    statement_ = hex ? next(digit * 15, 0.8) : Column();
    const QRect frame = editor_.contentsRect();
    setGeometry(frame.left(), frame.top(), static_cast<int>(std::ceil(left)), frame.height());
    update();
}

std::size_t Margin::byteColumns() const {
    return editor_.language().cpu == Cpu::Z80 ? 4 : 3;
}

bool Margin::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const int line = lineAtHeight(help->y());
        const QRect row(0, (line - visibleLines(editor_).first) * lineHeight(), width(), lineHeight());
        QToolTip::showText(help->globalPos(), editor_.marginHint(line), this, row);
        return true;
    }
    return QWidget::event(event);
}

void Margin::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), editor_.theme().margin);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(textFont_);
    const LineRange visible = visibleLines(editor_);
    QRectF area(0, 0, width(), lineHeight());
    for (int line = visible.first; line <= visible.last; ++line) {
        paintRow(painter, area, line);
        area.translate(0, area.height());
    }
    painter.fillRect(width() - 1, 0, 1, height(), editor_.theme().rule);
}

void Margin::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        editor_.toggleBreakpoint(lineAtHeight(event->position().toPoint().y()));
    }
}

void Margin::wheelEvent(QWheelEvent* event) {
    QCoreApplication::sendEvent(editor_.viewport(), event);
}

int Margin::lineHeight() const {
    return std::max(1, static_cast<int>(send(editor_, Sci::SCI_TEXTHEIGHT)));
}

int Margin::lineAtHeight(int y) const {
    return visibleLines(editor_).first + y / lineHeight();
}

void Margin::paintRow(QPainter& painter, const QRectF& area, int line) const {
    const Theme& theme = editor_.theme();
    const MarginRow row = editor_.marginRow(line);
    if (row.executing) {
        painter.fillRect(area, theme.executionLine);
    }
    const auto write = [&](const Column& column, Qt::Alignment side, const QString& text, const QColor& ink) {
        painter.setPen(ink);
        painter.drawText(column.in(area), static_cast<int>(side | Qt::AlignVCenter), text);
    };
    const QColor& ink = row.executing || line == editor_.cursorLine() ? theme.ink : theme.faintInk;
    write(number_, Qt::AlignRight, QString::number(line), ink);
    write(typedAddress_, Qt::AlignLeft, row.text.typedAddress, ink);
    write(address_, Qt::AlignLeft, row.text.address, theme.style(TokenKind::Register).colour);
    write(bytes_, Qt::AlignLeft, row.text.bytes, ink);
    // A macro's total may be wider than the column. The hint has it.
    const bool fits = QFontMetricsF(textFont_).horizontalAdvance(row.text.cycles) <= cycles_.width + 1;
    write(cycles_, Qt::AlignRight, fits ? row.text.cycles : QStringLiteral("…"),
          theme.style(TokenKind::Directive).colour);
    write(statement_, Qt::AlignLeft, row.text.statement, theme.ink);
    if (!row.text.target.isEmpty()) {
        write(statement_, Qt::AlignRight, "→" + row.text.target, theme.style(TokenKind::Register).colour);
    }

    if (row.breakpoint) {
        paintSign(painter, marks_.in(area), Sign::Breakpoint, theme);
    }
    if (row.executing) {
        paintSign(painter, marks_.in(area), Sign::Execution, theme);
    }
    if (row.problem) {
        paintSign(painter, sign_.in(area), *row.problem == Severity::Error ? Sign::Error : Sign::Warning,
                  theme);
    } else if (row.stale) {
        paintSign(painter, sign_.in(area), Sign::Stale, theme);
    }
}

} // namespace hexbench
