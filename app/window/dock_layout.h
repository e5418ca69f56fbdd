#pragma once

#include "app/controller/build_queue.h"
#include "app/controller/machine_controller.h"

#include <QVariantMap>

class QAction;
class QDockWidget;
class QMainWindow;

namespace hexbench {

class CassetteView;
class DisplayView;
class FloppyView;
class Inspector;
class MachinePanel;
class MemoryView;
class Outline;
class PeerView;
class ProblemList;
class PmMode;
class PlugInView;
class PortsView;
class PrinterView;
class RegistersView;
class TerminalView;
class WandView;

/// The docks around the editor: it makes them, joins them to the machine and arranges them.
class DockLayout : public QObject {
    Q_OBJECT

public:
    DockLayout(QMainWindow& window, MachineController& machine, PmMode& pmMode);
    /// Takes the docks with it, since they refer to the parts that it was given.
    ~DockLayout() override;

    MachinePanel& panel() const { return *panel_; }

    TerminalView& terminal() const { return *terminal_; }
    CassetteView& cassette() const { return *cassette_; }
    PrinterView& printer() const { return *printer_; }
    PlugInView& plugIn() const { return *plugIn_; }
    Inspector& inspector() const { return *inspector_; }
    FloppyView& floppy() const { return *floppy_; }
    DisplayView& display() const { return *display_; }
    PeerView& peer() const { return *peer_; }
    ProblemList& problems() const { return *problems_; }

    /// For the View menu.
    QList<QAction*> toggleActions() const;
    /// `build` may be null.
    void showBuild(const BuildPtr& build);
    /// Opens the dock that holds `view`, and brings it to the front.
    static void reveal(const QWidget& view);
    /// Brings up the terminal, the ports or the plug-in bay for a program that uses them.
    void revealWhatIsUsedBy(const Program& program);
    void arrangeAsAtFirst();
    /// Gives the Serial dock the whole width, and more than half the height.
    void arrangeForSerial();
    /// Also makes it higher if it has no room for its panes.
    void revealInspector();
    /// Those of the docks on show, by name. QMainWindow::restoreState gets them wrong beside a group of tabs.
    QVariantMap widths() const;
    /// Takes a layout of QMainWindow::saveState.
    void restore(const QByteArray& layout, const QVariantMap& widths);

signals:
    void placeChosen(const hexbench::Position& position);

private:
    QDockWidget* addDock(const char* name, const QString& title, QWidget* view);

    void connectToMachine();
    void offerDocksOfMachine();
    void offerDocksOfPartners();
    /// Brings up a device's dock when the machine first uses it after a power-on.
    void revealActiveDevice(const SnapshotPtr& snapshot);

    QMainWindow& window_;
    MachineController& machine_;
    MachinePanel* panel_;
    RegistersView* registers_;
    MemoryView* memory_;
    ProblemList* problems_;
    Outline* outline_;
    TerminalView* terminal_;
    CassetteView* cassette_;
    PortsView* ports_;
    PrinterView* printer_;
    PlugInView* plugIn_;
    WandView* wand_;
    QWidget* pmPanel_;
    Inspector* inspector_;
    FloppyView* floppy_;
    DisplayView* display_;
    PeerView* peer_;
    QList<QDockWidget*> docks_;
    SnapshotPtr lastSeen_;
    bool programUsesLine_ = false;
    std::set<const QWidget*> revealed_;
};

} // namespace hexbench
