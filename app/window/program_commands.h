#pragma once

#include "app/window/actions.h"
#include "app/window/live_build.h"
#include "app/window/save_dialog.h"
#include "core/formats/program_format.h"

namespace hexbench {

/// Machine code in and out of the window: program files, listings and symbol files.
class ProgramCommands : public QObject {
    Q_OBJECT

public:
    ProgramCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds,
                    MachineController& machine, QWidget* window);

    /// Opens a program file as disassembled source. False if that fails or the user cancels.
    bool importFile(const QString& path, ProgramFormat format);

    static FileType fileType(const ProgramFormatInfo& format);

signals:

    void notice(const QString& text);

private:
    using Writer = std::function<std::optional<Diagnostic>(const QString& path, const Program& program)>;

    void exportAs(const QString& title, const std::vector<FileType>& types, const Writer& write);
    void exportProgram();
    void exportListing();
    void exportSymbols();

    Workspace& workspace_;
    LiveBuild& builds_;
    MachineController& machine_;
    QWidget* window_;
};

} // namespace hexbench
