#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/actions.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QToolButton;

namespace hexbench {

/// A bar below the editor for as long as a text is being typed on the machine, or its firmware cannot start.
class MachineNotice : public QWidget {
    Q_OBJECT

public:
    MachineNotice(const Actions& actions, MachineController& machine, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void follow(const Snapshot& snapshot);

    QLabel* text_;
    QProgressBar* progress_;
    QToolButton* cancel_ = nullptr;
    QToolButton* coldStart_ = nullptr;
};

} // namespace hexbench
