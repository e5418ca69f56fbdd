#pragma once

#include "app/window/capture_commands.h"
#include "app/window/device_commands.h"
#include "app/window/edit_commands.h"
#include "app/window/file_commands.h"
#include "app/window/hex_label_commands.h"
#include "app/window/keyboard_focus.h"
#include "app/window/machine_commands.h"
#include "app/window/outside_edits.h"
#include "app/window/partner_commands.h"
#include "app/window/source_commands.h"
#include "app/window/text_recovery.h"
#include "app/window/window_memory.h"

#include <QMainWindow>

namespace hexbench {

class StatusLine;

struct StartOptions {
    QStringList files;
    const MachineType* machine = nullptr;
    /// Where settings and copies of unsaved text are kept. With none, the window remembers nothing.
    QString stateFolder;
    /// Where battery-backed RAM is kept. With none, it lasts as long as the window.
    QString dataFolder;
};

/// The IDE's window. It makes the parts and joins them; each part does its own job.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(const StartOptions& options = {});
    ~MainWindow() override;

    QAction* action(Command command) const { return actions_[command]; }
    Workspace& workspace() const { return *workspace_; }
    const MachineController& machine() const { return machine_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildCentre();
    void buildBars();
    void connectWindowCommands();
    void connectViews();
    void arrange();
    void openAtStart(const StartOptions& options);
    void refitMachine();
    void reopenLastFiles();
    void suitMachineToSource();
    void showFirstError();
    void showTitle();

    WindowMemory memory_;
    Actions actions_;
    MachineController machine_;
    Workspace* workspace_;
    FindBar* findBar_;
    PmMode* pmMode_;
    LiveBuild builds_;
    StatusLine* status_;
    CodeViews views_;
    DockLayout docks_;
    ProjectSession project_;
    ProgramCommands programs_;
    FileCommands files_;
    EditCommands edits_;
    SourceCommands sources_;
    HexLabelCommands hexLabels_;
    DeviceCommands devices_;
    CaptureCommands captures_;
    MachineCommands machineCommands_;
    PartnerCommands partners_;
    RunCommands runs_;
    KeyboardFocus focus_;
    OutsideEdits outsideEdits_;
    std::unique_ptr<TextRecovery> recovery_;
};

} // namespace hexbench
