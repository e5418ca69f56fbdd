#include "app/window/source_commands.h"

#include "app/controller/source_map.h"
#include "editor/commands/navigation.h"
#include "editor/commands/rename.h"
#include "editor/text/message_text.h"

#include <QDir>

namespace hexbench {

SourceCommands::SourceCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds)
    : workspace_(workspace), builds_(builds) {
    const auto on = [&](Command command, void (SourceCommands::*handler)(Document&)) {
        actions.on(command, this, [this, handler] {
            if (Document* document = workspace_.current()) {
                builds_.buildNow();
                (this->*handler)(*document);
            }
        });
    };
    on(Command::GoToDefinition, &SourceCommands::goToDefinition);
    on(Command::FindUses, &SourceCommands::findUses);
    on(Command::Rename, &SourceCommands::rename);
    actions.on(Command::GoBack, this, [this] { goBack(); });
    connect(&workspace, &Workspace::opened, this, [&actions](Document* document) {
        using enum Command;
        for (const Command command : {GoToDefinition, FindUses, Rename, ToggleBreakpoint, RunToCursor}) {
            document->addAction(actions[command]);
        }
    });
}

void SourceCommands::goTo(const Position& position) {
    if (const Document* document = workspace_.current()) {
        trail_.push_back(document->cursorPlace());
    }
    show(position);
}

void SourceCommands::goBack() {
    if (!trail_.empty()) {
        show(trail_.back());
        trail_.pop_back();
    }
}

void SourceCommands::show(const Position& position) {
    if (workspace_.find(position.file) == nullptr && !QDir::isAbsolutePath(toQString(position.file))) {
        const Document* front = workspace_.current();
        for (const BuildPtr& build : {builds_.latest(), front != nullptr ? front->boundBuild() : nullptr}) {
            if (const auto file = build ? fileIndexOf(build->program, position.file) : std::nullopt) {
                workspace_.openReadOnly(DocumentKind::Firmware, build, *file);
                break;
            }
        }
    }
    workspace_.goTo(position);
}

void SourceCommands::goToDefinition(Document& document) {
    if (const std::optional<Position> definition = definitionAtCaret(document)) {
        goTo(*definition);
    } else {
        emit notice(tr("There is no defined name at the cursor."));
    }
}

void SourceCommands::findUses(Document& document) {
    if (usesAtCaret(document).empty()) {
        emit notice(tr("There is no defined name at the cursor."));
    } else {
        showUsesMenu(document, [this](const Position& use) { goTo(use); });
    }
}

void SourceCommands::rename(Document& document) {
    if (document.isReadOnly()) {
        emit notice(tr("This text cannot be changed."));
        return;
    }
    // Every file is opened before any is changed, so that a rename is never left half done.
    std::vector<std::pair<Document*, std::string>> changes;
    for (SourceFile& file : askRenameAtCaret(document)) {
        Document* target = workspace_.find(file.name);
        if (target == nullptr) {
            const Result<Document*> opened = workspace_.openFile(toQString(file.name));
            target = opened ? *opened : nullptr;
        }
        if (target == nullptr || target->isReadOnly()) {
            emit notice(tr("Nothing was renamed, because %1 cannot be changed.").arg(toQString(file.name)));
            return;
        }
        changes.emplace_back(target, std::move(file.text));
    }
    for (const auto& [target, text] : changes) {
        target->replaceText(text);
    }
    workspace_.setCurrentWidget(&document);
}

DialectMenu::DialectMenu(LiveBuild& builds, QWidget* parent)
    : QMenu(tr("Assembler &Dialect"), parent), builds_(builds) {
    connect(this, &QMenu::aboutToShow, this, &DialectMenu::fill);
    connect(&builds, &LiveBuild::built, this,
            [this] { menuAction()->setEnabled(builds_.dialect().has_value()); });
}

void DialectMenu::fill() {
    clear();
    const auto add = [this](const QString& text, std::optional<Dialect> dialect) {
        QAction* choice = addAction(text, this, [this, dialect] {
            builds_.mainDocument()->setDialect(dialect);
            builds_.buildNow();
        });
        choice->setCheckable(true);
        choice->setChecked(builds_.mainDocument()->dialect() == dialect);
    };
    add(tr("&Find from the Source"), std::nullopt);
    addSeparator();
    for (const Dialect dialect : allDialects) {
        add(translated(dialectTitle(dialect)), dialect);
    }
}

} // namespace hexbench
