#pragma once

#include "app/window/actions.h"
#include "app/window/code_views.h"
#include "app/window/live_build.h"

#include <QWidget>

class QLabel;

namespace hexbench {

/// Flags source that no longer matches memory: each such line in the margin, and, while the program is under
/// way, this bar below the editor.
class StaleNotice : public QWidget {
    Q_OBJECT

public:
    StaleNotice(const Actions& actions, Workspace& workspace, const LiveBuild& builds, const CodeViews& views,
                const MachineController& machine, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void compare();

    Workspace& workspace_;
    const LiveBuild& builds_;
    const CodeViews& views_;
    const MachineController& machine_;
    QLabel* text_;
    std::shared_ptr<const MachineValues> compared_;
};

} // namespace hexbench
