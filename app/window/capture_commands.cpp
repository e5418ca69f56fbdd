#include "app/window/capture_commands.h"

#include "app/docks/inspector/inspector.h"
#include "app/files/capture_file.h"
#include "app/window/code_views.h"
#include "app/window/dock_layout.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "app/window/slow_work.h"

#include <QFileDialog>
#include <QMessageBox>

namespace hexbench {

CaptureCommands::CaptureCommands(const Actions& actions, DockLayout& docks, CodeViews& views, QWidget* window)
    : inspector_(docks.inspector()), window_(window), folder_(QDir::currentPath()) {
    actions.on(Command::SerialLayout, this, [&docks] { docks.arrangeForSerial(); });
    actions.on(Command::ClearBreakpoints, this, [this] { inspector_.removeBreakpoint(); });
    inspector_.setEnlargingAction(actions[Command::SerialLayout]);
    connect(&inspector_, &Inspector::wanted, this, [&docks] { docks.revealInspector(); });

    const Inspector::WindowActions& own = inspector_.windowActions();
    connect(own.open, &QAction::triggered, this, &CaptureCommands::askAndOpen);
    connect(own.save, &QAction::triggered, this, [this] { save(TrafficPtr(inspector_.captures().shown())); });
    connect(own.exportFrames, &QAction::triggered, this, &CaptureCommands::exportFrames);
    connect(own.close, &QAction::triggered, this, [this] {
        if (const TrafficPtr traffic = inspector_.captures().shown(); settle(traffic)) {
            inspector_.captures().close(traffic);
        }
    });
    connect(own.goToCaller, &QAction::triggered, this, [this, &views] {
        constexpr int callLength = 3;
        views.showInstructionEndingAt(inspector_.chosenByte().value().details.origin.caller, callLength);
    });
    connect(own.goToSender, &QAction::triggered, this, [this, &views] {
        // The 6301's serial port is in page 0. The other lines are port bits, at full addresses.
        const LineEvent byte = inspector_.chosenByte().value();
        const bool direct = byte.line == SerialLine::HighSpeed || byte.line == SerialLine::Slave;
        views.showInstructionEndingAt(byte.details.origin.instruction, direct ? 2 : 3);
    });
}

void CaptureCommands::askAndOpen() {
    const FileType type{tr("Captures"), {"pcapng", "txt"}};
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open Capture"), folder_,
                                                      type.filter() + ";;" + tr("All files") + " (*)");
    if (!path.isEmpty()) {
        open(path);
    }
}

void CaptureCommands::open(const QString& path) {
    const QFileInfo file(path);
    TrafficPtr traffic;
    std::vector<Diagnostic> problems;
    waitForWork(window_, tr("Reading the capture…"), [&, title = file.fileName()] {
        Result<epsp::LoadedCapture> loaded = readCaptureFile(path);
        problems = loaded ? loaded->warnings : std::vector{loaded.error()};
        traffic = loaded ? trafficOfFile(title, std::move(loaded->capture)) : nullptr;
    });
    if (traffic) {
        folder_ = file.absolutePath();
        inspector_.captures().add(traffic);
        emit inspector_.wanted();
        // Only these are known for captures when they come back from the list of recent files.
        if (isPcapngName(path)) {
            emit fileUsed(path);
        }
    }
    if (!problems.empty()) {
        showFileProblems(window_, problems);
    }
}

QString CaptureCommands::suggestion(const Traffic& traffic) const {
    const bool fromFile = traffic.source == Traffic::Source::File;
    return QDir(folder_).filePath(fromFile ? QFileInfo(traffic.title).completeBaseName() : tr("capture"));
}

bool CaptureCommands::write(const TrafficPtr& traffic,
                            const std::function<std::optional<Diagnostic>(const Traffic&)>& writer) {
    inspector_.captures().flush();
    const TrafficPtr still = traffic->growing ? std::make_shared<Traffic>(*traffic) : traffic;
    std::optional<Diagnostic> error;
    waitForWork(window_, tr("Writing the frames…"), [&] { error = writer(*still); });
    return checked(window_, error);
}

bool CaptureCommands::save(const TrafficPtr& traffic) {
    const QString path = askSavePath(window_, tr("Save Capture As"), suggestion(*traffic),
                                     {{tr("pcapng captures"), {"pcapng"}}, {tr("Text captures"), {"txt"}}});
    if (path.isEmpty()) {
        return false;
    }
    folder_ = QFileInfo(path).absolutePath();
    inspector_.captures().flush();
    // What arrives while the file is written makes it unsaved again.
    const bool wasUnsaved = std::exchange(traffic->unsaved, false);
    const bool written =
        write(traffic, [&](const Traffic& still) { return writeCaptureFile(path, still.capture); });
    traffic->unsaved = traffic->unsaved || (wasUnsaved && !written);
    return written;
}

void CaptureCommands::exportFrames() {
    const TrafficPtr traffic = inspector_.captures().shown();
    const epsp::Filter filter = inspector_.filterOnShow();
    const QString path = askSavePath(window_, tr("Export Frames"), suggestion(*traffic),
                                     {{tr("CSV tables"), {"csv"}}, {tr("JSON files"), {"json"}}});
    if (!path.isEmpty()) {
        folder_ = QFileInfo(path).absolutePath();
        write(traffic,
              [&](const Traffic& still) { return exportCaptureFile(path, still.dissector(), filter); });
    }
}

bool CaptureCommands::settle(const TrafficPtr& traffic) {
    if (!traffic->unsaved) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, {}, tr("Save the capture “%1”?").arg(traffic->title),
                         QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    question.setTextFormat(Qt::PlainText);
    const int answer = question.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(traffic));
}

bool CaptureCommands::settleAll() {
    inspector_.captures().flush();
    const std::vector<TrafficPtr> all = inspector_.captures().all();
    return std::all_of(all.begin(), all.end(), [this](const TrafficPtr& traffic) { return settle(traffic); });
}

} // namespace hexbench
