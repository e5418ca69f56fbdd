#include "app/window/main_window.h"

#include "app/docks/inspector/inspector.h"
#include "app/docks/problem_list.h"
#include "app/files/diagnostic_text.h"
#include "app/window/file_error.h"
#include "app/window/firmware_menu.h"
#include "app/window/icons.h"
#include "app/window/machine_menu.h"
#include "app/window/machine_notice.h"
#include "app/window/menus.h"
#include "app/window/partner_notice.h"
#include "app/window/port_commands.h"
#include "app/window/speed_control.h"
#include "app/window/stale_notice.h"
#include "app/window/status_line.h"
#include "editor/find_bar.h"
#include "editor/pm/pm_mode.h"

#include <QCloseEvent>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QVBoxLayout>

namespace hexbench {
namespace {

constexpr QSize firstWindowSize(1366, 768);

const MachineType* firstMachine(const StartOptions& options, const Preferences& preferences) {
    const MachineType* chosen =
        options.machine != nullptr ? options.machine : findMachineType(preferences.machine.toStdString());
    return chosen != nullptr ? chosen : &machineTypes().front();
}

BatterySettings batterySettings(const StartOptions& options, const Preferences& preferences) {
    return {options.dataFolder.isEmpty() ? QString() : QDir(options.dataFolder).filePath("ram"),
            preferences.keepsRam};
}

QStringList localFiles(const QMimeData& data) {
    QStringList paths;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            paths += url.toLocalFile();
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(const StartOptions& options)
    : memory_(options.stateFolder), actions_(this),
      machine_({firstMachine(options, memory_.preferences()), {}},
               batterySettings(options, memory_.preferences())),
      workspace_(new Workspace(this)), findBar_(new FindBar(this)), pmMode_(new PmMode(this)),
      builds_(*workspace_, machine_), status_(new StatusLine(*workspace_, builds_, machine_, this)),
      views_(*workspace_, machine_), docks_(*this, machine_, *pmMode_),
      project_(*workspace_, builds_, machine_, this),
      programs_(actions_, *workspace_, builds_, machine_, this),
      files_(actions_, *workspace_, builds_, machine_, project_, programs_, this),
      edits_(actions_, *workspace_, *findBar_), sources_(actions_, *workspace_, builds_),
      hexLabels_(actions_, *workspace_, builds_, machine_, *pmMode_, this),
      devices_(actions_, docks_, machine_, memory_, this), captures_(actions_, docks_, views_, this),
      machineCommands_(actions_, machine_, memory_, this),
      partners_(actions_, docks_, *workspace_, machine_, this),
      runs_(actions_, *workspace_, builds_, views_, machine_),
      focus_(actions_, *workspace_, docks_, runs_, machine_), outsideEdits_(*workspace_, builds_) {
    if (!options.stateFolder.isEmpty()) {
        recovery_ =
            std::make_unique<TextRecovery>(*workspace_, QDir(options.stateFolder).filePath("unsaved"));
    }
    setWindowIcon(iconNamed("hexbench"));
    setAcceptDrops(true);
    buildCentre();
    buildBars();
    connectWindowCommands();
    connectViews();
    arrange();
    openAtStart(options);
}

MainWindow::~MainWindow() {
    // The widgets outlive the members, and must not call them as they go.
    pmMode_->blockSignals(true);
    for (QWidget* child : findChildren<QWidget*>()) {
        child->blockSignals(true);
    }
}

void MainWindow::buildCentre() {
    auto* centre = new QWidget(this);
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(workspace_, 1);
    layout->addWidget(new StaleNotice(actions_, *workspace_, builds_, views_, machine_));
    layout->addWidget(new MachineNotice(actions_, machine_));
    layout->addWidget(new PartnerNotice(partners_, machine_));
    layout->addWidget(findBar_);
    setCentralWidget(centre);
}

void MainWindow::buildBars() {
    const SubMenus subMenus{.examples = new QMenu(tr("Open &Example"), this),
                            .recentFiles = new QMenu(tr("Open &Recent"), this),
                            .dialects = new DialectMenu(builds_, this),
                            .machine = new MachineMenu(
                                actions_, machine_, new FirmwareMenu(machine_, views_, memory_, this), this),
                            .serial = &docks_.inspector().menu(),
                            .docks = docks_.toggleActions()};
    files_.fillExamplesMenu(*subMenus.examples);
    memory_.serveRecentMenu(*subMenus.recentFiles, [this](const QString& path) { files_.open(path); });
    memory_.serveColourActions(actions_);
    fillMenuBar(*menuBar(), actions_, subMenus);

    auto* speed = new SpeedControl(this);
    connect(speed, &SpeedControl::speedChanged, &machine_, &MachineController::setSpeed);
    actions_.on(Command::Faster, speed, [speed] { speed->nudge(1); });
    actions_.on(Command::Slower, speed, [speed] { speed->nudge(-1); });
    fillToolBar(*addToolBar(tr("Tool Bar")), actions_, new MachineChooser(machine_, this), speed);
    setStatusBar(status_);
    connect(new PortCommands(machine_, docks_.inspector(), *this), &PortCommands::realTimeNeeded, speed,
            &SpeedControl::chooseRealTime);
}

void MainWindow::connectWindowCommands() {
    actions_.on(Command::Quit, this, [this] { close(); });
    actions_.on(Command::NextProblem, this, [this] { docks_.problems().chooseNext(); });
    actions_.on(Command::ResetLayout, this, [this] { docks_.arrangeAsAtFirst(); });
    actions_.on(Command::NextTab, this, [this] { workspace_->showNeighbour(1); });
    actions_.on(Command::PreviousTab, this, [this] { workspace_->showNeighbour(-1); });
    actions_.on(Command::About, this, [this] {
        QMessageBox::about(
            this, tr("About Hexbench"),
            tr("<h3>Hexbench %1</h3><p>Write and single-step 8-bit assembly programs on emulated "
               "machines.</p><p>Free software under the GNU General Public License, version 3 or "
               "later. It uses Qt and QScintilla.</p>")
                .arg(QCoreApplication::applicationVersion()));
    });
}

void MainWindow::connectViews() {
    const auto showFailure = [this](const Diagnostic& error) { status_->showNotice(diagnosticText(error)); };
    connect(&memory_, &WindowMemory::failed, this, showFailure);
    if (recovery_) {
        connect(recovery_.get(), &TextRecovery::failed, this, showFailure);
    }
    connect(&machine_, &MachineController::failed, this, [this, showFailure](const Diagnostic& problem) {
        if (problem.severity == Severity::Warning) {
            showFailure(problem);
        } else {
            checked(this, problem);
        }
    });
    connect(&machineCommands_, &MachineCommands::notice, status_, &StatusLine::showNotice);
    connect(&runs_, &RunCommands::notice, status_, &StatusLine::showNotice);
    connect(&programs_, &ProgramCommands::notice, status_, &StatusLine::showNotice);
    connect(&sources_, &SourceCommands::notice, status_, &StatusLine::showNotice);
    connect(&hexLabels_, &HexLabelCommands::notice, status_, &StatusLine::showNotice);
    connect(pmMode_, &PmMode::statusChanged, status_, [this] { status_->showMode(pmMode_->statusText()); });
    connect(&runs_, &RunCommands::loading, &docks_, &DockLayout::revealWhatIsUsedBy);
    connect(&outsideEdits_, &OutsideEdits::notice, status_, &StatusLine::showNotice);

    connect(&builds_, &LiveBuild::built, this, [this] { docks_.showBuild(builds_.latest()); });
    connect(&builds_, &LiveBuild::refused, this, &MainWindow::showFirstError);
    connect(&docks_, &DockLayout::placeChosen, &sources_, &SourceCommands::goTo);
    connect(&files_, &FileCommands::sourceOpened, this, &MainWindow::suitMachineToSource);
    connect(&files_, &FileCommands::captureChosen, &captures_, &CaptureCommands::open);
    connect(&captures_, &CaptureCommands::fileUsed, &memory_, &WindowMemory::noteRecent);
    connect(&docks_.inspector(), &Inspector::notice, status_, &StatusLine::showNotice);
    connect(&files_, &FileCommands::fileUsed, &memory_, &WindowMemory::noteRecent);
    connect(workspace_, &Workspace::currentChanged, this, &MainWindow::showTitle);
    connect(workspace_, &Workspace::relabelled, this, &MainWindow::showTitle);
    connect(&project_, &ProjectSession::pathChanged, this, &MainWindow::showTitle);
}

void MainWindow::arrange() {
    if (!restoreGeometry(memory_.preferences().geometry)) {
        const QSize room = screen()->availableSize();
        resize(firstWindowSize.boundedTo(room));
        if (width() == room.width() || height() == room.height()) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    docks_.arrangeAsAtFirst();
    docks_.restore(memory_.preferences().layout, memory_.preferences().dockWidths);
}

void MainWindow::openAtStart(const StartOptions& options) {
    checked(this, memory_.readError());
    refitMachine();
    if (options.files.isEmpty() && options.machine == nullptr) {
        reopenLastFiles();
    }
    for (const QString& path : options.files) {
        files_.open(path);
    }
    if (recovery_ && recovery_->restore() > 0) {
        status_->showNotice(tr("Text that was unsaved when Hexbench last stopped has been brought back."));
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

void MainWindow::refitMachine() {
    const Preferences& last = memory_.preferences();
    MachineSetup setup = machine_.setup();
    if (setup.type == findMachineType(last.machine.toStdString()) && !last.attachments.isEmpty() &&
        !readAttachments(last.attachments, QDir::root(), setup)) {
        machine_.powerOn(setup);
    }
}

/// Files that have gone since are passed over in silence.
void MainWindow::reopenLastFiles() {
    const Preferences& last = memory_.preferences();
    for (const QString& path : last.openFiles) {
        std::ignore = workspace_->openFile(path);
    }
    if (QFileInfo::exists(last.project)) {
        project_.open(last.project);
    }
    workspace_->goTo({last.frontFile.toStdString()});
}

/// A machine that holds any of the user's work is left alone until Run needs another.
void MainWindow::suitMachineToSource() {
    const BuildPtr& build = builds_.latest();
    if (build && build->program.cpu && !machine_.used()) {
        runs_.chooseMachineFor(*build->program.cpu);
    }
}

void MainWindow::showFirstError() {
    const BuildPtr build = builds_.latest();
    status_->showNotice(tr("The program has errors. Fix them first."));
    DockLayout::reveal(docks_.problems());
    sources_.goTo(
        std::find_if(build->diagnostics.begin(), build->diagnostics.end(), [](const Diagnostic& each) {
            return each.severity == Severity::Error;
        })->position);
}

void MainWindow::showTitle() {
    const Document* document = workspace_->current();
    QStringList parts{document != nullptr ? document->title() + "[*]" : QString(),
                      QFileInfo(project_.path()).completeBaseName(), tr("Hexbench")};
    parts.removeAll(QString());
    setWindowTitle(parts.join(" – "));
    setWindowModified(document != nullptr && document->unsaved());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.settleAll() && devices_.settle() && partners_.settle() &&
                       captures_.settleAll());
    if (event->isAccepted()) {
        project_.flush();
        memory_.remember(*this, docks_.widths(), *workspace_, project_, machine_.setup());
        if (recovery_) {
            recovery_->discardAll();
        }
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!localFiles(*event->mimeData()).isEmpty()) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Later, because opening can ask questions, and the program that the files came from waits for this to
    // return.
    QTimer::singleShot(0, this, [this, paths = localFiles(*event->mimeData())] {
        for (const QString& path : paths) {
            files_.open(path);
        }
    });
}

} // namespace hexbench
