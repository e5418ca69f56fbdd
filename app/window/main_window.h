#pragma once

#include "app/window/dock_layout.h"
#include "app/window/edit_commands.h"
#include "app/window/file_commands.h"
#include "app/window/run_commands.h"

#include <QMainWindow>

namespace hexbench {

class SpeedControl;

/// What the command line asked for.
struct StartOptions {
    QStringList files;
    const MachineType* machine = nullptr;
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

private:
    void buildCentre();
    void buildMenus();
    void buildToolBar();
    void connectViews();
    void connectFocus();
    void openAtStart(const StartOptions& options);
    void suitMachineToSource();
    void showTitle();
    void focusEditor();

    Actions actions_;
    MachineController machine_;
    Workspace* workspace_;
    FindBar* findBar_;
    LiveBuild builds_;
    CodeViews views_;
    DockLayout docks_;
    FileCommands files_;
    EditCommands edits_;
    RunCommands runs_;
    /// Run gave the keyboard to the machine, and the user has not used it there.
    bool focusOnLoan_ = false;
};

} // namespace hexbench
