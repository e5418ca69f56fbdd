#pragma once

#include "app/window/examples.h"
#include "app/window/program_commands.h"
#include "app/window/project_session.h"

class QMenu;

namespace hexbench {

/// Opening, saving and closing documents and projects, with the questions that go with them.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds, MachineController& machine,
                 ProjectSession& project, ProgramCommands& programs, QWidget* window);

    /// Takes a source, a project, a program file or a capture, and shows the error if there is one.
    void open(const QString& path);
    void openExample(const Example& example);
    void fillExamplesMenu(QMenu& menu);
    /// Offers to save each modified document. False if the user cancels or a save fails.
    bool settleAll();

signals:
    void sourceOpened();
    void captureChosen(const QString& path);
    void fileUsed(const QString& path);

private:
    void updateActions();
    void startNew(const SourceFile& source);
    void askAndOpen();
    bool openSource(const QString& path);
    bool save(Document& document);
    bool saveAs(Document& document);
    bool saveTo(Document& document, const QString& path);
    void saveProject();
    bool settle(Document& document);
    void close(Document* document);
    /// Stops at the first for which `handle` fails.
    bool forEachUnsaved(bool (FileCommands::*handle)(Document&));
    QString startFolder() const;

    const Actions& actions_;
    Workspace& workspace_;
    LiveBuild& builds_;
    MachineController& machine_;
    ProjectSession& project_;
    ProgramCommands& programs_;
    QWidget* window_;
};

} // namespace hexbench
