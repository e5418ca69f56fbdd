#pragma once

#include "app/controller/machine_controller.h"

#include <QMenu>

namespace hexbench {

/// The submenus for what can be fitted to a machine, and for its switches.
class FittingMenus : public QObject {
    Q_OBJECT

public:
    FittingMenus(MachineController& machine, QWidget* window);

    /// Adds those that the present machine needs.
    void addFittingsTo(QMenu& menu) const;
    void addSwitchesTo(QMenu& menu) const;

private:
    QMenu* makeMenu(const QString& title, void (FittingMenus::*fill)(QMenu&));
    void fillBay(QMenu& menu);
    void fillExpansionUnit(QMenu& menu);
    void fillOptionRom(QMenu& menu);
    void fillSwitches(QMenu& menu);
    std::vector<KeyId> drawnSwitches() const;
    /// Asks for the file of this socket, and fits `setup` if that can be used.
    void askForRom(MachineSetup setup, QString MachineSetup::*socket);
    void fit(const MachineSetup& setup);

    MachineController& machine_;
    QWidget* window_;
    QMenu* bay_;
    QMenu* expansionUnit_;
    QMenu* optionRom_;
    QMenu* switches_;
    QMenu* serialLine_;
};

} // namespace hexbench
