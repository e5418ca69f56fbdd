#include "app/window/dock_layout.h"

#include "app/controller/routine_use.h"
#include "app/docks/cassette_view.h"
#include "app/docks/display_view.h"
#include "app/docks/floppy_view.h"
#include "app/docks/inspector/inspector.h"
#include "app/docks/machine_panel.h"
#include "app/docks/memory_view.h"
#include "app/docks/peer_view.h"
#include "app/docks/plug_in_view.h"
#include "app/docks/ports_view.h"
#include "app/docks/printer_view.h"
#include "app/docks/problem_list.h"
#include "app/docks/registers_view.h"
#include "app/docks/terminal_view.h"
#include "app/docks/wand_view.h"
#include "app/window/file_error.h"
#include "editor/outline.h"
#include "editor/pm/pm_mode.h"
#include "editor/pm/pm_panel.h"
#include "emulator/debug/device_use.h"

#include <QDockWidget>
#include <QLayout>
#include <QMainWindow>
#include <QTimer>

namespace hexbench {
namespace {

QDockWidget* dockOf(const QWidget* view) {
    return static_cast<QDockWidget*>(view->parentWidget());
}

} // namespace

DockLayout::DockLayout(QMainWindow& window, MachineController& machine, PmMode& pmMode)
    : window_(window), machine_(machine), panel_(new MachinePanel), registers_(new RegistersView),
      memory_(new MemoryView), problems_(new ProblemList), outline_(new Outline), terminal_(new TerminalView),
      cassette_(new CassetteView), ports_(new PortsView), printer_(new PrinterView), plugIn_(new PlugInView),
      wand_(new WandView), pmPanel_(new PmPanel(pmMode)), inspector_(new Inspector(machine)),
      floppy_(new FloppyView), display_(new DisplayView), peer_(new PeerView) {
    addDock("machineDock", tr("Machine"), panel_);
    addDock("registersDock", tr("Registers"), registers_);
    addDock("problemsDock", tr("Problems"), problems_);
    addDock("memoryDock", tr("Memory"), memory_);
    addDock("symbolsDock", tr("Symbols"), outline_);
    addDock("terminalDock", tr("Terminal"), terminal_);
    addDock("cassetteDock", tr("Cassette"), cassette_);
    addDock("portsDock", tr("Ports"), ports_);
    addDock("printerDock", tr("Printer"), printer_);
    addDock("plugInDock", tr("Plug-in Bay"), plugIn_);
    addDock("wandDock", tr("Wand"), wand_);
    addDock("serialDock", tr("Serial"), inspector_);
    addDock("floppyDock", tr("Floppy"), floppy_);
    addDock("displayDock", tr("Display"), display_);
    addDock("peerDock", tr("Second Machine"), peer_);
    addDock("pmDock", tr("PM Editor"), pmPanel_);
    connect(problems_, &ProblemList::chosen, this, &DockLayout::placeChosen);
    connect(outline_, &Outline::activated, this, &DockLayout::placeChosen);
    connect(terminal_, &TerminalView::failed, this,
            [this](const Diagnostic& error) { checked(&window_, error); });
    connect(&pmMode, &PmMode::activeChanged, this, [this](bool active) {
        if (active) {
            reveal(*pmPanel_);
        }
    });
    connectToMachine();
}

DockLayout::~DockLayout() {
    qDeleteAll(docks_);
}

void DockLayout::connectToMachine() {
    // What a view says before it has seen the present machine is about the one before.
    const auto current = [this] { return machine_.snapshot()->description == &machine_.description(); };
    for (SnapshotView* view :
         std::initializer_list<SnapshotView*>{panel_, registers_, memory_, terminal_, cassette_, ports_,
                                              printer_, plugIn_, wand_, floppy_, display_, peer_}) {
        connect(&machine_, &MachineController::snapshotReady, view, &SnapshotView::setSnapshot);
        view->setSnapshot(machine_.snapshot());
        connect(view, &SnapshotView::edited, this, [this, current](const Input& input) {
            if (current()) {
                machine_.edit(input);
            }
        });
    }
    const auto press = [this, current](KeyInput input) {
        if (current()) {
            machine_.pressKey(input);
        }
    };
    connect(panel_, &MachinePanel::keyChanged, this, press);
    connect(terminal_, &TerminalView::switchMoved, this, press);
    connect(terminal_, &TerminalView::monitorWanted, &machine_, &MachineController::startTerminal);
    connect(&machine_, &MachineController::snapshotReady, ports_, &PortsView::sound);
    connect(&machine_, &MachineController::snapshotReady, this, &DockLayout::revealActiveDevice);
    connect(&machine_, &MachineController::setupChanged, this, &DockLayout::offerDocksOfMachine);
    connect(&machine_, &MachineController::partnersChanged, this, &DockLayout::offerDocksOfPartners);
    lastSeen_ = machine_.snapshot();
}

void DockLayout::revealActiveDevice(const SnapshotPtr& snapshot) {
    const SnapshotPtr previous = std::exchange(lastSeen_, snapshot);
    if (previous->powerOnCount != snapshot->powerOnCount) {
        revealed_.clear();
    }
    const auto revealIf = [this](const QWidget* view, bool active) {
        // A dock in which the user is typing stays in front.
        if (active && dockOf(view)->toggleViewAction()->isVisible() && revealed_.insert(view).second &&
            !terminal_->hasFocus() && !wand_->hasFocus()) {
            reveal(*view);
        }
    };
    const AttachmentSnapshots& now = snapshot->attachments;
    const AttachmentSnapshots& before = previous->attachments;
    const bool rs232 = now.terminal && snapshot->description->terminal.value().rs232;
    // The high-speed line shares its driver with the RS-232C port, so it raises DTR too.
    const PartnerSetup& partners = machine_.setup().partners;
    const bool lineInUse = programUsesLine_ || partners.devices != LinkPartners() || partners.peer;
    revealIf(terminal_,
             rs232 && ((now.terminal->control.dtr && !lineInUse) ||
                       (before.terminal && now.terminal->paper.count() > before.terminal->paper.count())));
    // The Serial and Floppy docks share their tabs, and neither pushes the other aside.
    revealIf(inspector_,
             partners.devices.floppyUnits == 0 && inspector_->captures().heardEpsp(snapshot->powerOnCount));
    revealIf(cassette_, now.deck && now.deck->remote.value_or(false));
    revealIf(plugIn_,
             now.slot && (now.slot->drive.motion != TapeMotion::Stopped || now.slot->cartridgePowered));
    revealIf(printer_, now.printed.count() > before.printed.count());
    revealIf(wand_, now.wand && now.wand->powered);
    const auto& drives = snapshot->partners.drives;
    const bool inspecting = !inspector_->visibleRegion().isEmpty();
    revealIf(floppy_, !inspecting && std::any_of(drives.begin(), drives.end(), [](const DriveSnapshot& each) {
                 return each.accesses > 0;
             }));
    revealIf(display_, snapshot->partners.display.used);
}

/// The dock of a device comes and goes with the machines that have it.
void DockLayout::offerDocksOfMachine() {
    const MachineDescription& machine = machine_.description();
    const bool problemsInFront = !problems_->visibleRegion().isEmpty() || !window_.isVisible();
    const auto offer = [](const QWidget* view, bool present) {
        QAction* toggle = dockOf(view)->toggleViewAction();
        if (!present || !toggle->isVisible()) {
            dockOf(view)->setVisible(present);
        }
        toggle->setVisible(present);
    };
    offer(terminal_, machine.terminal.has_value());
    offer(cassette_, machine.tape.has_value());
    offer(ports_, machine.ports.has_value());
    offer(printer_, machine.has(Device::Printer));
    offer(plugIn_, machine.has(Device::PlugInSlot));
    offer(wand_, machine.has(Device::Wand));
    if (problemsInFront) {
        dockOf(problems_)->raise();
    }
    offerDocksOfPartners();
}

/// That of a partner on the serial line is there while it is connected, and comes up as it is connected.
void DockLayout::offerDocksOfPartners() {
    const auto offer = [this](const QWidget* view, bool connected) {
        QAction* toggle = dockOf(view)->toggleViewAction();
        if (!connected) {
            dockOf(view)->hide();
        } else if (!toggle->isVisible()) {
            reveal(*view);
            if (view != floppy_) {
                window_.resizeDocks({dockOf(view)}, {view->sizeHint().width()}, Qt::Horizontal);
            }
        }
        toggle->setVisible(connected);
    };
    const PartnerSetup& partners = machine_.setup().partners;
    offer(floppy_, partners.devices.floppyUnits > 0);
    offer(display_, partners.devices.display);
    offer(peer_, partners.peer.has_value());
}

void DockLayout::revealWhatIsUsedBy(const Program& program) {
    programUsesLine_ = usesOnlyHighSpeedLine(program, machine_.description());
    if (usesTerminal(program, machine_.description())) {
        reveal(*terminal_);
    } else if (usesPorts(program, machine_.description())) {
        reveal(*ports_);
    } else if (usesPlugIn(program, machine_.description())) {
        reveal(*plugIn_);
    } else if (usesRemoteDeck(program, machine_.description())) {
        reveal(*cassette_);
    }
}

QVariantMap DockLayout::widths() const {
    QVariantMap widths;
    for (const QDockWidget* dock : docks_) {
        if (!dock->isFloating() && !dock->visibleRegion().isEmpty()) {
            widths[dock->objectName()] = dock->width();
        }
    }
    return widths;
}

void DockLayout::restore(const QByteArray& layout, const QVariantMap& widths) {
    window_.restoreState(layout);
    offerDocksOfMachine();
    // Once the window has been laid out.
    QTimer::singleShot(0, this, [this, widths] {
        QList<QDockWidget*> docks;
        QList<int> sizes;
        for (QDockWidget* dock : docks_) {
            if (const int width = widths[dock->objectName()].toInt(); width > 0 && !dock->isHidden()) {
                docks += dock;
                sizes += width;
            }
        }
        window_.resizeDocks(docks, sizes, Qt::Horizontal);
    });
}

QDockWidget* DockLayout::addDock(const char* name, const QString& title, QWidget* view) {
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setWidget(view);
    docks_ += dock;
    return dock;
}

QList<QAction*> DockLayout::toggleActions() const {
    QList<QAction*> actions;
    for (const QDockWidget* dock : docks_) {
        actions += dock->toggleViewAction();
    }
    return actions;
}

void DockLayout::showBuild(const BuildPtr& build) {
    problems_->setDiagnostics(build ? build->diagnostics : std::vector<Diagnostic>());
    const int count = problems_->topLevelItemCount();
    dockOf(problems_)->setWindowTitle(count == 0 ? tr("Problems") : tr("Problems (%1)").arg(count));
    memory_->setProgram(build ? std::shared_ptr<const Program>(build, &build->program) : nullptr);
    outline_->showBuild(build);
}

void DockLayout::reveal(const QWidget& view) {
    dockOf(&view)->show();
    dockOf(&view)->raise();
}

void DockLayout::arrangeAsAtFirst() {
    const auto place = [this](Qt::DockWidgetArea area, const QWidget* view) {
        dockOf(view)->setFloating(false);
        window_.addDockWidget(area, dockOf(view));
        dockOf(view)->show();
    };
    // Half way through, the docks lie side by side, and would widen the window.
    window_.layout()->setEnabled(false);
    place(Qt::LeftDockWidgetArea, outline_);
    dockOf(outline_)->hide();
    place(Qt::LeftDockWidgetArea, display_);
    place(Qt::LeftDockWidgetArea, peer_);
    place(Qt::RightDockWidgetArea, panel_);
    place(Qt::RightDockWidgetArea, registers_);
    place(Qt::BottomDockWidgetArea, problems_);
    place(Qt::BottomDockWidgetArea, memory_);
    for (const QWidget* view : std::initializer_list<QWidget*>{
             terminal_, cassette_, ports_, printer_, plugIn_, wand_, inspector_, floppy_, pmPanel_}) {
        place(Qt::BottomDockWidgetArea, view);
        window_.tabifyDockWidget(dockOf(problems_), dockOf(view));
    }
    dockOf(pmPanel_)->hide();
    offerDocksOfMachine();
    dockOf(problems_)->raise();
    window_.layout()->setEnabled(true);
    const QSize size = window_.size();
    const int memoryWidth = memory_->sizeHint().width();
    window_.resizeDocks({dockOf(panel_)}, {size.width() * 36 / 100}, Qt::Horizontal);
    window_.resizeDocks({dockOf(panel_), dockOf(registers_)}, {size.height() / 2, 1}, Qt::Vertical);
    window_.resizeDocks({dockOf(problems_), dockOf(memory_)}, {size.width() - memoryWidth, memoryWidth},
                        Qt::Horizontal);
    window_.resizeDocks({dockOf(memory_)}, {size.height() * 24 / 100}, Qt::Vertical);
}

void DockLayout::revealInspector() {
    reveal(*inspector_);
    // Once the window has been laid out.
    QTimer::singleShot(0, this, [this] {
        if (inspector_->isCramped() && !dockOf(inspector_)->isFloating()) {
            window_.resizeDocks({dockOf(inspector_)}, {window_.height() * 46 / 100}, Qt::Vertical);
        }
    });
}

void DockLayout::arrangeForSerial() {
    arrangeAsAtFirst();
    dockOf(memory_)->hide();
    dockOf(registers_)->hide();
    reveal(*inspector_);
    window_.resizeDocks({dockOf(inspector_)}, {window_.height() * 56 / 100}, Qt::Vertical);
}

} // namespace hexbench
