#include "app/window/menus.h"

#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

namespace hexbench {
namespace {

struct Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)
};

using CommandGroups = std::initializer_list<std::initializer_list<Command>>;

void addGroups(QMenu* menu, const Actions& actions, CommandGroups groups) {
    for (const auto& group : groups) {
        menu->addSeparator();
        for (const Command command : group) {
            menu->addAction(actions[command]);
        }
    }
}

} // namespace

void fillMenuBar(QMenuBar& bar, const Actions& actions, const SubMenus& subMenus) {
    using enum Command;
    QMenu* file = bar.addMenu(Menus::tr("&File"));
    addGroups(file, actions, {{New, NewHexLabels, Open}});
    file->addMenu(subMenus.recentFiles);
    file->addMenu(subMenus.examples);
    addGroups(file, actions,
              {{Save, SaveAs, SaveAll},
               {SaveProject, CloseProject},
               {ExportProgram, ExportListing, ExportSymbols, PrintListing},
               {Close, Quit}});

    addGroups(
        bar.addMenu(Menus::tr("&Edit")), actions,
        {{Undo, Redo}, {Cut, Copy, Paste, SelectAll}, {Find, Replace, FindNext, FindPrevious}, {GoToLine}});

    QMenu* source = bar.addMenu(Menus::tr("&Source"));
    addGroups(source, actions,
              {{NextProblem, GoToDefinition, GoBack, FindUses},
               {Complete, Rename, ToggleComment, AlignColumns},
               {PmMode, RenumberLabel, ConvertSource, LiftFromMachine, PutIntoMachine}});
    source->addSeparator();
    source->addMenu(subMenus.dialects);

    addGroups(bar.addMenu(Menus::tr("&Run")), actions,
              {{Run, Pause, Restart, LoadOnly, Continue, Reset},
               {StepOver, StepInto, StepOut, RunToCursor},
               {ToggleBreakpoint, ClearBreakpoints},
               {Faster, Slower}});
    bar.addMenu(subMenus.machine);
    bar.addMenu(subMenus.serial);

    QMenu* view = bar.addMenu(Menus::tr("&View"));
    view->addActions(subMenus.docks);
    addGroups(
        view, actions,
        {{ResetLayout, SerialLayout}, {SystemColours, LightColours, DarkColours}, {NextTab, PreviousTab}});
    addGroups(bar.addMenu(Menus::tr("&Help")), actions, {{About}});
}

void fillToolBar(QToolBar& bar, const Actions& actions, QWidget* machineChooser, QWidget* speedControl) {
    using enum Command;
    bar.setObjectName("toolBar");
    bar.setMovable(false);
    bar.toggleViewAction()->setVisible(false);
    bar.setIconSize({20, 20});
    bar.addActions({actions[New], actions[Open], actions[Save]});
    bar.addSeparator();
    bar.addWidget(machineChooser);
    for (const auto& group : CommandGroups{{Run, Pause, Reset}, {StepOver, StepInto, StepOut, RunToCursor}}) {
        bar.addSeparator();
        for (const Command command : group) {
            bar.addAction(actions[command]);
            qobject_cast<QToolButton*>(bar.widgetForAction(actions[command]))
                ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
    }
    // Run turns into Continue, and the buttons after it must not move from under the mouse.
    QWidget* run = bar.widgetForAction(actions[Run]);
    run->setMinimumWidth(run->sizeHint().width() * 8 / 5);
    bar.addSeparator();
    bar.addWidget(speedControl);
}

} // namespace hexbench
