#pragma once

#include "app/window/live_build.h"

#include <QStatusBar>

class QLabel;

namespace hexbench {

/// Says in words what the machine is doing, what the text in front is taken for, and where the cursor is.
class StatusLine : public QStatusBar {
    Q_OBJECT

public:
    StatusLine(Workspace& workspace, const LiveBuild& builds, const MachineController& machine,
               QWidget* parent);
    /// Covers the machine's state for a few seconds.
    void showNotice(const QString& text);

    /// An editing mode and its keys; empty for none.
    void showMode(const QString& text);

private:
    static QString pauseText(const Snapshot& snapshot);
    static QString stateText(const Snapshot& snapshot);
    void showState(const Snapshot& snapshot);
    void showCursor();
    void showKindOfText();

    Workspace& workspace_;
    const LiveBuild& builds_;
    QLabel* state_;
    QLabel* mode_;
    QLabel* kindOfText_;
    QLabel* cursor_;
};

} // namespace hexbench
