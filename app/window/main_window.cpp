#include "app/window/main_window.h"

#include "app/docks/machine_panel.h"
#include "app/docks/memory_view.h"
#include "app/docks/place_list.h"
#include "app/window/icons.h"
#include "app/window/machine_menu.h"
#include "app/window/speed_control.h"
#include "app/window/stale_notice.h"
#include "app/window/status_line.h"
#include "editor/find_bar.h"
#include "editor/text/message_text.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QScreen>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace hexbench {
namespace {

constexpr QSize firstWindowSize(1366, 768);

using CommandGroups = std::initializer_list<std::initializer_list<Command>>;

void addGroups(QMenu& menu, const Actions& actions, CommandGroups groups) {
    for (const auto& group : groups) {
        menu.addSeparator();
        for (const Command command : group) {
            menu.addAction(actions[command]);
        }
    }
}

} // namespace

MainWindow::MainWindow(const StartOptions& options)
    : actions_(this), machine_({options.machine != nullptr ? options.machine : &machineTypes().front(), {}}),
      workspace_(new Workspace(this)), findBar_(new FindBar(this)), builds_(*workspace_, machine_),
      views_(*workspace_, machine_), docks_(*this, machine_), files_(actions_, *workspace_, machine_, this),
      edits_(actions_, *workspace_, *findBar_), runs_(actions_, *workspace_, builds_, views_, machine_) {
    setWindowIcon(iconNamed("hexbench"));
    buildCentre();
    buildMenus();
    buildToolBar();
    connectViews();
    connectFocus();
    resize(firstWindowSize.boundedTo(screen()->availableSize()));
    docks_.arrangeAsAtFirst();
    openAtStart(options);
}

MainWindow::~MainWindow() {
    // The widgets outlive the members, and must not call them as they go.
    for (QObject* child : findChildren<QObject*>()) {
        child->blockSignals(child->isWidgetType());
    }
}

void MainWindow::buildCentre() {
    auto* centre = new QWidget(this);
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(workspace_, 1);
    layout->addWidget(new StaleNotice(actions_, *workspace_, builds_, views_, machine_));
    layout->addWidget(findBar_);
    setCentralWidget(centre);
}

void MainWindow::buildMenus() {
    using enum Command;
    QMenu* file = menuBar()->addMenu(tr("&File"));
    addGroups(*file, actions_, {{New, NewHexLabels, Open}});
    QMenu* examples = file->addMenu(tr("Open &Example"));
    for (const MachineType& type : machineTypes()) {
        for (const Example& example : examplesFor(type)) {
            examples
                ->addAction(tr("%1: %2").arg(translated(type.description().name), example.title), this,
                            [this, example] { files_.openExample(example); })
                ->setStatusTip(example.description);
        }
        examples->addSeparator();
    }
    addGroups(*file, actions_, {{Save, SaveAs}, {Close, Quit}});
    addGroups(*menuBar()->addMenu(tr("&Edit")), actions_,
              {{Undo, Redo},
               {Cut, Copy, Paste, SelectAll},
               {Find, Replace, FindNext, FindPrevious},
               {GoToLine, NextProblem}});
    addGroups(*menuBar()->addMenu(tr("&Run")), actions_,
              {{Run, Pause, Restart, Continue, Reset},
               {StepOver, StepInto, StepOut, RunToCursor},
               {ToggleBreakpoint, ClearBreakpoints},
               {Faster, Slower}});
    menuBar()->addMenu(new MachineMenu(actions_, machine_, views_, this));
    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(docks_.toggleActions());
    addGroups(*view, actions_, {{ResetLayout}, {NextTab, PreviousTab}});
    addGroups(*menuBar()->addMenu(tr("&Help")), actions_, {{About}});

    actions_.on(Quit, this, [this] { close(); });
    actions_.on(NextProblem, this, [this] { docks_.problems().chooseNext(); });
    actions_.on(ResetLayout, this, [this] { docks_.arrangeAsAtFirst(); });
    actions_.on(NextTab, this, [this] { workspace_->showNeighbour(1); });
    actions_.on(PreviousTab, this, [this] { workspace_->showNeighbour(-1); });
    actions_.on(About, this, [this] {
        QMessageBox::about(
            this, tr("About Hexbench"),
            tr("<h3>Hexbench %1</h3><p>Write and single-step 8-bit assembly programs on emulated "
               "machines.</p><p>Free software under the GNU General Public License, version 3 or "
               "later. It uses Qt and QScintilla.</p>")
                .arg(QCoreApplication::applicationVersion()));
    });
}

