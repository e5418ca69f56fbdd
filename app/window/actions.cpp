#include "app/window/actions.h"

#include "app/window/icons.h"

#include <QWidget>

namespace hexbench {
namespace {

QList<QKeySequence> keys(const char* portableText) {
    return QKeySequence::listFromString(portableText);
}

} // namespace

Actions::Actions(QWidget* window) : window_(window) {
    addFileCommands();
    addEditCommands();
    addSourceCommands();
    addRunCommands();
    addMachineCommands();
    addViewCommands();
}

void Actions::addFileCommands() {
    add(Command::New, tr("&New"), keys("Ctrl+N"), tr("Start a program for the chosen machine"), "new");
    add(Command::NewHexLabels, tr("New &Hex-Label Source"), {},
        tr("Start a 6502 program in hex, with the Junior Computer's labels"));
    add(Command::Open, tr("&Open…"), keys("Ctrl+O"), tr("Open a source, a project or a program file"),
        "open");
    add(Command::Save, tr("&Save"), keys("Ctrl+S"), tr("Save this file"), "save");
    add(Command::SaveAs, tr("Save &As…"), keys("Ctrl+Shift+S"));
    add(Command::SaveAll, tr("Save A&ll"));
    add(Command::SaveProject, tr("Save Pro&ject As…"), {},
        tr("Keep the machine, the main source and the breakpoints together"));
    add(Command::CloseProject, tr("Close Projec&t"));
    add(Command::ExportProgram, tr("E&xport Program…"), keys("Ctrl+E"),
        tr("Write the machine code as a binary, hex records, a load module or a BASIC loader"));
    add(Command::ExportListing, tr("Export L&isting…"), {},
        tr("Write the listing as a web page or as plain text"));
    add(Command::ExportSymbols, tr("Export S&ymbols…"));
    add(Command::PrintListing, tr("&Print Listing…"), keys("Ctrl+P"));
    add(Command::Close, tr("&Close"), keys("Ctrl+W"));
    add(Command::Quit, tr("&Quit"), keys("Ctrl+Q"));
}

void Actions::addEditCommands() {
    add(Command::Undo, tr("&Undo"), keys("Ctrl+Z"));
    add(Command::Redo, tr("&Redo"), keys("Ctrl+Shift+Z; Ctrl+Y"));
    add(Command::Cut, tr("Cu&t"), keys("Ctrl+X"));
    add(Command::Copy, tr("&Copy"), keys("Ctrl+C"));
    add(Command::Paste, tr("&Paste"), keys("Ctrl+V"));
    add(Command::SelectAll, tr("Select &All"), keys("Ctrl+A"));
    add(Command::Find, tr("&Find…"), keys("Ctrl+F"));
    add(Command::Replace, tr("R&eplace…"), keys("Ctrl+H"));
    add(Command::FindNext, tr("Find &Next"), keys("F3"));
    add(Command::FindPrevious, tr("Find Pre&vious"), keys("Shift+F3"));
    add(Command::GoToLine, tr("Go to &Line…"), keys("Ctrl+G"));
}

void Actions::addSourceCommands() {
    add(Command::NextProblem, tr("Go to Next &Problem"), keys("F8"));
    add(Command::GoToDefinition, tr("&Go to Definition"), keys("F12"));
    add(Command::GoBack, tr("Go &Back"), keys("Alt+Left"));
    add(Command::FindUses, tr("Find &Uses"), keys("Shift+F12"));
    add(Command::Complete, tr("C&omplete"), keys("Ctrl+Space"));
    add(Command::Rename, tr("&Rename…"), keys("F2"));
    add(Command::PmMode, tr("P&M Mode"), keys("Ctrl+M"),
        tr("Edit with the one-key commands of the Junior's PM Editor"));
    add(Command::ConvertSource, {}, {}, tr("Open the same program in the other kind of source"));
    add(Command::RenumberLabel, tr("Re&number Capturing Label"), keys("Ctrl+."),
        tr("Give another number to a hex label that captures a fixed address"));
    add(Command::LiftFromMachine, tr("&Lift Program from Machine…"), {},
        tr("Open a program in the machine's memory, labelled or assembled, as hex-label source"));
    add(Command::PutIntoMachine, tr("Put Labelled Program &into Machine"), {},
        tr("Store this source unassembled, ready for the machine's own editors"));
    add(Command::ToggleComment, tr("Toggle &Comment"), keys("Ctrl+/"));
    add(Command::AlignColumns, tr("&Align Columns"), keys("Ctrl+Shift+I"),
        tr("Line up the selected lines, or all of them"));
}

void Actions::addRunCommands() {
    add(Command::Run, tr("&Run"), keys("F5"), {}, "run");
    add(Command::Continue, tr("Continue &Without Loading"), keys("Ctrl+F5"),
        tr("Go on with what is in memory, even if the source has changed"));
    add(Command::Restart, tr("Rest&art"), keys("Ctrl+Shift+F5"),
        tr("Load the program again and run it from its start"));
    add(Command::LoadOnly, tr("Loa&d Only"), keys("Ctrl+B"),
        tr("Put the program into the machine as it runs, for BASIC or a monitor to call"));
    add(Command::Pause, tr("&Pause"), keys("F6"), tr("Stop the machine where it is"), "pause");
    add(Command::Reset, tr("R&eset"), keys("Shift+F5"),
        tr("End the program and reset the machine; memory is kept"), "reset");
    add(Command::StepInto, tr("Step &Into"), keys("F11"),
        tr("Execute one instruction, following calls and interrupts"), "step-into");
    add(Command::StepOver, tr("Step &Over"), keys("F10"),
        tr("Execute one instruction; a call runs to its end"), "step-over");
    add(Command::StepOut, tr("Step O&ut"), keys("Shift+F11"), tr("Run until this subroutine returns"),
        "step-out");
    add(Command::RunToCursor, tr("Run to Cur&sor"), keys("Ctrl+F10"),
        tr("Run until the line with the cursor is reached"), "run-to-cursor");
    add(Command::ToggleBreakpoint, tr("Toggle &Breakpoint"), keys("F9"),
        tr("Stop whenever this line is reached"));
    add(Command::ClearBreakpoints, tr("Re&move All Breakpoints"), keys("Ctrl+Shift+F9"));
    add(Command::Slower, tr("S&lower"), keys("Shift+F7"));
    add(Command::Faster, tr("&Faster"), keys("F7"));
}

void Actions::addMachineCommands() {
    add(Command::KeepRam, tr("&Keep RAM While Off"), {},
        tr("Let the battery keep programs and data from one Run, and one start of Hexbench, to the next"));
    add(Command::ColdStart, tr("&Cold Start…"), {}, tr("Clear the RAM that the battery keeps"));
    add(Command::Mute, tr("&Mute"), {}, tr("Keep the machine's speaker quiet"));
    add(Command::RecordSound, tr("&Record Sound"), {},
        tr("Record the speaker, for up to ten minutes, as a WAV file"));
    add(Command::PasteAsKeys, tr("&Paste as Keys"), keys("Ctrl+Shift+V"),
        tr("Type the clipboard's text on the machine's own keyboard"));
    add(Command::TypeFile, tr("Type F&ile as Keys…"), {},
        tr("Type a text file, such as a BASIC listing, on the machine's own keyboard"));
}

void Actions::addViewCommands() {
    add(Command::SwitchFocus, tr("&Type on Machine or in Editor"), keys("F4"),
        tr("Send your keyboard to the machine, or back to the editor"));
    add(Command::NextTab, tr("&Next Tab"), keys("Ctrl+Tab; Ctrl+PgDown"));
    add(Command::PreviousTab, tr("Pre&vious Tab"), keys("Ctrl+Shift+Tab; Ctrl+PgUp"));
    add(Command::ResetLayout, tr("Reset &Layout"));
    add(Command::SerialLayout, tr("Serial Lay&out"), keys("Ctrl+Shift+L"),
        tr("Give the Serial dock the lower half of the window; Reset Layout undoes it"));
    add(Command::SystemColours, tr("S&ystem Colours"));
    add(Command::LightColours, tr("L&ight Colours"));
    add(Command::DarkColours, tr("&Dark Colours"));
    add(Command::About, tr("&About Hexbench"));
}

void Actions::add(Command command, const QString& text, const QList<QKeySequence>& shortcuts,
                  const QString& explanation, const char* icon) {
    auto* action = new QAction(window_);
    action->setShortcuts(shortcuts);
    if (icon != nullptr) {
        action->setIcon(iconNamed(icon));
    }
    window_->addAction(action);
    actions_.emplace(command, action);
    describe(command, text, explanation);
}

void Actions::describe(Command command, const QString& text, const QString& explanation) const {
    QAction* action = (*this)[command];
    action->setText(text);
    action->setStatusTip(explanation);
    if (!explanation.isEmpty() && !action->shortcut().isEmpty()) {
        action->setToolTip(
            tr("%1 (%2)").arg(explanation, action->shortcut().toString(QKeySequence::NativeText)));
    }
}

void Actions::on(Command command, const QObject* context, std::function<void()> handler) const {
    QObject::connect((*this)[command], &QAction::triggered, context, std::move(handler));
}

} // namespace hexbench
