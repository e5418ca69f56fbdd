#include "editor/commands/navigation.h"

#include "core/base/text.h"
#include "editor/assist/symbols.h"
#include "editor/source_editor.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QMenu>

namespace hexbench {

using namespace scintilla;

namespace {

/// None if its line has been deleted since the build.
std::optional<Position> positionNow(const SourceEditor& editor, Position position) {
    if (position.file == editor.shownBuild()->source().name) {
        position.line = editor.lineFromBuild(position.line).value_or(0);
    }
    return position.line > 0 ? std::optional(position) : std::nullopt;
}

QString menuText(const FoundUse& use) {
    constexpr qsizetype mostCharacters = 60;
    const QString statement = QString::fromStdString(use.lineText).simplified().left(mostCharacters);
    const QString file = QFileInfo(QString::fromStdString(use.position.file)).fileName();
    return QString(statement + '\t' + file + ':' + QString::number(use.position.line)).replace("&", "&&");
}

} // namespace

std::optional<Position> definitionAtCaret(const SourceEditor& editor) {
    const TokenAt at(editor, caret(editor));
    if (const Symbol* symbol = symbolAt(editor, at)) {
        return positionNow(editor, definitionOf(editor.shownBuild()->build().program, *symbol));
    }
    const FirmwareSymbol* firmware =
        at.is(TokenKind::Name) ? editor.standardInclude().named(at.text()) : nullptr;
    if (firmware == nullptr) {
        return std::nullopt;
    }
    return Position{editor.standardInclude().file().name, firmware->line, 1,
                    static_cast<int>(firmware->name.size())};
}

std::vector<FoundUse> usesAtCaret(const SourceEditor& editor) {
    const Symbol* symbol = symbolAt(editor, TokenAt(editor, caret(editor)));
    if (symbol == nullptr) {
        return {};
    }
    const Program& program = editor.shownBuild()->build().program;
    std::vector<std::vector<std::string_view>> lines;
    for (const SourceFile& file : program.files) {
        lines.push_back(splitLines(file.text));
    }
    std::vector<FoundUse> uses;
    for (const SymbolUse& use : usesOf(program, *symbol, editor.language())) {
        const auto file = static_cast<std::size_t>(use.source.file);
        if (const auto position =
                positionNow(editor, {program.files[file].name, use.source.line, use.column, use.length})) {
            uses.push_back({*position,
                            std::string(lines[file].at(static_cast<std::size_t>(use.source.line) - 1)),
                            use.defines});
        }
    }
    return uses;
}

void showUsesMenu(SourceEditor& editor, const std::function<void(const Position&)>& chosen) {
    constexpr std::size_t mostShown = 200;
    const std::vector<FoundUse> uses = usesAtCaret(editor);
    auto* menu = new QMenu(&editor);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setStyleSheet("QMenu { menu-scrollable: 1; }");
    for (const FoundUse& use : std::span(uses).first(std::min(uses.size(), mostShown))) {
        QAction* action =
            menu->addAction(menuText(use), menu, [chosen, position = use.position] { chosen(position); });
        QFont font = editor.font();
        font.setBold(use.defines);
        action->setFont(font);
    }
    if (uses.empty()) {
        menu->addAction(QCoreApplication::translate("Editor", "There is no symbol at the cursor."))
            ->setEnabled(false);
    } else if (uses.size() > mostShown) {
        menu->addAction(QCoreApplication::translate("Editor", "These are the first %1 of %2 uses.")
                            .arg(mostShown)
                            .arg(uses.size()))
            ->setEnabled(false);
    }
    menu->popup(
        editor.viewport()->mapToGlobal(pointAt(editor, caret(editor)) + QPoint(0, editor.textHeight(0))));
}

} // namespace hexbench