void MainWindow::buildToolBar() {
    using enum Command;
    QToolBar* bar = addToolBar(tr("Tool Bar"));
    bar->setObjectName("toolBar");
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setIconSize({20, 20});
    bar->addActions({actions_[New], actions_[Open], actions_[Save]});
    bar->addSeparator();
    bar->addWidget(new MachineChooser(machine_, bar));
    for (const auto& group : CommandGroups{{Run, Pause, Reset}, {StepOver, StepInto, StepOut, RunToCursor}}) {
        bar->addSeparator();
        for (const Command command : group) {
            bar->addAction(actions_[command]);
            qobject_cast<QToolButton*>(bar->widgetForAction(actions_[command]))
                ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
    }
    // Run turns into Continue, and the buttons after it must not move from under the mouse.
    QWidget* run = bar->widgetForAction(actions_[Run]);
    run->setMinimumWidth(run->sizeHint().width() * 8 / 5);

    bar->addSeparator();
    auto* speed = new SpeedControl(bar);
    bar->addWidget(speed);
    connect(speed, &SpeedControl::speedChanged, &machine_, &MachineController::setSpeed);
    actions_.on(Faster, speed, [speed] { speed->nudge(1); });
    actions_.on(Slower, speed, [speed] { speed->nudge(-1); });
}

void MainWindow::connectViews() {
    auto* status = new StatusLine(*workspace_, this);
    setStatusBar(status);
    status->showState(*machine_.snapshot());
    connect(&machine_, &MachineController::snapshotReady, status,
            [status](const SnapshotPtr& snapshot) { status->showState(*snapshot); });
    connect(&runs_, &RunCommands::notice, status, &StatusLine::showNotice);
    connect(&runs_, &RunCommands::buildFailed, this, [this] {
        DockLayout::reveal(docks_.problems());
        const auto& diagnostics = builds_.latest()->diagnostics;
        const Position first =
            std::find_if(diagnostics.begin(), diagnostics.end(), [](const Diagnostic& each) {
                return each.severity == Severity::Error;
            })->position;
        workspace_->goTo(first);
    });
    connect(&builds_, &LiveBuild::built, this, [this] {
        const BuildPtr& build = builds_.latest();
        docks_.showProblems(build ? std::span(build->diagnostics) : std::span<const Diagnostic>());
        docks_.memory().setProgram(build ? std::shared_ptr<const Program>(build, &build->program) : nullptr);
    });
    connect(&docks_.problems(), &PlaceList::chosen, workspace_, &Workspace::goTo);
    connect(&files_, &FileCommands::sourceOpened, this, &MainWindow::suitMachineToSource);
    connect(workspace_, &Workspace::currentChanged, this, &MainWindow::showTitle);
    connect(workspace_, &Workspace::relabelled, this, &MainWindow::showTitle);
}

void MainWindow::connectFocus() {
    MachinePanel& panel = docks_.panel();
    actions_.on(Command::SwitchFocus, this, [this, &panel] {
        if (panel.hasFocus()) {
            focusEditor();
        } else {
            DockLayout::reveal(panel);
            panel.activateWindow();
            panel.setFocus();
        }
    });
    // Keys meant for a running program must not land in its source.
    connect(&runs_, &RunCommands::started, this, [this, &panel] {
        focusOnLoan_ = panel.isVisible() && machine_.description().face;
        if (focusOnLoan_) {
            panel.setFocus();
        }
    });
    connect(&panel, &MachinePanel::keyChanged, this, [this] { focusOnLoan_ = false; });
    connect(&machine_, &MachineController::snapshotReady, this, [this, &panel](const SnapshotPtr& snapshot) {
        if (snapshot->standsStill() && machine_.settled() && std::exchange(focusOnLoan_, false) &&
            panel.hasFocus()) {
            focusEditor();
        }
    });
}

void MainWindow::focusEditor() {
    if (Document* document = workspace_->current()) {
        activateWindow();
        document->setFocus();
    }
}

void MainWindow::openAtStart(const StartOptions& options) {
    for (const QString& path : options.files) {
        files_.open(path);
    }
    if (workspace_->count() > 0) {
        return;
    }
    if (const std::vector<Example> examples = examplesFor(*machine_.setup().type); !examples.empty()) {
        files_.openExample(examples.front());
    } else {
        actions_[Command::New]->trigger();
    }
}

void MainWindow::suitMachineToSource() {
    const BuildPtr& build = builds_.latest();
    if (build && build->program.cpu && !machine_.snapshot()->programActive) {
        runs_.chooseMachineFor(*build->program.cpu);
    }
}

void MainWindow::showTitle() {
    const Document* document = workspace_->current();
    setWindowTitle(document != nullptr ? tr("%1[*] – Hexbench").arg(document->title()) : tr("Hexbench"));
    setWindowModified(document != nullptr && document->isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.settleAll());
}

} // namespace hexbench
