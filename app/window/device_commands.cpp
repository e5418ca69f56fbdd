#include "app/window/device_commands.h"

#include "app/docks/cartridge_view.h"
#include "app/docks/cassette_view.h"
#include "app/docks/microcassette_view.h"
#include "app/docks/plug_in_view.h"
#include "app/docks/printer_view.h"
#include "app/files/file_io.h"
#include "app/files/hx20_files.h"
#include "app/files/safe_copy.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "app/window/slow_work.h"

#include <QFileDialog>

namespace hexbench {

DeviceCommands::DeviceCommands(const Actions& actions, const DockLayout& docks, MachineController& machine,
                               WindowMemory& memory, QWidget* window)
    : machine_(machine), window_(window), cartridge_(docks.plugIn().cartridge()),
      deck_(docks.cassette().tapeButtons(), machine, window),
      microcassette_(docks.plugIn().microcassette().tapeButtons(), machine, window),
      sound_(actions, machine, memory, window) {
    connect(&docks.cassette(), &CassetteView::fastChanged, &machine, &MachineController::setFastTape);
    connect(&docks.plugIn().microcassette(), &MicrocassetteView::ejectWanted, &microcassette_,
            &MicrocassetteCommands::eject);
    connect(&docks.plugIn(), &PlugInView::plugWanted, this,
            [this, restart = actions[Command::Restart]](PlugIn option) {
                const bool awaited = option != PlugIn::Nothing && machine_.snapshot()->programActive;
                machine_.plug(option);
                if (awaited) {
                    restart->trigger();
                }
            });
    connect(&cartridge_, &CartridgeView::openWanted, this, &DeviceCommands::openCartridge);
    connect(&cartridge_, &CartridgeView::buildWanted, this, &DeviceCommands::buildCartridge);
    connect(&cartridge_, &CartridgeView::saveWanted, this, &DeviceCommands::saveCartridge);
    connect(&docks.printer(), &PrinterView::saveWanted, this, &DeviceCommands::savePaper);
}

void DeviceCommands::openCartridge() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open Cartridge Image"), cartridgeFolder_);
    if (path.isEmpty()) {
        return;
    }
    cartridgeFolder_ = QFileInfo(path).path();
    Cartridge cartridge = readCartridgeFile(path);
    if (cartridge.succeeded()) {
        // The dock shows any damage.
        cartridge_.setImageName(QFileInfo(path).fileName());
        machine_.edit(CartridgeInput{std::move(cartridge.image)});
    } else {
        showFileProblems(window_, cartridge.diagnostics);
    }
}

void DeviceCommands::buildCartridge() {
    const QStringList paths =
        QFileDialog::getOpenFileNames(window_, tr("Files for the Cartridge"), cartridgeFolder_);
    if (paths.isEmpty()) {
        return;
    }
    cartridgeFolder_ = QFileInfo(paths.front()).path();
    const QString name = tr("New cartridge");
    Cartridge cartridge;
    waitForWork(window_, tr("Building the cartridge…"), [&] { cartridge = buildCartridgeFrom(paths, name); });
    showFileProblems(window_, cartridge.diagnostics);
    if (cartridge.succeeded()) {
        cartridge_.setImageName(name);
        machine_.edit(CartridgeInput{std::move(cartridge.image)});
    }
}

void DeviceCommands::saveCartridge() {
    const auto image = machine_.snapshot()->attachments.slot.value().cartridge;
    const QString path = askSavePath(window_, tr("Save Cartridge Image"), cartridgeFolder_,
                                     {{tr("ROM images"), {"rom", "bin"}}});
    if (!path.isEmpty() && checked(window_, keepSafeCopy(path))) {
        checked(window_, writeBytes(path, *image));
    }
}

void DeviceCommands::savePaper(const QImage& paper) {
    const QString path = askSavePath(window_, tr("Save Paper"), {}, {{tr("PNG pictures"), {"png"}}});
    if (!path.isEmpty() && checked(window_, keepSafeCopy(path))) {
        checked(window_, writeFile(path, [&paper](QIODevice& file) { return paper.save(&file, "PNG"); }));
    }
}

} // namespace hexbench
