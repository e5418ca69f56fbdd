#pragma once

#include "app/window/code_views.h"
#include "app/window/window_memory.h"

#include <QMenu>

namespace hexbench {

/// Machine > Firmware: ours or the user's ROM dumps, and the source of ours.
class FirmwareMenu : public QMenu {
    Q_OBJECT

public:
    /// Puts the dumps of last time back into their machines.
    FirmwareMenu(MachineController& machine, CodeViews& views, WindowMemory& memory, QWidget* window);

private:
    void fill();
    void askForDumps();

    MachineController& machine_;
    CodeViews& views_;
    WindowMemory& memory_;
    QMenu* sources_;
};

} // namespace hexbench
