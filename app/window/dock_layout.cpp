#include "app/window/dock_layout.h"

#include "app/docks/machine_panel.h"
#include "app/docks/memory_view.h"
#include "app/docks/place_list.h"
#include "app/docks/registers_view.h"

#include <QDockWidget>
#include <QMainWindow>

namespace hexbench {
namespace {

QDockWidget* dockOf(const QWidget* view) {
    return static_cast<QDockWidget*>(view->parentWidget());
}

} // namespace

DockLayout::DockLayout(QMainWindow& window, MachineController& machine)
    : window_(window), panel_(new MachinePanel), registers_(new RegistersView), memory_(new MemoryView),
      problems_(new PlaceList(tr("Problem"), tr("No problems"))) {
    problems_->setObjectName("problems");
    addDock("machineDock", tr("Machine"), panel_);
    addDock("registersDock", tr("Registers"), registers_);
    addDock("problemsDock", tr("Problems"), problems_);
    addDock("memoryDock", tr("Memory"), memory_);
    for (SnapshotView* view : std::initializer_list<SnapshotView*>{panel_, registers_, memory_}) {
        connect(&machine, &MachineController::snapshotReady, view, &SnapshotView::setSnapshot);
        view->setSnapshot(machine.snapshot());
    }
    // What a view says before it has seen the present machine is about the one before.
    const auto current = [&machine] { return machine.snapshot()->description == &machine.description(); };
    const auto edit = [&machine, current](const Input& input) {
        if (current()) {
            machine.edit(input);
        }
    };
    connect(registers_, &RegistersView::edited, &machine, edit);
    connect(memory_, &MemoryView::edited, &machine, edit);
    connect(panel_, &MachinePanel::keyChanged, &machine, [&machine, current](KeyInput input) {
        if (current()) {
            machine.pressKey(input);
        }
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

void DockLayout::showProblems(std::span<const Diagnostic> diagnostics) {
    problems_->setDiagnostics(diagnostics);
    dockOf(problems_)->setWindowTitle(diagnostics.empty() ? tr("Problems")
                                                          : tr("Problems (%1)").arg(diagnostics.size()));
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
    place(Qt::RightDockWidgetArea, panel_);
    place(Qt::RightDockWidgetArea, registers_);
    place(Qt::BottomDockWidgetArea, problems_);
    place(Qt::BottomDockWidgetArea, memory_);
    const QSize size = window_.size();
    const int memoryWidth = memory_->sizeHint().width();
    window_.resizeDocks({dockOf(panel_)}, {size.width() * 36 / 100}, Qt::Horizontal);
    window_.resizeDocks({dockOf(panel_), dockOf(registers_)}, {size.height(), 1}, Qt::Vertical);
    window_.resizeDocks({dockOf(problems_), dockOf(memory_)}, {size.width() - memoryWidth, memoryWidth},
                        Qt::Horizontal);
    window_.resizeDocks({dockOf(memory_)}, {size.height() * 21 / 100}, Qt::Vertical);
}

} // namespace hexbench
