#pragma once

#include "app/docks/snapshot_view.h"

#include <array>

class QComboBox;
class QGridLayout;
class QLabel;
class QToolButton;

namespace hexbench {

class PinLamp;
class Speaker;

/// The two free ports: a lamp and a switch to ground on each pin, and a speaker on any one.
class PortsView : public SnapshotView {
    Q_OBJECT

public:
    explicit PortsView(QWidget* parent = nullptr);
    ~PortsView() override;

    /// For every snapshot, since the speaker sounds while the dock is hidden too.
    void sound(const SnapshotPtr& snapshot);

protected:
    void attach(const MachineDescription& description) override;
    void present(const Snapshot* previous) override;

private:
    static constexpr int pinCount = 16;

    struct Pin {
        QLabel* name = nullptr;
        PinLamp* lamp = nullptr;
        QToolButton* toGround = nullptr;
    };

    void addPin(QGridLayout& grid, int pin);
    void sendSwitches();
    void connectSpeaker();

    std::array<Pin, pinCount> pins_;
    QLabel* portA_;
    QLabel* portB_;
    QComboBox* speakerPin_;
    QLabel* note_;
    std::unique_ptr<Speaker> speaker_;
};

} // namespace hexbench
