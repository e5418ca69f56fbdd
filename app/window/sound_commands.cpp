#include "app/window/sound_commands.h"

#include "app/docks/speaker.h"
#include "app/files/safe_copy.h"
#include "app/window/file_error.h"
#include "app/window/save_dialog.h"
#include "app/window/slow_work.h"

#include <QMessageBox>

namespace hexbench {

SoundCommands::SoundCommands(const Actions& actions, MachineController& machine, WindowMemory& memory,
                             QWidget* window)
    : actions_(actions), machine_(machine), window_(window), speaker_(std::make_unique<Speaker>()) {
    QAction* mute = actions[Command::Mute];
    mute->setCheckable(true);
    mute->setChecked(memory.preferences().muted);
    actions.on(Command::Mute, this, [this, mute, &memory] {
        memory.setMuted(mute->isChecked());
        speaker_->close();
        opened_ = false;
    });
    actions[Command::RecordSound]->setCheckable(true);
    actions.on(Command::RecordSound, this, [this] { recording_ ? stopAndSave() : setRecording(true); });
    connect(&machine, &MachineController::snapshotReady, this,
            [this](const SnapshotPtr& snapshot) { play(*snapshot); });
}

SoundCommands::~SoundCommands() = default;

void SoundCommands::play(const Snapshot& snapshot) {
    const SoundSnapshot& sound = snapshot.sound;
    if (!sound.recent || actions_[Command::Mute]->isChecked()) {
        return;
    }
    // The host's sound device is left alone until there is something to hear.
    if (!opened_ && sound.recent->back().time > 0) {
        opened_ = true;
        speaker_->open();
    }
    speaker_->play(*sound.recent, 0, sound.now, snapshot.description->cyclesPerSecond);
}

void SoundCommands::setRecording(bool recording) {
    recording_ = recording;
    machine_.recordSound(recording);
    QAction* action = actions_[Command::RecordSound];
    action->setChecked(recording);
    action->setText(recording ? tr("Stop &Recording Sound…") : tr("&Record Sound"));
}

void SoundCommands::stopAndSave() {
    setRecording(false);
    machine_.awaitSettled();
    const std::shared_ptr<const SoundTake> take = machine_.snapshot()->sound.take;
    // After a failure it asks again, since the sound is nowhere else.
    for (bool saved = !take; !saved;) {
        const QString path = askSavePath(window_, tr("Save Sound"), {}, {{tr("Sound"), {"wav"}}});
        if (path.isEmpty()) {
            return;
        }
        std::optional<Diagnostic> error;
        waitForWork(window_, tr("Writing the sound…"), [&] {
            error = keepSafeCopy(path);
            error = error ? error : take->recording.save(path, take->end);
        });
        saved = checked(window_, error);
    }
}

bool SoundCommands::settle() {
    if (!recording_) {
        return true;
    }
    const auto answer = QMessageBox::question(window_, {}, tr("Save the sound that is being recorded?"),
                                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    if (answer == QMessageBox::Save) {
        stopAndSave();
    }
    return answer != QMessageBox::Cancel;
}

} // namespace hexbench
