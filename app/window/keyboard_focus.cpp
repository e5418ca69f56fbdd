#include "app/window/keyboard_focus.h"

#include "app/docks/machine_panel.h"

#include <utility>

namespace hexbench {

KeyboardFocus::KeyboardFocus(const Actions& actions, Workspace& workspace, MachinePanel& panel,
                             const RunCommands& runs, const MachineController& machine)
    : workspace_(workspace) {
    actions.on(Command::SwitchFocus, this, [this, &panel] {
        if (panel.hasFocus()) {
            toEditor();
        } else {
            DockLayout::reveal(panel);
            panel.activateWindow();
            panel.setFocus();
        }
    });
    connect(&runs, &RunCommands::started, this, [this, &panel, &machine] {
        onLoan_ = panel.isVisible() && machine.description().face;
        if (onLoan_) {
            panel.setFocus();
        }
    });
    connect(&panel, &MachinePanel::keyChanged, this, [this] { onLoan_ = false; });
    connect(&machine, &MachineController::snapshotReady, this,
            [this, &panel, &machine](const SnapshotPtr& snapshot) {
                if (snapshot->standsStill() && machine.settled() && std::exchange(onLoan_, false) &&
                    panel.hasFocus()) {
                    toEditor();
                }
            });
}

void KeyboardFocus::toEditor() {
    if (Document* document = workspace_.current()) {
        document->activateWindow();
        document->setFocus();
    }
}

} // namespace hexbench
