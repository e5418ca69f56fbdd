#pragma once

#include "app/window/actions.h"
#include "app/window/live_build.h"

#include <QMenu>

namespace hexbench {

/// The commands that know about a program's names: go to definition and back, find uses and rename.
class SourceCommands : public QObject {
    Q_OBJECT

public:
    SourceCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds);

    /// Also reaches files that are not on disk: the firmware's, and the standard includes.
    void goTo(const Position& position);

signals:
    void notice(const QString& text);

private:
    void goToDefinition(Document& document);
    void findUses(Document& document);
    void rename(Document& document);
    void goBack();
    void show(const Position& position);

    Workspace& workspace_;
    LiveBuild& builds_;
    std::vector<Position> trail_;
};

/// Chooses the dialect of the main document, and shows which one was found.
class DialectMenu : public QMenu {
    Q_OBJECT

public:
    DialectMenu(LiveBuild& builds, QWidget* parent);

private:
    void fill();

    LiveBuild& builds_;
};

} // namespace hexbench
