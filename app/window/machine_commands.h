#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/actions.h"
#include "app/window/window_memory.h"

namespace hexbench {

/// Typing a text on the machine's keys, and the RAM that its battery keeps.
class MachineCommands : public QObject {
    Q_OBJECT

public:
    MachineCommands(const Actions& actions, MachineController& machine, WindowMemory& memory,
                    QWidget* window);

signals:
    void notice(const QString& text);

private:
    void updateActions();
    void typeText(const QString& text, const QString& sourceName);
    void askAndTypeFile();
    void askAndColdStart();

    const Actions& actions_;
    MachineController& machine_;
    QWidget* window_;
};

} // namespace hexbench
