#pragma once

#include "app/window/actions.h"
#include "app/window/examples.h"
#include "app/window/live_build.h"

namespace hexbench {

/// Opening, saving and closing documents, with the questions that go with them.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(const Actions& actions, Workspace& workspace, MachineController& machine, QWidget* window);

    /// Shows the error, and gives null, if the file cannot be read.
    Document* open(const QString& path);
    void openExample(const Example& example);
    /// Offers to save each modified document. False if the user cancels or a save fails.
    bool settleAll();

signals:
    void sourceOpened();

private:
    void startNew(const SourceFile& source);
    void askAndOpen();
    bool save(Document& document);
    bool saveAs(Document& document);
    bool saveTo(Document& document, const QString& path);
    bool settle(Document& document);
    void close(Document* document);
    QString startFolder() const;

    Workspace& workspace_;
    MachineController& machine_;
    QWidget* window_;
};

/// Tells the user what went wrong with a file, without blocking.
void showFileError(QWidget* window, const Diagnostic& error);

} // namespace hexbench
