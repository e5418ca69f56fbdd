#pragma once

#include "app/controller/attachment_snapshots.h"

#include <QAbstractScrollArea>

namespace hexbench {

/// A printer's paper, with each dot on whole pixels. It follows the newest line unless it is scrolled back.
class PaperRoll : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PaperRoll(QWidget* parent = nullptr);

    void showPaper(const PrinterPaper& paper);
    void tearOff();

    /// The number of dot lines since it was last torn off.
    int length() const { return static_cast<int>(paper_.count() - firstLine()); }
    /// Black on white, with margins.
    QImage image() const;

    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    std::uint64_t firstLine() const { return std::max(tornAt_, paper_.first()); }
    /// In pixels of the device.
    int dotSize() const;
    int linesInView() const;
    void updateRange();

    PrinterPaper paper_;
    std::uint64_t tornAt_ = 0;
};

} // namespace hexbench
