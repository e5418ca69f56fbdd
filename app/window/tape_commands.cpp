#include "app/window/tape_commands.h"

#include "app/docks/cassette_view.h"
#include "app/files/wav_file.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "app/window/slow_work.h"

#include <QEventLoop>
#include <QFileDialog>
#include <QMessageBox>

namespace hexbench {
namespace {

FileType tapeFileType() {
    return {TapeCommands::tr("Cassette recordings"), {"wav"}};
}

} // namespace

TapeCommands::TapeCommands(CassetteView& view, MachineController& machine, QWidget* window)
    : view_(view), machine_(machine), window_(window) {
    connect(&view, &CassetteView::openWanted, this, &TapeCommands::askAndOpen);
    connect(&view, &CassetteView::saveWanted, this, &TapeCommands::askAndSave);
    connect(&view, &CassetteView::blankWanted, this, [this] {
        if (settle()) {
            insert({}, {});
        }
    });
    connect(&view, &CassetteView::fastChanged, &machine, &MachineController::setFastTape);
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { follow(*snapshot); });
    showName();
}

void TapeCommands::follow(const Snapshot& snapshot) {
    if (machine_.settled()) {
        const bool wasSaved = !deck_ || deck_->status.length == savedLength_;
        deck_ = snapshot.attachments.deck;
        if (wasSaved != (!deck_ || deck_->status.length == savedLength_)) {
            showName();
        }
    }
}

void TapeCommands::showName() {
    const QString name = path_.isEmpty() ? tr("New tape") : QFileInfo(path_).fileName();
    view_.setTapeName(deck_ && deck_->status.length != savedLength_ ? tr("%1 (not saved)").arg(name) : name);
}

void TapeCommands::insert(Recording tape, const QString& path) {
    path_ = path;
    savedLength_ = tape.length;
    deck_.reset();
    machine_.edit(TapeInput{std::move(tape)});
    showName();
}

void TapeCommands::askAndOpen() {
    if (!settle()) {
        return;
    }
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open Tape"), path_, tapeFileType().filter());
    if (path.isEmpty()) {
        return;
    }
    Result<Recording> tape = Recording{};
    waitForWork(window_, tr("Reading the recording…"), [&] { tape = readWav(path); });
    if (tape) {
        insert(std::move(*tape), path);
        checked(window_, warnOfCutWav(path));
    } else {
        checked(window_, tape.error());
    }
}

bool TapeCommands::askAndSave() {
    // Only a deck that has stopped recording hands its tape over.
    machine_.edit(DeckModeInput{DeckMode::Stopped});
    // Never the name that it came from: what is written has lost the original's sound.
    const QString path = askSavePath(window_, tr("Save Tape"), QFileInfo(path_).path(), {tapeFileType()});
    while (!machine_.settled()) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents | QEventLoop::WaitForMoreEvents);
    }
    if (path.isEmpty() || !deck_) {
        return false;
    }
    const std::shared_ptr<const Recording> tape = deck_->tape;
    std::optional<Diagnostic> error;
    waitForWork(window_, tr("Writing the recording…"), [&] { error = writeWav(path, *tape); });
    if (!checked(window_, error)) {
        return false;
    }
    path_ = path;
    savedLength_ = tape->length;
    showName();
    return true;
}

bool TapeCommands::settle() {
    if (!deck_ || deck_->status.length == savedLength_) {
        return true;
    }
    const auto answer = QMessageBox::question(window_, {}, tr("Save what has been recorded on the cassette?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && askAndSave());
}

} // namespace hexbench
