#include "app/window/fitting_menus.h"

#include "app/controller/build_queue.h"
#include "app/window/file_error.h"
#include "app/window/serial_line_menu.h"
#include "editor/text/message_text.h"

#include <QFileDialog>

namespace hexbench {
namespace {

void addFitting(QMenu& menu, const QString& text, bool fitted, std::function<void()> fit) {
    QAction* action = menu.addAction(text, &menu, std::move(fit));
    action->setCheckable(true);
    action->setChecked(fitted);
    action->setStatusTip(FittingMenus::tr("A change switches the machine off and on"));
}

QString romMenuName(const QString& path) {
    return QFileInfo(path).fileName().replace('&', "&&");
}

} // namespace

FittingMenus::FittingMenus(MachineController& machine, QWidget* window)
    : machine_(machine), window_(window), bay_(makeMenu(tr("Plug-in &Bay"), &FittingMenus::fillBay)),
      expansionUnit_(makeMenu(tr("E&xpansion Unit"), &FittingMenus::fillExpansionUnit)),
      optionRom_(makeMenu(tr("&Option ROM"), &FittingMenus::fillOptionRom)),
      switches_(makeMenu(tr("&Switches"), &FittingMenus::fillSwitches)),
      serialLine_(new SerialLineMenu(machine, window)) {}

QMenu* FittingMenus::makeMenu(const QString& title, void (FittingMenus::*fill)(QMenu&)) {
    auto* menu = new QMenu(title, window_);
    connect(menu, &QMenu::aboutToShow, this, [this, menu, fill] {
        menu->clear();
        (this->*fill)(*menu);
    });
    return menu;
}

void FittingMenus::addFittingsTo(QMenu& menu) const {
    for (const auto& [device, choices] :
         {std::pair(Device::ExpansionUnit, expansionUnit_), std::pair(Device::OptionRom, optionRom_),
          std::pair(Device::PlugInSlot, bay_), std::pair(Device::SerialLink, serialLine_)}) {
        if (machine_.description().has(device)) {
            menu.addMenu(choices);
        }
    }
}

void FittingMenus::addSwitchesTo(QMenu& menu) const {
    if (!drawnSwitches().empty()) {
        menu.addMenu(switches_);
    }
}

void FittingMenus::fit(const MachineSetup& setup) {
    if (setup != machine_.setup()) {
        machine_.powerOn(setup);
    }
}

void FittingMenus::askForRom(MachineSetup setup, QString MachineSetup::*socket) {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open ROM"), setup.*socket);
    if (path.isEmpty()) {
        return;
    }
    setup.*socket = canonicalName(path);
    const std::vector<Diagnostic> errors = readFittedRoms(setup);
    const auto error = std::find_if(errors.begin(), errors.end(), [&](const Diagnostic& each) {
        return toQString(each.position.file) == setup.*socket;
    });
    if (error == errors.end()) {
        machine_.powerOn(setup);
    } else {
        checked(window_, *error);
    }
}

void FittingMenus::fillBay(QMenu& menu) {
    const auto offer = [&](const QString& text, PlugIn option) {
        addFitting(menu, text, machine_.setup().plugIn == option, [this, option] { machine_.plug(option); });
    };
    offer(tr("&Nothing"), PlugIn::Nothing);
    offer(tr("&Microcassette Drive"), PlugIn::Microcassette);
    offer(tr("&ROM Cartridge"), PlugIn::Cartridge);
}

void FittingMenus::fillExpansionUnit(QMenu& menu) {
    const MachineSetup& present = machine_.setup();
    MachineSetup none = present;
    none.expansionRomFile.clear();
    none.options.expansionUnit.reset();
    MachineSetup ramOnly = none;
    ramOnly.options.expansionUnit.emplace();
    const QString& rom = present.expansionRomFile;
    addFitting(menu, tr("&None"), present == none, [this, none] { fit(none); });
    addFitting(menu, tr("&RAM Only"), present == ramOnly, [this, ramOnly] { fit(ramOnly); });
    addFitting(menu, rom.isEmpty() ? tr("RAM and a ROM &File…") : tr("RAM and %1…").arg(romMenuName(rom)),
               !rom.isEmpty(), [this, ramOnly] { askForRom(ramOnly, &MachineSetup::expansionRomFile); });
}

void FittingMenus::fillOptionRom(QMenu& menu) {
    MachineSetup none = machine_.setup();
    const QString rom = std::exchange(none.optionRomFile, {});
    addFitting(menu, tr("&None"), rom.isEmpty(), [this, none] { fit(none); });
    addFitting(menu, rom.isEmpty() ? tr("From a &File…") : tr("%1…").arg(romMenuName(rom)), !rom.isEmpty(),
               [this] { askForRom(machine_.setup(), &MachineSetup::optionRomFile); });
}

std::vector<KeyId> FittingMenus::drawnSwitches() const {
    const MachineDescription& machine = machine_.description();
    std::vector<KeyId> keys;
    for (const KeyCap& cap : machine.face ? std::span(machine.face->keyCaps) : std::span<const KeyCap>()) {
        if (const KeyId key = machine.keyNamed(cap.key).value(); machine.key(key).kind == KeyKind::Switch) {
            keys.push_back(key);
        }
    }
    return keys;
}

void FittingMenus::fillSwitches(QMenu& menu) {
    for (const KeyId key : drawnSwitches()) {
        QAction* action =
            menu.addAction(toQString(machine_.description().key(key).name), this, [this, key](bool on) {
                machine_.pressKey({key, on});
            });
        action->setCheckable(true);
        action->setChecked(machine_.snapshot()->switchesOn.contains(key));
    }
}

} // namespace hexbench
