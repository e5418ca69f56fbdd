#include "app/docks/paper_roll.h"

#include "app/controller/picture_image.h"

#include <QPainter>
#include <QScrollBar>

namespace hexbench {
namespace {

constexpr int paperDots = static_cast<int>(DotLine::width) + 2 * paperMargin;

} // namespace

PaperRoll::PaperRoll(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Printer paper"));
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setBackgroundRole(QPalette::Mid);
    verticalScrollBar()->setSingleStep(5);
}

QSize PaperRoll::minimumSizeHint() const {
    return {paperDots + verticalScrollBar()->sizeHint().width() + 2 * frameWidth(), 60};
}

void PaperRoll::showPaper(const PrinterPaper& paper) {
    if (paper.count() != paper_.count()) {
        paper_ = paper;
        updateRange();
    }
}

void PaperRoll::tearOff() {
    tornAt_ = paper_.count();
    updateRange();
}

QImage PaperRoll::image() const {
    return paperImage(paperPicture(paper_.between(firstLine(), paper_.count())));
}

int PaperRoll::dotSize() const {
    // Larger dots, as far as they leave some rows of text in view.
    constexpr int fewestLines = 60;
    const QSize room = viewport()->size() * devicePixelRatioF();
    return std::max(1, std::min(room.width() / paperDots, std::max(2, room.height() / fewestLines)));
}

int PaperRoll::linesInView() const {
    return static_cast<int>(viewport()->height() * devicePixelRatioF()) / dotSize();
}

void PaperRoll::updateRange() {
    QScrollBar* bar = verticalScrollBar();
    const bool following = bar->value() == bar->maximum();
    bar->setPageStep(linesInView());
    bar->setMaximum(std::max(0, length() - linesInView()));
    if (following) {
        bar->setValue(bar->maximum());
    }
    viewport()->update();
}

void PaperRoll::resizeEvent(QResizeEvent* /*event*/) {
    updateRange();
}

void PaperRoll::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.scale(1 / devicePixelRatioF(), 1 / devicePixelRatioF());
    const QSize room = viewport()->size() * devicePixelRatioF();
    const int width = paperDots * dotSize();
    const int left = (room.width() - width) / 2;
    painter.fillRect(left, 0, width, room.height(), Qt::white);
    const std::uint64_t top = firstLine() + static_cast<std::uint64_t>(verticalScrollBar()->value());
    const std::vector<DotLine> lines = paper_.between(top, top + static_cast<std::uint64_t>(linesInView()));
    if (!lines.empty()) {
        // Paper comes up from below.
        const int height = static_cast<int>(lines.size()) * dotSize();
        painter.drawImage(QRect(left, room.height() - height, width, height),
                          paperStrip(paperPicture(lines)));
    }
}

} // namespace hexbench
