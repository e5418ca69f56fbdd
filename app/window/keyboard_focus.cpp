#include "app/window/keyboard_focus.h"

#include "app/docks/machine_panel.h"
#include "app/docks/terminal_view.h"

#include <utility>

namespace hexbench {

KeyboardFocus::KeyboardFocus(const Actions& actions, Workspace& workspace, const DockLayout& docks,
                             const RunCommands& runs, const MachineController& machine)
    : workspace_(workspace) {
    MachinePanel* panel = &docks.panel();
    TerminalView* terminal = &docks.terminal();
    actions.on(Command::SwitchFocus, this, [this, panel, terminal] {
        if (panel->hasFocus() || terminal->hasFocus()) {
            toEditor();
        } else {
            DockLayout::reveal(*panel);
            panel->activateWindow();
            panel->setFocus();
        }
    });
    connect(&runs, &RunCommands::started, this, [this, panel, terminal, &machine](bool onTerminal) {
        borrower_ = onTerminal ? static_cast<QWidget*>(terminal) : panel;
        if (borrower_->isVisible() && machine.description().face) {
            borrower_->setFocus();
        }
    });
    connect(panel, &MachinePanel::keyChanged, this, [this] { borrower_ = nullptr; });
    connect(terminal, &TerminalView::edited, this, [this] { borrower_ = nullptr; });
    connect(&machine, &MachineController::snapshotReady, this, [this, &machine](const SnapshotPtr& snapshot) {
        if (borrower_ != nullptr && snapshot->standsStill() && machine.settled() &&
            std::exchange(borrower_, nullptr)->hasFocus()) {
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
