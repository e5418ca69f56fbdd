#pragma once

#include "app/window/partner_commands.h"

class QLabel;
class QToolButton;

namespace hexbench {

/// A bar below the editor that offers to connect what the machine has asked for on the serial line.
class PartnerNotice : public QWidget {
    Q_OBJECT

public:
    PartnerNotice(PartnerCommands& partners, const MachineController& machine, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow(const Snapshot& snapshot);

    QLabel* text_;
    QToolButton* provide_ = nullptr;
    std::optional<MissingPartner> missing_;
};

} // namespace hexbench
