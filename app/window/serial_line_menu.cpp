#include "app/window/serial_line_menu.h"

namespace hexbench {

PartnerSetup withDevices(PartnerSetup partners, const LinkPartners& devices) {
    partners.devices = devices;
    if (devices != LinkPartners()) {
        partners.peer.reset();
    }
    return partners;
}

PartnerSetup withPeer(PartnerSetup partners, bool connected) {
    partners.peer.reset();
    if (connected) {
        partners.peer = PeerChoice();
        partners.devices = {};
    }
    return partners;
}

SerialLineMenu::SerialLineMenu(MachineController& machine, QWidget* parent)
    : QMenu(tr("Serial &Line"), parent), machine_(machine) {
    connect(this, &QMenu::aboutToShow, this, &SerialLineMenu::fill);
}

void SerialLineMenu::offer(const QString& text, const QString& explanation, bool connected,
                           const PartnerSetup& choice) {
    QAction* action = addAction(text, this, [this, choice] { machine_.setPartners(choice); });
    action->setCheckable(true);
    action->setChecked(connected);
    action->setStatusTip(explanation);
}

void SerialLineMenu::fill() {
    clear();
    const PartnerSetup& present = machine_.setup().partners;
    const LinkPartners& devices = present.devices;
    const auto offerUnits = [&](const QString& text, const QString& explanation, Byte units) {
        const bool connected = devices.floppyUnits == units;
        offer(text, explanation, connected,
              withDevices(present, {connected ? Byte{0} : units, devices.display}));
    };
    offerUnits(tr("TF-20 &Floppy Unit"), tr("Drives A and B"), 1);
    offerUnits(tr("&Two TF-20 Floppy Units"), tr("Drives A to D"), 2);
    offer(tr("&Display Controller"), tr("Text and colour graphics on a television"), devices.display,
          withDevices(present, {devices.floppyUnits, !devices.display}));
    addSeparator();
    offer(tr("&Second HX-20"),
          tr("It takes the place of the other devices. A change switches the machine off and on."),
          present.peer.has_value(), withPeer(present, !present.peer));
}

} // namespace hexbench
