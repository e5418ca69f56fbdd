#pragma once

#include "app/controller/machine_controller.h"
#include "app/window/actions.h"
#include "app/window/fitting_menus.h"

#include <QComboBox>
#include <QMenu>

namespace hexbench {

/// The Machine menu: which machine, what is fitted to it, and its firmware.
class MachineMenu : public QMenu {
    Q_OBJECT

public:
    MachineMenu(const Actions& actions, MachineController& machine, QMenu* firmware, QWidget* parent);

private:
    void fill();
    void addExpansionSlots();

    const Actions& actions_;
    MachineController& machine_;
    QMenu* firmware_;
    FittingMenus fittings_;
};

/// The tool bar's list of machines.
class MachineChooser : public QComboBox {
    Q_OBJECT

public:
    MachineChooser(MachineController& machine, QWidget* parent);
};

} // namespace hexbench
