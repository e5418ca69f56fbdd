#pragma once

#include "app/controller/snapshot.h"

#include <QWidget>

namespace hexbench {

/// A view of the machine. It does no work while it is hidden, and catches up when it is shown.
class SnapshotView : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    void setSnapshot(const SnapshotPtr& snapshot);

signals:
    void edited(const hexbench::Input& input);

protected:
    /// The snapshot on show; null before the first.
    const SnapshotPtr& snapshot() const { return shown_; }
    /// Called before present() for the first snapshot of another kind of machine.
    virtual void attach(const MachineDescription& /*description*/) {}
    /// `previous` is null after attach() and when the colours have changed.
    virtual void present(const Snapshot* previous) = 0;

    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    SnapshotPtr latest_;
    SnapshotPtr shown_;
};

} // namespace hexbench
