#pragma once

#include <QAction>
#include <QCoreApplication>

#include <map>

class QWidget;

namespace hexbench {

enum class Command : std::uint8_t {
    New,
    NewHexLabels,
    Open,
    Save,
    SaveAs,
    SaveAll,
    SaveProject,
    CloseProject,
    ExportProgram,
    ExportListing,
    ExportSymbols,
    PrintListing,
    Close,
    Quit,

    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    SelectAll,
    Find,
    Replace,
    FindNext,
    FindPrevious,
    GoToLine,

    NextProblem,
    GoToDefinition,
    GoBack,
    FindUses,
    Complete,
    Rename,
    ToggleComment,
    AlignColumns,
    PmMode,
    ConvertSource,
    RenumberLabel,
    LiftFromMachine,
    PutIntoMachine,

    Run,
    Continue,
    Restart,
    LoadOnly,
    Pause,
    Reset,
    StepInto,
    StepOver,
    StepOut,
    RunToCursor,
    ToggleBreakpoint,
    ClearBreakpoints,
    Slower,
    Faster,

    KeepRam,
    ColdStart,
    Mute,
    RecordSound,
    PasteAsKeys,
    TypeFile,

    SwitchFocus,
    NextTab,
    PreviousTab,
    ResetLayout,
    SerialLayout,
    SystemColours,
    LightColours,
    DarkColours,

    About,
};

/// Every command of the window, with its text, shortcut and icon. Menus and the tool bar show these actions;
/// the parts that carry them out connect to them.
class Actions {
    Q_DECLARE_TR_FUNCTIONS(Actions)

public:
    /// The actions belong to `window`, and their shortcuts work anywhere in it.
    explicit Actions(QWidget* window);

    QAction* operator[](Command command) const { return actions_.at(command); }

    /// Carries out `command` with `handler` for as long as `context` lives.
    void on(Command command, const QObject* context, std::function<void()> handler) const;

    /// Gives an action another text and explanation.
    void describe(Command command, const QString& text, const QString& explanation) const;

private:
    void add(Command command, const QString& text, const QList<QKeySequence>& shortcuts = {},
             const QString& explanation = {}, const char* icon = nullptr);
    void addFileCommands();
    void addEditCommands();
    void addSourceCommands();
    void addRunCommands();
    void addMachineCommands();
    void addViewCommands();

    QWidget* window_;
    std::map<Command, QAction*> actions_;
};

} // namespace hexbench
