#pragma once

#include "app/window/actions.h"

class QMenu;
class QMenuBar;
class QToolBar;

namespace hexbench {

/// The menus whose entries are not fixed commands.
struct SubMenus {
    QMenu* examples = nullptr;
    QMenu* recentFiles = nullptr;
    QMenu* dialects = nullptr;
    QMenu* machine = nullptr;
    QMenu* serial = nullptr;
    QList<QAction*> docks;
};

// Where each command is shown.
void fillMenuBar(QMenuBar& bar, const Actions& actions, const SubMenus& subMenus);
void fillToolBar(QToolBar& bar, const Actions& actions, QWidget* machineChooser, QWidget* speedControl);

} // namespace hexbench
