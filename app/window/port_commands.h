#pragma once

#include "app/controller/machine_controller.h"
#include "app/ports/port_bridge.h"

#include <QTimer>

class QAction;
class QLabel;
class QMainWindow;

namespace hexbench {

class Inspector;

/// Connects a real port to the machine or the inspector, and shows in the status bar that it is connected.
class PortCommands : public QObject {
    Q_OBJECT

public:
    PortCommands(MachineController& machine, Inspector& inspector, QMainWindow& window);

signals:
    /// The machine must keep pace with the other end.
    void realTimeNeeded();

private:
    void askAndConnect();
    void endConnection();
    void showConnection();
    QString connectionText() const;
    void followSetup();

    MachineController& machine_;
    Inspector& inspector_;
    QMainWindow& window_;
    QAction* action_;
    QLabel* label_;
    PortBridge bridge_;
    PortPlan lastAsked_;
    const MachineType* joinedType_ = nullptr;
    QTimer silence_; ///< Lets the inspector see that an answer is overdue.
};

} // namespace hexbench
