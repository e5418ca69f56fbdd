#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/actions.h"
#include "app/window/window_memory.h"

namespace hexbench {

class Speaker;

/// A machine's own speaker: plays it on the host, mutes it and records it.
class SoundCommands : public QObject {
    Q_OBJECT

public:
    SoundCommands(const Actions& actions, MachineController& machine, WindowMemory& memory, QWidget* window);
    ~SoundCommands() override;

    /// Offers to save a recording that is under way. False if the user cancels.
    bool settle();

private:
    void play(const Snapshot& snapshot);
    void setRecording(bool recording);
    void stopAndSave();

    const Actions& actions_;
    MachineController& machine_;
    QWidget* window_;
    std::unique_ptr<Speaker> speaker_;
    bool opened_ = false;
    bool recording_ = false;
};

} // namespace hexbench
