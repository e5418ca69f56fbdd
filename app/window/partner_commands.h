#pragma once

#include "app/window/actions.h"
#include "app/window/dock_layout.h"
#include "app/window/floppy_commands.h"
#include "app/window/workspace.h"

namespace hexbench {

/// Serves the docks of the partners on the serial line.
class PartnerCommands : public QObject {
    Q_OBJECT

public:
    PartnerCommands(const Actions& actions, const DockLayout& docks, const Workspace& workspace,
                    MachineController& machine, QWidget* window);

    /// Offers to save each disk that is in no file. False if the user cancels or a save fails.
    bool settle() { return floppy_.settle(); }
    /// Connects what is missing, and runs the program again if one has asked for it.
    void provide(const MissingPartner& missing);

private:
    void showPeerChoice();
    void choosePeerProgram(PeerRuns runs);
    void buildPeerProgram();
    Build buildFile(const QString& path) const;

    QAction* restart_;
    PeerView& peer_;
    const Workspace& workspace_;
    MachineController& machine_;
    QWidget* window_;
    FloppyCommands floppy_;
};

} // namespace hexbench
