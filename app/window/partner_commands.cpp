#include "app/window/partner_commands.h"

#include "app/docks/display_view.h"
#include "app/docks/peer_view.h"
#include "app/files/diagnostic_text.h"
#include "app/files/file_io.h"
#include "app/files/program_files.h"
#include "app/files/safe_copy.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "app/window/serial_line_menu.h"

#include <QFileDialog>

namespace hexbench {
namespace {

constexpr MessageId noProgramForPeer =
    TRANSLATABLE("Peer", "this holds no code for the second machine's CPU");

} // namespace

PartnerCommands::PartnerCommands(const Actions& actions, const DockLayout& docks, const Workspace& workspace,
                                 MachineController& machine, QWidget* window)
    : restart_(actions[Command::Restart]), peer_(docks.peer()), workspace_(workspace), machine_(machine),
      window_(window), floppy_(docks.floppy(), machine, window) {
    connect(&docks.display(), &DisplayView::saveWanted, this, [this](const QImage& picture) {
        const QString path = askSavePath(window_, tr("Save Picture"), {}, {{tr("PNG pictures"), {"png"}}});
        if (!path.isEmpty() && checked(window_, keepSafeCopy(path))) {
            checked(window_,
                    writeFile(path, [&picture](QIODevice& file) { return picture.save(&file, "PNG"); }));
        }
    });
    connect(&peer_, &PeerView::keyChanged, &machine, &MachineController::pressPeerKey);
    connect(&peer_, &PeerView::choiceWanted, this, &PartnerCommands::choosePeerProgram);
    connect(&machine, &MachineController::setupChanged, this, &PartnerCommands::showPeerChoice);
    connect(&machine, &MachineController::aboutToStart, this, &PartnerCommands::buildPeerProgram);
}

void PartnerCommands::provide(const MissingPartner& missing) {
    using Kind = MissingPartner::Kind;
    const PartnerSetup present = machine_.setup().partners;
    LinkPartners devices = present.devices;
    if (missing.kind == Kind::FloppyUnit) {
        devices.floppyUnits = lowByte(missing.drive / drivesPerFloppyUnit + 1);
    }
    devices.display = devices.display || missing.kind == Kind::Display;
    machine_.setPartners(missing.kind == Kind::SecondMachine ? withPeer(present, true)
                                                             : withDevices(present, devices));
    if (missing.kind == Kind::FloppyUnit || missing.kind == Kind::Disk) {
        floppy_.provideDisk(missing.drive);
    }
    if (missing.byProgram) {
        restart_->trigger();
    }
}

void PartnerCommands::showPeerChoice() {
    peer_.showChoice(machine_.setup().partners.peer.value_or(PeerChoice()));
}

void PartnerCommands::choosePeerProgram(PeerRuns runs) {
    const QString before = machine_.setup().partners.peer.value_or(PeerChoice()).file;
    PeerChoice choice{runs, {}};
    if (runs == PeerRuns::File) {
        const QString path =
            QFileDialog::getOpenFileName(window_, tr("Program for the Second Machine"), before);
        if (path.isEmpty()) {
            showPeerChoice();
            return;
        }
        choice.file = canonicalName(path);
    }
    MachineSetup setup = machine_.setup();
    if (std::exchange(setup.partners.peer, choice) != choice) {
        const bool running = machine_.snapshot()->programActive;
        machine_.powerOn(setup);
        if (running) {
            restart_->trigger();
        }
    }
}

Build PartnerCommands::buildFile(const QString& path) const {
    if (programFormatOfFile(path)) {
        return loadProgram(
            path, {.loadAddress = machine_.description().programOrigin, .likelyTape = TapeFormat::Hx20});
    }
    BuildRequest request{.setup = machine_.setup()};
    for (const Document* document : workspace_.documents()) {
        if (!document->path().isEmpty()) {
            request.openFiles.push_back(document->source());
        }
    }
    if (const Document* document = workspace_.find(path.toStdString())) {
        request.main = document->source();
        request.dialect = document->dialect();
    } else if (const Result<TextFile> file = readTextFile(path)) {
        request.main = {path.toStdString(), file->text};
    } else {
        Build failed;
        failed.diagnostics.push_back(file.error());
        return failed;
    }
    return *runBuild(request);
}

void PartnerCommands::buildPeerProgram() {
    const std::optional<PeerChoice>& choice = machine_.setup().partners.peer;
    std::optional<PeerProgram> built;
    QStringList errors;
    if (choice && choice->runs == PeerRuns::File) {
        Build build = buildFile(choice->file);
        const Program& program = build.program;
        const Cpu cpu = machine_.description().cpu.cpu;
        if (build.succeeded() && (program.image.empty() || program.cpu.value_or(cpu) != cpu)) {
            build.diagnostics.push_back(
                {Severity::Error, {choice->file.toStdString()}, {noProgramForPeer, {}}});
        }
        for (Diagnostic& each : build.diagnostics) {
            each.position.file =
                QFileInfo(QString::fromStdString(each.position.file)).fileName().toStdString();
            if (each.severity == Severity::Error) {
                errors += diagnosticText(each);
            }
        }
        if (errors.isEmpty()) {
            built = PeerProgram{program.image, program.startAddress().value()};
        } else {
            DockLayout::reveal(peer_);
        }
    }
    peer_.showErrors(errors);
    machine_.setPeerProgram(std::move(built));
}

} // namespace hexbench
