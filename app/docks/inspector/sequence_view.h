#pragma once

#include "app/docks/inspector/frame_model.h"

#include <QAbstractScrollArea>

namespace hexbench {

class FrameTable;

/// The rows of the frame list as a sequence diagram: a line down for each party, and an arrow for each row.
/// It shares the list's selection, and draws only what is in view.
class SequenceView : public QAbstractScrollArea {
    Q_OBJECT

public:
    SequenceView(const FrameModel& model, FrameTable& table, QWidget* parent = nullptr);

    /// In the viewport.
    QRect areaOf(int row) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int rowHeight() const { return fontMetrics().height() + 10; }
    int headHeight() const { return fontMetrics().height() + 10; }
    int gutterWidth() const;
    int placeOf(const epsp::Party& party) const;
    void follow();
    void paintParties(QPainter& painter) const;
    void paintArrow(QPainter& painter, int row) const;

    const FrameModel& model_;
    FrameTable& table_;
    std::vector<epsp::Party> parties_;
    int shownChoice_ = -1;
};

} // namespace hexbench
