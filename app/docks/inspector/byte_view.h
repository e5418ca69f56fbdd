#pragma once

#include "core/epsp/line_event.h"

#include <QAbstractScrollArea>

namespace hexbench {

/// A frame's bytes in hex and as text. Those of a field are marked, and one is the current byte.
class ByteView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit ByteView(QWidget* parent = nullptr);

    void setBytes(std::vector<LineEvent> bytes);
    /// The first of them becomes the current byte, unless that is among them.
    void mark(std::size_t offset, std::size_t length);
    std::vector<Byte> markedBytes() const;
    std::optional<LineEvent> currentByte() const;
    /// Where its hex digits are in the viewport.
    QRect areaOf(std::size_t offset) const;

    QSize sizeHint() const override;

signals:
    /// By the user.
    void picked(std::size_t offset);
    void currentByteChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int widthFor(int bytesPerRow) const;
    int bytesPerRow() const;
    int rowHeight() const { return fontMetrics().height() + 2; }
    QRect textAreaOf(std::size_t offset) const;
    void fitScrollBar();
    void setCurrent(std::size_t offset);
    void paintByte(QPainter& painter, std::size_t offset) const;

    std::vector<LineEvent> bytes_;
    std::size_t markStart_ = 0;
    std::size_t markEnd_ = 0;
    std::size_t current_ = 0;
};

} // namespace hexbench
