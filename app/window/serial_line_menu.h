#pragma once

#include "app/controller/machine_controller.h"

#include <QMenu>

namespace hexbench {

/// Machine > Serial Line: what is connected to the high-speed serial socket.
class SerialLineMenu : public QMenu {
    Q_OBJECT

public:
    SerialLineMenu(MachineController& machine, QWidget* parent);

private:
    void fill();
    void offer(const QString& text, const QString& explanation, bool connected, const PartnerSetup& choice);

    MachineController& machine_;
};

// The floppy units and the display form a chain. A cable to a second machine takes the chain's place.
PartnerSetup withDevices(PartnerSetup partners, const LinkPartners& devices);
PartnerSetup withPeer(PartnerSetup partners, bool connected);

} // namespace hexbench
