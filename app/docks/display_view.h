#pragma once

#include "app/docks/snapshot_view.h"

namespace hexbench {

class TelevisionScreen;

/// The television on the display controller.
class DisplayView : public SnapshotView {
    Q_OBJECT

public:
    explicit DisplayView(QWidget* parent = nullptr);

signals:
    void saveWanted(const QImage& picture);

protected:
    void present(const Snapshot* previous) override;

private:
    TelevisionScreen* screen_;
};

} // namespace hexbench
