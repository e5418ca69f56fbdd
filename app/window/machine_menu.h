#pragma once

#include "app/window/actions.h"
#include "app/window/code_views.h"

#include <QComboBox>
#include <QMenu>

namespace hexbench {

/// The Machine menu: which machine, what is fitted to it, and its firmware's source.
class MachineMenu : public QMenu {
    Q_OBJECT

public:
    MachineMenu(const Actions& actions, MachineController& machine, CodeViews& views, QWidget* parent);

private:
    void fill();
    void addExpansionSlots();
    void addFirmwareFiles();

    const Actions& actions_;
    MachineController& machine_;
    CodeViews& views_;
    QMenu* firmwareFiles_;
};

/// The tool bar's list of machines.
class MachineChooser : public QComboBox {
    Q_OBJECT

public:
    MachineChooser(MachineController& machine, QWidget* parent);
};

} // namespace hexbench
