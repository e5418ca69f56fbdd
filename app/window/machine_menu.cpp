#include "app/window/machine_menu.h"

#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <algorithm>

namespace hexbench {

MachineMenu::MachineMenu(const Actions& actions, MachineController& machine, QMenu* firmware, QWidget* parent)
    : QMenu(tr("&Machine"), parent), actions_(actions), machine_(machine), firmware_(firmware),
      fittings_(machine, parent) {
    connect(this, &QMenu::aboutToShow, this, &MachineMenu::fill);
    fill();
}

void MachineMenu::fill() {
    clear();
    for (const MachineType& type : machineTypes()) {
        QAction* choice =
            addAction(translated(type.description().name), this, [this, &type] { machine_.choose(type); });
        choice->setCheckable(true);
        choice->setChecked(machine_.setup().type == &type);
    }
    addSeparator();
    addExpansionSlots();
    fittings_.addFittingsTo(*this);
    addMenu(firmware_);
    addSeparator();
    fittings_.addSwitchesTo(*this);
    addActions({actions_[Command::KeepRam], actions_[Command::ColdStart]});
    addSeparator();
    if (machine_.description().has(Device::Speaker) || actions_[Command::RecordSound]->isChecked()) {
        addActions({actions_[Command::Mute], actions_[Command::RecordSound]});
        addSeparator();
    }
    addActions({actions_[Command::SwitchFocus], actions_[Command::PasteAsKeys], actions_[Command::TypeFile]});
}

void MachineMenu::addExpansionSlots() {
    for (const AddressRange slot : machine_.description().expansionSlots) {
        const QString text = tr("Expansion RAM at $%1–$%2")
                                 .arg(toQString(toHex(slot.first, 4)), toQString(toHex(slot.last, 4)));
        QAction* fitted = addAction(text, this, [this, slot](bool fit) {
            MachineSetup setup = machine_.setup();
            std::erase_if(setup.options.expansionRam,
                          [slot](AddressRange ram) { return slot.contains(ram.first); });
            if (fit) {
                setup.options.expansionRam.push_back(slot);
            }
            machine_.powerOn(setup);
        });
        const std::vector<AddressRange>& ram = machine_.setup().options.expansionRam;
        fitted->setCheckable(true);
        fitted->setChecked(std::any_of(ram.begin(), ram.end(),
                                       [slot](AddressRange each) { return slot.contains(each.first); }));
        fitted->setStatusTip(tr("Fitting or removing memory switches the machine off and on"));
    }
}

MachineChooser::MachineChooser(MachineController& machine, QWidget* parent) : QComboBox(parent) {
    setAccessibleName(tr("Machine"));
    setToolTip(tr("The machine that runs your program"));
    setFocusPolicy(Qt::TabFocus);
    for (const MachineType& type : machineTypes()) {
        addItem(translated(type.description().name));
    }
    const auto showChosen = [this, &machine] {
        setCurrentIndex(static_cast<int>(machine.setup().type - machineTypes().data()));
    };
    showChosen();
    connect(&machine, &MachineController::setupChanged, this, showChosen);
    connect(this, &QComboBox::activated, &machine,
            [&machine](int index) { machine.choose(machineTypes()[static_cast<std::size_t>(index)]); });
}

} // namespace hexbench
