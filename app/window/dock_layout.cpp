#include "app/window/dock_layout.h"

#include "app/docks/machine_panel.h"
#include "app/docks/memory_view.h"
#include "app/docks/problem_list.h"
#include "app/docks/registers_view.h"
#include "editor/outline.h"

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
      problems_(new ProblemList), outline_(new Outline) {
    addDock("machineDock", tr("Machine"), panel_);
    addDock("registersDock", tr("Registers"), registers_);
    addDock("problemsDock", tr("Problems"), problems_);
    addDock("memoryDock", tr("Memory"), memory_);
    addDock("symbolsDock", tr("Symbols"), outline_);
    connect(problems_, &ProblemList::chosen, this, &DockLayout::placeChosen);
    connect(outline_, &Outline::activated, this, &DockLayout::placeChosen);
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
    place(Qt::LeftDockWidgetArea, outline_);
    dockOf(outline_)->hide();
    place(Qt::RightDockWidgetArea, panel_);
    place(Qt::RightDockWidgetArea, registers_);
    place(Qt::BottomDockWidgetArea, problems_);
    place(Qt::BottomDockWidgetArea, memory_);
    const QSize size = window_.size();
    const int memoryWidth = memory_->sizeHint().width();
    window_.resizeDocks({dockOf(panel_)}, {size.width() * 36 / 100}, Qt::Horizontal);
    window_.resizeDocks({dockOf(panel_), dockOf(registers_)}, {size.height() / 2, 1}, Qt::Vertical);
    window_.resizeDocks({dockOf(problems_), dockOf(memory_)}, {size.width() - memoryWidth, memoryWidth},
                        Qt::Horizontal);
    window_.resizeDocks({dockOf(memory_)}, {size.height() * 23 / 100}, Qt::Vertical);
}

} // namespace hexbench
