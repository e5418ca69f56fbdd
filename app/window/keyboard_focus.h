#pragma once

#include "app/window/dock_layout.h"
#include "app/window/run_commands.h"

namespace hexbench {

/// Moves the keyboard between the editor and the machine. Run lends it to the machine or its terminal, so
/// that keys meant for the program do not land in its source; it comes back at the next stop unless the user
/// has typed there.
class KeyboardFocus : public QObject {
    Q_OBJECT

public:
    KeyboardFocus(const Actions& actions, Workspace& workspace, const DockLayout& docks,
                  const RunCommands& runs, const MachineController& machine);

private:
    void toEditor();

    Workspace& workspace_;
    QWidget* borrower_ = nullptr;
};

} // namespace hexbench
