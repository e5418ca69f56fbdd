#pragma once

#include "app/window/actions.h"
#include "app/window/live_build.h"

namespace hexbench {

class PmMode;

/// PM mode, and the ways between hex-label source, mnemonic source and the machine's memory.
class HexLabelCommands : public QObject {
    Q_OBJECT

public:
    HexLabelCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds,
                     MachineController& machine, PmMode& pmMode, QWidget* window);

signals:
    void notice(const QString& text);

private:
    void updateActions();
    void convert();
    void lift();
    void put();
    void openResult(const Result<std::string>& text, const QString& name);
    /// Where the machine's own editor keeps a pointer's low byte; none if its firmware has no such editor.
    std::optional<Address> editorPointer(std::string_view name) const;
    AddressRange likelyRange() const;

    const Actions& actions_;
    Workspace& workspace_;
    LiveBuild& builds_;
    MachineController& machine_;
    QWidget* window_;
};

} // namespace hexbench
