#include "app/window/firmware_menu.h"

#include "app/files/rom_folder.h"
#include "app/window/file_error.h"
#include "core/base/hex.h"
#include "editor/text/message_text.h"

#include <QFileDialog>
#include <QMessageBox>

#include <algorithm>

namespace hexbench {
namespace {

QString romReport(const RomFolder& folder, const MachineDescription& machine) {
    QStringList lines;
    for (const RomSocket& socket : machine.romSockets) {
        const auto dump = std::find_if(folder.dumps.begin(), folder.dumps.end(), [&](const RomDump& each) {
            return std::find(each.sockets.begin(), each.sockets.end(), &socket) != each.sockets.end();
        });
        const QString name = translated(socket.name);
        if (dump == folder.dumps.end()) {
            lines += FirmwareMenu::tr("%1: no dump, so ours stays.").arg(name);
            continue;
        }
        const QString text =
            dump->known ? FirmwareMenu::tr("%1: %2, at $%3–$%4, a known original.")
                        : FirmwareMenu::tr("%1: %2, at $%3–$%4, an unknown version placed by its code.");
        lines += text.arg(name, QFileInfo(dump->path).fileName(), toQString(toHex(dump->content.start, 4)),
                          toQString(toHex(lowWord(dump->content.start + dump->content.bytes.size() - 1), 4)));
    }
    constexpr std::size_t mostListed = 8;
    for (const Diagnostic& each :
         std::span(folder.passedOver).first(std::min(folder.passedOver.size(), mostListed))) {
        lines += QFileInfo(toQString(each.position.file)).fileName() + ": " + translated(each.message);
    }
    return lines.join('\n');
}

} // namespace

FirmwareMenu::FirmwareMenu(MachineController& machine, CodeViews& views, WindowMemory& memory,
                           QWidget* window)
    : QMenu(tr("&Firmware"), window), machine_(machine), views_(views), memory_(memory),
      sources_(new QMenu(tr("Our &Source"), this)) {
    connect(this, &QMenu::aboutToShow, this, &FirmwareMenu::fill);
    const QVariantMap folders = memory.preferences().romFolders;
    for (auto each = folders.begin(); each != folders.end(); ++each) {
        if (const MachineType* type = findMachineType(each.key().toStdString())) {
            if (const Result<RomFolder> roms = readRomFolder(each->toString(), type->description())) {
                machine_.setRoms(*type, *roms);
            } else {
                checked(window, roms.error());
                memory.setRomFolder(each.key(), {});
            }
        }
    }
}

void FirmwareMenu::fill() {
    clear();
    const MachineDescription& machine = machine_.description();
    QAction* ours = addAction(tr("&Hexbench's Own"), this, [this] {
        machine_.setRoms(*machine_.setup().type, {});
        memory_.setRomFolder(toQString(machine_.description().id), {});
    });
    QAction* dumps = addAction(tr("&ROM Dumps from a Folder…"), this, &FirmwareMenu::askForDumps);
    ours->setCheckable(true);
    ours->setChecked(machine_.roms().empty());
    dumps->setCheckable(true);
    dumps->setChecked(!machine_.roms().empty());
    dumps->setEnabled(!machine.romSockets.empty());

    sources_->clear();
    for (std::size_t index = 0; machine.firmware != nullptr && index < machine.firmware->files.size();
         ++index) {
        sources_->addAction(QFileInfo(toQString(machine.firmware->files[index].name)).fileName(), this,
                            [this, index] { views_.showFirmwareFile(static_cast<int>(index)); });
    }
    addSeparator();
    addMenu(sources_)->setEnabled(!sources_->isEmpty());
}

void FirmwareMenu::askForDumps() {
    const MachineDescription& machine = machine_.description();
    const QString id = toQString(machine.id);
    const QString folder = QFileDialog::getExistingDirectory(parentWidget(), tr("Folder of ROM Dumps"),
                                                             memory_.preferences().romFolders[id].toString());
    if (folder.isEmpty()) {
        return;
    }
    const Result<RomFolder> roms = readRomFolder(folder, machine);
    if (!roms) {
        checked(parentWidget(), roms.error());
        return;
    }
    machine_.setRoms(*machine_.setup().type, *roms);
    memory_.setRomFolder(id, folder);
    auto* report = new QMessageBox(QMessageBox::Information, tr("Firmware"), romReport(*roms, machine),
                                   QMessageBox::Ok, parentWidget());
    report->setTextFormat(Qt::PlainText);
    report->setAttribute(Qt::WA_DeleteOnClose);
    report->open();
}

} // namespace hexbench
