#pragma once

#include "app/window/file_watch.h"
#include "app/window/live_build.h"

namespace hexbench {

/// Follows what other programs do to the open files and to those that they include.
class OutsideEdits : public QObject {
    Q_OBJECT

public:
    OutsideEdits(Workspace& workspace, LiveBuild& builds);

signals:
    void notice(const QString& text);

private:
    void updatePaths();
    void follow(const QString& path);
    void askWhichToKeep(Document& document);

    Workspace& workspace_;
    LiveBuild& builds_;
    FileWatch watch_;
};

} // namespace hexbench
