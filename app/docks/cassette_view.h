#pragma once

#include "app/docks/snapshot_view.h"

class QLabel;
class QSlider;
class QToolButton;

namespace hexbench {

/// The cassette deck's keys and counter. Its tapes come from and go to files through whoever takes its
/// signals.
class CassetteView : public SnapshotView {
    Q_OBJECT

public:
    explicit CassetteView(QWidget* parent = nullptr);

    void setTapeName(const QString& name);

signals:
    void edited(const hexbench::Input& input);
    void openWanted();
    void blankWanted();
    void saveWanted();
    void fastChanged(bool fast);

protected:
    void attach(const MachineDescription& description) override;
    void present(const Snapshot* previous) override;

private:
    QString activityText(const DeckStatus& status) const;

    QToolButton* save_ = nullptr;
    QToolButton* play_ = nullptr;
    QToolButton* record_ = nullptr;
    QLabel* name_;
    QSlider* position_;
    QLabel* counter_;
    QLabel* activity_;
};

} // namespace hexbench
