#pragma once

#include "app/controller/machine_controller.h"
#include "core/base/program.h"

class QAction;
class QDockWidget;
class QMainWindow;

namespace hexbench {

class MachinePanel;
class MemoryView;
class PlaceList;
class RegistersView;

/// The docks around the editor: it makes them, joins them to the machine and arranges them.
class DockLayout : public QObject {
    Q_OBJECT

public:
    DockLayout(QMainWindow& window, MachineController& machine);

    MachinePanel& panel() const { return *panel_; }
    MemoryView& memory() const { return *memory_; }
    PlaceList& problems() const { return *problems_; }

    /// For the View menu.
    QList<QAction*> toggleActions() const;
    void showProblems(std::span<const Diagnostic> diagnostics);
    /// Opens the dock that holds `view`, and brings it to the front.
    static void reveal(const QWidget& view);
    void arrangeAsAtFirst();

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* view);

    QMainWindow& window_;
    MachinePanel* panel_;
    RegistersView* registers_;
    MemoryView* memory_;
    PlaceList* problems_;
    QList<QDockWidget*> docks_;
};

} // namespace hexbench
