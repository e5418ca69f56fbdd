#pragma once

#include "app/controller/machine_controller.h"

namespace hexbench {

class CassetteView;

/// Takes the cassette deck's tapes from and to WAV files, and sees that no recording is lost.
class TapeCommands : public QObject {
    Q_OBJECT

public:
    TapeCommands(CassetteView& view, MachineController& machine, QWidget* window);

    /// Offers to save a tape that has been recorded on. False if the user cancels or the save fails.
    bool settle();

private:
    void insert(Recording tape, const QString& path);
    void askAndOpen();
    bool askAndSave();
    void follow(const Snapshot& snapshot);
    void showName();

    CassetteView& view_;
    MachineController& machine_;
    QWidget* window_;
    QString path_;
    std::optional<DeckSnapshot> deck_;
    TapeTime savedLength_ = 0;
};

} // namespace hexbench
