#pragma once

#include "app/docks/snapshot_view.h"

class QCheckBox;
class QLabel;
class QToolButton;

namespace hexbench {

class MediaList;
class TapeButtons;
class TapePosition;

/// The microcassette drive. It has no keys: the machine works it.
class MicrocassetteView : public SnapshotView {
    Q_OBJECT

public:
    explicit MicrocassetteView(QWidget* parent = nullptr);

    TapeButtons& tapeButtons() const { return *tapeButtons_; }

signals:
    void ejectWanted();
    void unplugWanted();

protected:
    void present(const Snapshot* previous) override;

private:
    static QString motionText(TapeMotion motion);

    TapeButtons* tapeButtons_;
    QToolButton* eject_ = nullptr;
    QCheckBox* protect_;
    QLabel* motion_;
    QLabel* counter_;
    TapePosition* position_;
    MediaList* files_;
};

} // namespace hexbench
