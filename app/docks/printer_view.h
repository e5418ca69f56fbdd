#pragma once

#include "app/docks/snapshot_view.h"

class QLabel;
class QToolButton;

namespace hexbench {

class PaperRoll;

/// The printer's paper, to read, tear off and keep.
class PrinterView : public SnapshotView {
    Q_OBJECT

public:
    explicit PrinterView(QWidget* parent = nullptr);

signals:
    void saveWanted(const QImage& paper);

protected:
    void present(const Snapshot* previous) override;

private:
    void updateButtons();

    PaperRoll* roll_;
    QLabel* note_;
    std::vector<QToolButton*> buttons_;
};

} // namespace hexbench
