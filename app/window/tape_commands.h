#pragma once

#include "app/controller/machine_controller.h"

namespace hexbench {

class TapeButtons;

/// Takes a drive's tapes from and to WAV files, and sees that no recording is lost.
class TapeCommands : public QObject {
    Q_OBJECT

public:
    /// Offers to save a tape that has been recorded on. False if the user cancels or the save fails.
    bool settle();

protected:
    struct Held {
        std::shared_ptr<const Recording> tape;
        std::uint64_t edition = 0; ///< Changes when the tape is recorded on.
        bool changing = false;     ///< A recording has begun that `edition` does not show yet.
    };

    TapeCommands(TapeButtons& buttons, MachineController& machine, QWidget* window, QString question);

    /// None if the drive is empty.
    virtual std::optional<Held> heldIn(const AttachmentSnapshots& attachments) const = 0;
    /// Gives the edition that the tape starts with.
    virtual std::uint64_t putIn(Recording tape) = 0;
    /// A drive hands over only the recordings that have ended.
    virtual void endRecording() = 0;

    MachineController& machine() const { return machine_; }

private:
    void insert(Recording tape, const QString& path);
    void askAndOpen();
    bool askAndSave();
    void follow(const Snapshot& snapshot);
    bool unsaved() const { return held_ && (held_->edition != savedEdition_ || held_->changing); }

    TapeButtons& buttons_;
    MachineController& machine_;
    QWidget* window_;
    QString question_;
    QString path_;
    TapeFormat format_ = TapeFormat::Junior; ///< Of what was last put on the tape.
    std::optional<Held> held_;
    std::uint64_t savedEdition_ = 0;
};

class DeckCommands : public TapeCommands {
    Q_OBJECT

public:
    DeckCommands(TapeButtons& buttons, MachineController& machine, QWidget* window);

private:
    std::optional<Held> heldIn(const AttachmentSnapshots& attachments) const override;
    std::uint64_t putIn(Recording tape) override;
    void endRecording() override;
};

class MicrocassetteCommands : public TapeCommands {
    Q_OBJECT

public:
    MicrocassetteCommands(TapeButtons& buttons, MachineController& machine, QWidget* window);

    void eject();

private:
    std::optional<Held> heldIn(const AttachmentSnapshots& attachments) const override;
    std::uint64_t putIn(Recording tape) override;
    void endRecording() override;
};

} // namespace hexbench
