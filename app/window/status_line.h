#pragma once

#include "app/controller/snapshot.h"
#include "app/window/workspace.h"

#include <QStatusBar>

class QLabel;

namespace hexbench {

/// Says in words what the machine is doing, and where the cursor is.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusLine(Workspace& workspace, QWidget* parent = nullptr);

    void showState(const Snapshot& snapshot);
    /// Covers the machine's state for a few seconds.
    void showNotice(const QString& text);

private:
    static QString pauseText(const Snapshot& snapshot);
    static QString stateText(const Snapshot& snapshot);
    void showCursor();

    Workspace& workspace_;
    QLabel* state_;
    QLabel* cursor_;
};

} // namespace hexbench
