#pragma once

#include "app/controller/project_file.h"
#include "app/window/actions.h"
#include "app/window/file_watch.h"
#include "app/window/live_build.h"

namespace hexbench {

/// The open project, if there is one. It never needs saving: its file follows each change of machine, dialect
/// and breakpoints, and is written only when it would differ.
class ProjectSession : public QObject {
    Q_OBJECT

public:
    ProjectSession(Workspace& workspace, LiveBuild& builds, MachineController& machine, QWidget* window);

    /// Empty if no project is open.
    const QString& path() const { return path_; }

    // These two show their errors.
    bool open(const QString& path);
    /// Makes a project of the main document, which must be on disk, and the machine.
    bool createAt(const QString& path);

    void close();
    /// Writes a change that is still waiting.
    void flush();

signals:
    void pathChanged();

private:
    void adopt(const QString& path, const Project& project);
    void prepare(Document* document);
    void followMainDocument();
    void followRename(const Document& document);
    void noteChanges();
    bool mainIsInFront() const;

    Workspace& workspace_;
    LiveBuild& builds_;
    MachineController& machine_;
    QWidget* window_;
    QString path_;
    Project project_;
    Project stored_;
    QPointer<Document> main_;
    std::set<QString> files_; ///< Those of the main source's last build.
    bool mainWasInFront_ = false;
    bool applying_ = false;
    QTimer writeDelay_;
    FileWatch watch_;
};

} // namespace hexbench
