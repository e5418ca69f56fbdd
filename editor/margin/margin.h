#pragma once

#include "editor/highlight/theme.h"
#include "editor/margin/build_index.h"

#include <QWidget>

namespace hexbench {

class SourceEditor;

/// All that the margin shows beside one line.
struct MarginRow {
    MarginText text;
    std::optional<Severity> problem;
    bool breakpoint = false;
    bool executing = false;
    bool stale = false;
};

/// The strip on the left of a SourceEditor. It keeps nothing per line: it asks about the lines that it
/// paints. Scintilla's own margins would need every line filled beforehand, and show their signs as bitmaps.
class Margin : public QWidget {
    Q_OBJECT

public:
    explicit Margin(SourceEditor& editor);

    /// Lays out the columns for the editor's font, zoom, language and number of lines.
    void fit();
    /// The most bytes shown for a line.
    std::size_t byteColumns() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* /*event*/) override {}
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Column {
        qreal left = 0;
        qreal width = 0;

        QRectF in(const QRectF& row) const { return {left, row.top(), width, row.height()}; }
    };

    int lineHeight() const;
    int lineAtHeight(int y) const;
    void paintRow(QPainter& painter, const QRectF& area, int line) const;

    SourceEditor& editor_;
    QFont textFont_;
    Column marks_;
    Column number_;
    Column sign_;
    Column typedAddress_;
    Column address_;
    Column bytes_;
    Column cycles_;
    Column statement_;
};

} // namespace hexbench
