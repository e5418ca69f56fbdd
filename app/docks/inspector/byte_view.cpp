#include "app/docks/inspector/byte_view.h"

#include "app/docks/inspector/fault_marks.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QFontDatabase>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

namespace hexbench {
namespace {

// In characters.
constexpr int offsetWidth = 4;
constexpr int hexCellWidth = 3;

} // namespace

ByteView::ByteView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setAccessibleName(tr("Bytes"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ByteView::setBytes(std::vector<LineEvent> bytes) {
    std::erase_if(bytes,
                  [](const LineEvent& event) { return event.details.kind != LineEventKind::Character; });
    const bool sameFrame = !bytes.empty() && !bytes_.empty() && bytes.front() == bytes_.front();
    bytes_ = std::move(bytes);
    markStart_ = markEnd_ = 0;
    fitScrollBar();
    setCurrent(sameFrame && current_ < bytes_.size() ? current_ : 0);
}

void ByteView::mark(std::size_t offset, std::size_t length) {
    markStart_ = std::min(offset, bytes_.size());
    markEnd_ = std::min(offset + length, bytes_.size());
    if (markStart_ < markEnd_ && (current_ < markStart_ || current_ >= markEnd_)) {
        setCurrent(markStart_);
    }
    viewport()->update();
}

std::vector<Byte> ByteView::markedBytes() const {
    std::vector<Byte> marked;
    for (std::size_t offset = markStart_; offset < markEnd_; ++offset) {
        marked.push_back(bytes_[offset].data);
    }
    return marked;
}

std::optional<LineEvent> ByteView::currentByte() const {
    return current_ < bytes_.size() ? std::optional(bytes_[current_]) : std::nullopt;
}

void ByteView::setCurrent(std::size_t offset) {
    current_ = offset;
    const int row = static_cast<int>(offset) / bytesPerRow();
    QScrollBar* bar = verticalScrollBar();
    bar->setValue(std::clamp(bar->value(), row - bar->pageStep() + 1, row));
    setAccessibleDescription(offset < bytes_.size() ? tr("Byte %1 of %2 is %3")
                                                          .arg(offset + 1)
                                                          .arg(bytes_.size())
                                                          .arg(toQString(toHex(bytes_[offset].data, 2)))
                                                    : QString());
    viewport()->update();
    emit currentByteChanged();
}

int ByteView::widthFor(int bytesPerRow) const {
    return (offsetWidth + (hexCellWidth + 1) * bytesPerRow + 2) * fontMetrics().horizontalAdvance('0');
}

int ByteView::bytesPerRow() const {
    const int room = width() - verticalScrollBar()->sizeHint().width();
    return room >= widthFor(16) ? 16 : room >= widthFor(8) ? 8 : 4;
}

QSize ByteView::sizeHint() const {
    return {widthFor(8) + verticalScrollBar()->sizeHint().width(), 6 * rowHeight()};
}

QRect ByteView::areaOf(std::size_t offset) const {
    const int place = static_cast<int>(offset);
    const int character = fontMetrics().horizontalAdvance('0');
    return {(offsetWidth + place % bytesPerRow() * hexCellWidth) * character,
            (place / bytesPerRow() - verticalScrollBar()->value()) * rowHeight() + 2,
            hexCellWidth * character, rowHeight()};
}

QRect ByteView::textAreaOf(std::size_t offset) const {
    const int character = fontMetrics().horizontalAdvance('0');
    const int column =
        offsetWidth + bytesPerRow() * hexCellWidth + 1 + static_cast<int>(offset) % bytesPerRow();
    return {column * character, areaOf(offset).top(), character, rowHeight()};
}

void ByteView::fitScrollBar() {
    const int rows = (static_cast<int>(bytes_.size()) + bytesPerRow() - 1) / bytesPerRow();
    const int page = std::max((viewport()->height() - 2) / rowHeight(), 1);
    verticalScrollBar()->setPageStep(page);
    verticalScrollBar()->setRange(0, std::max(rows - page, 0));
}

void ByteView::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

void ByteView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    for (std::size_t offset = 0; offset < bytes_.size(); ++offset) {
        const QRect area = areaOf(offset);
        if (!area.intersects(viewport()->rect())) {
            continue;
        }
        if (static_cast<int>(offset) % bytesPerRow() == 0) {
            painter.setFont(font());
            painter.setPen(palette().color(QPalette::PlaceholderText));
            painter.drawText(QRect(0, area.top(), area.left(), area.height()), Qt::AlignCenter,
                             toQString(toHex(static_cast<unsigned>(offset), 3)));
        }
        paintByte(painter, offset);
    }
}

void ByteView::paintByte(QPainter& painter, std::size_t offset) const {
    const LineEvent& byte = bytes_[offset];
    const bool marked = offset >= markStart_ && offset < markEnd_;
    const bool faulty = byte.details.faults != 0;
    QFont face = font();
    face.setUnderline(faulty);
    face.setBold(faulty);
    painter.setFont(face);
    if (marked) {
        painter.fillRect(areaOf(offset), palette().highlight());
        painter.fillRect(textAreaOf(offset), palette().highlight());
    }
    painter.setPen(marked ? palette().color(QPalette::HighlightedText)
                          : levelColour(faulty ? epsp::Level::Error : epsp::Level::None, palette()));
    painter.drawText(areaOf(offset), Qt::AlignCenter, toQString(toHex(byte.data, 2)));
    const int code = byte.line == SerialLine::Terminal ? byte.data & 0x7F : byte.data;
    painter.drawText(textAreaOf(offset), Qt::AlignCenter,
                     code >= ' ' && code <= '~' ? QChar(code) : QChar(u'·'));
    if (offset == current_) {
        painter.setPen(QPen(palette().color(QPalette::Text), 1, hasFocus() ? Qt::SolidLine : Qt::DotLine));
        painter.drawRect(areaOf(offset).adjusted(0, 0, -1, -1));
    }
}

void ByteView::mousePressEvent(QMouseEvent* event) {
    for (std::size_t offset = 0; offset < bytes_.size(); ++offset) {
        if (areaOf(offset).contains(event->pos()) || textAreaOf(offset).contains(event->pos())) {
            setCurrent(offset);
            emit picked(offset);
            return;
        }
    }
}

void ByteView::keyPressEvent(QKeyEvent* event) {
    const int last = static_cast<int>(bytes_.size()) - 1;
    int place = static_cast<int>(current_);
    switch (event->key()) {
    case Qt::Key_Left: --place; break;
    case Qt::Key_Right: ++place; break;
    case Qt::Key_Up: place -= bytesPerRow(); break;
    case Qt::Key_Down: place += bytesPerRow(); break;
    case Qt::Key_Home: place = 0; break;
    case Qt::Key_End: place = last; break;
    default: QAbstractScrollArea::keyPressEvent(event); return;
    }
    if (place >= 0 && place <= last) {
        setCurrent(static_cast<std::size_t>(place));
        emit picked(current_);
    }
}

} // namespace hexbench
