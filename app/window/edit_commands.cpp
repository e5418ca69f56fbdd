#include "app/window/edit_commands.h"

#include "editor/commands/align_columns.h"
#include "editor/commands/toggle_comment.h"
#include "editor/find_bar.h"

#include <QInputDialog>
#include <QPointer>

namespace hexbench {

EditCommands::EditCommands(const Actions& actions, Workspace& workspace, FindBar& findBar)
    : actions_(actions), workspace_(workspace) {
    on(Command::Undo, Needs::EditableText, &Document::undo);
    on(Command::Redo, Needs::EditableText, &Document::redo);
    on(Command::Cut, Needs::EditableText, &Document::cut);
    on(Command::Copy, Needs::Text, &Document::copy);
    on(Command::Paste, Needs::EditableText, &Document::paste);
    on(Command::SelectAll, Needs::Text, [](Document& document) { document.selectAll(); });
    on(Command::Find, Needs::Text, [&findBar](Document&) { findBar.showFind(); });
    on(Command::Replace, Needs::EditableText, [&findBar](Document&) { findBar.showReplace(); });
    on(Command::FindNext, Needs::Text, [&findBar](Document&) { findBar.findNext(); });
    on(Command::FindPrevious, Needs::Text, [&findBar](Document&) { findBar.findPrevious(); });
    on(Command::GoToLine, Needs::Text, [this](Document& document) { askForLine(document); });

    on(Command::Complete, Needs::EditableText, &Document::complete);
    on(Command::ToggleComment, Needs::EditableText, toggleComment);
    on(Command::AlignColumns, Needs::EditableText, alignColumns);

    connect(&workspace, &Workspace::currentChanged, this, [this, &findBar] {
        findBar.setEditor(workspace_.current());
        updateActions();
    });
    updateActions();
}

void EditCommands::on(Command command, Needs needs, const std::function<void(Document&)>& handler) {
    needs_.emplace(command, needs);
    actions_.on(command, this, [this, handler] { handler(*workspace_.current()); });
}

void EditCommands::updateActions() {
    const Document* document = workspace_.current();
    for (const auto& [command, needs] : needs_) {
        actions_[command]->setEnabled(document != nullptr &&
                                      (needs == Needs::Text || !document->isReadOnly()));
    }
}

void EditCommands::askForLine(Document& document) {
    const QPointer<Document> stillOpen(&document);
    bool accepted = false;
    const int line = QInputDialog::getInt(&workspace_, tr("Go to Line"), tr("Line:"), document.cursorLine(),
                                          1, document.lines(), 1, &accepted);
    if (accepted && stillOpen) {
        document.goTo(line);
        document.setFocus();
    }
}

} // namespace hexbench
