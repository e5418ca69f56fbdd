#include "app/window/tape_commands.h"

#include "app/docks/tape_controls.h"
#include "app/files/safe_copy.h"
#include "app/files/wav_file.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "app/window/slow_work.h"

#include <QFileDialog>
#include <QMessageBox>

namespace hexbench {
namespace {

FileType tapeFileType() {
    return {TapeCommands::tr("Cassette recordings"), {"wav"}};
}

} // namespace

TapeCommands::TapeCommands(TapeButtons& buttons, MachineController& machine, QWidget* window,
                           QString question)
    : buttons_(buttons), machine_(machine), window_(window), question_(std::move(question)) {
    connect(&buttons, &TapeButtons::openWanted, this, &TapeCommands::askAndOpen);
    connect(&buttons, &TapeButtons::saveWanted, this, &TapeCommands::askAndSave);
    connect(&buttons, &TapeButtons::blankWanted, this, [this] {
        if (settle()) {
            insert({}, {});
        }
    });
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { follow(*snapshot); });
}

void TapeCommands::follow(const Snapshot& snapshot) {
    if (!machine_.settled()) {
        return;
    }
    const std::uint64_t before = held_ ? held_->edition : savedEdition_;
    held_ = heldIn(snapshot.attachments);
    if (held_ && held_->edition != before) {
        format_ = snapshot.description->tape.value_or(format_);
    }
    const QString name = path_.isEmpty() ? tr("New tape") : QFileInfo(path_).fileName();
    buttons_.setTapeName(!held_ ? tr("No tape") : unsaved() ? tr("%1 (not saved)").arg(name) : name);
}

void TapeCommands::insert(Recording tape, const QString& path) {
    path_ = path;
    held_.reset();
    savedEdition_ = putIn(std::move(tape));
}

void TapeCommands::askAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(window_, tr("Open Tape"), path_, tapeFileType().filter());
    if (path.isEmpty() || !settle()) {
        return;
    }
    Result<RecognisedTape> tape = RecognisedTape{};
    const TapeFormat likely = machine_.description().tape.value_or(format_);
    waitForWork(window_, tr("Reading the recording…"), [&] { tape = readAnyWav(path, likely); });
    if (tape) {
        insert(std::move(tape->recording), path);
        format_ = tape->format;
        checked(window_, warnOfCutWav(path));
    } else {
        checked(window_, tape.error());
    }
}

bool TapeCommands::askAndSave() {
    // Never the name that it came from: what is written has lost the original's sound.
    const QString path = askSavePath(window_, tr("Save Tape"), QFileInfo(path_).path(), {tapeFileType()});
    if (path.isEmpty()) {
        return false;
    }
    endRecording();
    machine_.awaitSettled();
    if (!held_) {
        return false;
    }
    const Held held = *held_;
    std::optional<Diagnostic> error;
    waitForWork(window_, tr("Writing the recording…"), [&, format = format_] {
        error = keepSafeCopy(path);
        error = error ? error : writeWav(path, *held.tape, format);
    });
    if (!checked(window_, error)) {
        return false;
    }
    path_ = path;
    savedEdition_ = held.edition;
    follow(*machine_.snapshot());
    return true;
}

bool TapeCommands::settle() {
    machine_.awaitSettled();
    if (!unsaved()) {
        return true;
    }
    const auto answer = QMessageBox::question(window_, {}, question_,
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && askAndSave());
}

DeckCommands::DeckCommands(TapeButtons& buttons, MachineController& machine, QWidget* window)
    : TapeCommands(buttons, machine, window, tr("Save what has been recorded on the cassette?")) {}

/// The deck only adds to a tape, so its length tells the editions apart.
std::optional<TapeCommands::Held> DeckCommands::heldIn(const AttachmentSnapshots& attachments) const {
    const std::optional<DeckSnapshot>& deck = attachments.deck;
    return deck ? std::optional(Held{deck->tape, deck->status.length}) : std::nullopt;
}

std::uint64_t DeckCommands::putIn(Recording tape) {
    const TapeTime length = tape.length;
    machine().edit(TapeInput{std::move(tape)});
    return length;
}

void DeckCommands::endRecording() {
    machine().edit(DeckModeInput{DeckMode::Stopped});
}

MicrocassetteCommands::MicrocassetteCommands(TapeButtons& buttons, MachineController& machine,
                                             QWidget* window)
    : TapeCommands(buttons, machine, window, tr("Save what has been recorded on the microcassette?")) {}

void MicrocassetteCommands::eject() {
    if (settle()) {
        machine().edit(MicrocassetteInput{});
    }
}

std::optional<TapeCommands::Held>
MicrocassetteCommands::heldIn(const AttachmentSnapshots& attachments) const {
    const std::optional<SlotSnapshot>& slot = attachments.slot;
    return slot && slot->drive.loaded ? std::optional(Held{slot->tape, slot->recordings,
                                                           slot->drive.motion == TapeMotion::Recording})
                                      : std::nullopt;
}

std::uint64_t MicrocassetteCommands::putIn(Recording tape) {
    machine().edit(WriteProtectInput{false});
    machine().edit(MicrocassetteInput{std::move(tape)});
    return 0;
}

/// Touching the tab puts what has been written so far on the tape, and the drive goes on.
void MicrocassetteCommands::endRecording() {
    const std::optional<SlotSnapshot>& slot = machine().snapshot()->attachments.slot;
    machine().edit(WriteProtectInput{slot && slot->drive.writeProtected});
}

} // namespace hexbench
