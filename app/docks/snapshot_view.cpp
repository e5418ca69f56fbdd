#include "app/docks/snapshot_view.h"

#include <QEvent>

#include <utility>

namespace hexbench {

void SnapshotView::setSnapshot(const SnapshotPtr& snapshot) {
    latest_ = snapshot;
    if (!isVisible() || latest_ == shown_) {
        return;
    }
    SnapshotPtr previous = std::exchange(shown_, latest_);
    if (!previous || previous->description != shown_->description) {
        previous.reset();
        attach(*shown_->description);
    }
    present(previous.get());
}

void SnapshotView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    setSnapshot(latest_);
}

void SnapshotView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && shown_) {
        present(nullptr);
    }
}

} // namespace hexbench
