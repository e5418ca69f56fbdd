#pragma once

#include "app/controller/build_queue.h"
#include "app/controller/machine_controller.h"

class QAction;
class QDockWidget;
class QMainWindow;

namespace hexbench {

class MachinePanel;
class MemoryView;
class Outline;
class ProblemList;
class RegistersView;

/// The docks around the editor: it makes them, joins them to the machine and arranges them.
class DockLayout : public QObject {
    Q_OBJECT

public:
    DockLayout(QMainWindow& window, MachineController& machine);

    MachinePanel& panel() const { return *panel_; }

    ProblemList& problems() const { return *problems_; }

    /// For the View menu.
    QList<QAction*> toggleActions() const;
    /// `build` may be null.
    void showBuild(const BuildPtr& build);
    /// Opens the dock that holds `view`, and brings it to the front.
    static void reveal(const QWidget& view);
    void arrangeAsAtFirst();

signals:
    void placeChosen(const hexbench::Position& position);

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* view);

    QMainWindow& window_;
    MachinePanel* panel_;
    RegistersView* registers_;
    MemoryView* memory_;
    ProblemList* problems_;
    Outline* outline_;
    QList<QDockWidget*> docks_;
};

} // namespace hexbench
