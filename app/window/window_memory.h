#pragma once

#include "app/window/actions.h"
#include "app/window/preferences.h"
#include "app/window/project_session.h"

class QMainWindow;
class QMenu;

namespace hexbench {

/// Carries the layout, colours, recent files and open files from one start to the next.
class WindowMemory : public QObject {
    Q_OBJECT

public:
    /// With no `folder`, nothing is read or written. Nor is a file that cannot be read ever overwritten.
    explicit WindowMemory(const QString& folder);

    const Preferences& preferences() const { return preferences_; }
    const std::optional<Diagnostic>& readError() const { return readError_; }

    void noteRecent(const QString& path);
    void setColours(ColourScheme scheme);
    void setKeepsRam(bool keeps);
    void setMuted(bool muted);
    /// An empty `folder` stands for our own firmware.
    void setRomFolder(const QString& machine, const QString& folder);
    void remember(const QMainWindow& window, const QVariantMap& dockWidths, const Workspace& workspace,
                  const ProjectSession& project, const MachineSetup& machine);

    /// Keeps `menu` filled with the recent files.
    void serveRecentMenu(QMenu& menu, const std::function<void(const QString&)>& open);
    void serveColourActions(const Actions& actions);

signals:
    void failed(const hexbench::Diagnostic& error);

private:
    void write();

    QString path_;
    Preferences preferences_;
    std::optional<Diagnostic> readError_;
};

} // namespace hexbench
