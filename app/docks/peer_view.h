#pragma once

#include "app/docks/snapshot_view.h"

class QComboBox;
class QLabel;

namespace hexbench {

class MachinePanel;

/// The second machine on the serial line, and the choice of what it runs.
class PeerView : public SnapshotView {
    Q_OBJECT

public:
    explicit PeerView(QWidget* parent = nullptr);

    QSize sizeHint() const override;
    void showChoice(const PeerChoice& choice);
    /// Those of its program's last build.
    void showErrors(const QStringList& errors);

signals:
    void keyChanged(hexbench::KeyInput input);
    /// For PeerRuns::File, the file is still to be asked for.
    void choiceWanted(hexbench::PeerRuns runs);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void present(const Snapshot* previous) override;

private:
    QComboBox* runs_;
    QLabel* errors_;
    MachinePanel* panel_;
};

} // namespace hexbench
