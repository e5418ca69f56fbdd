#include "editor/commands/rename.h"

#include "core/assembler/characters.h"
#include "core/assembler/hex_label_name.h"
#include "core/assembler/keywords.h"
#include "core/base/hex.h"
#include "editor/assist/symbols.h"
#include "editor/commands/trial_assembly.h"
#include "editor/source_editor.h"
#include "editor/text/message_text.h"

#include <QCoreApplication>
#include <QInputDialog>
#include <QMessageBox>

#include <algorithm>

namespace hexbench {
namespace {

Diagnostic refusal(MessageId reason, std::vector<std::string> arguments = {}) {
    return {.message = {reason, std::move(arguments)}};
}

Result<const Symbol*> symbolToRename(const SourceEditor& editor) {
    const BuildIndex* shown = editor.shownBuild();
    if (shown == nullptr || shown->source().text != editor.sourceText()) {
        return refusal(TRANSLATABLE("Editor", "The text has not been assembled yet. Try again in a moment."));
    }
    const Symbol* symbol = symbolAt(editor, TokenAt(editor, scintilla::caret(editor)));
    if (symbol == nullptr) {
        return refusal(TRANSLATABLE("Editor", "There is no symbol at the cursor."));
    }
    if (editor.isReadOnly() ||
        definitionOf(shown->build().program, *symbol).file == editor.standardInclude().file().name) {
        return refusal(TRANSLATABLE("Editor", "%1 belongs to a file that cannot be changed."),
                       {symbol->name});
    }
    return symbol;
}

std::optional<Diagnostic> faultOfName(const std::string& name, Language language) {
    if (language.hexLabels) {
        const bool isByte = name.size() == 2 && hexDigitValue(name[0]) && hexDigitValue(name[1]);
        return isByte ? std::nullopt
                      : std::optional(refusal(TRANSLATABLE("Editor", "A hex label is two hex digits.")));
    }
    if (name.empty() || !assembler::startsName(name.front()) || assembler::leadingWord(name) != name) {
        return refusal(TRANSLATABLE(
            "Editor", "A name starts with a letter, and goes on with letters, digits and underscores."));
    }
    const assembler::Keyword* keyword = assembler::findKeyword(name);
    const auto asOperand = tokensOf((language.cpu == Cpu::Z80 ? " JP " : " JMP ") + name, language);
    if (asOperand.back().kind != TokenKind::Name ||
        (keyword != nullptr && keyword->isMnemonic(language.cpu))) {
        return refusal(TRANSLATABLE("Editor", "%1 is the name of an instruction or a register."), {name});
    }
    return std::nullopt;
}

std::optional<Diagnostic> clashOfName(const Program& program, const Symbol& renamed,
                                      const std::string& name) {
    for (const auto* list : {&program.symbols, &program.macros}) {
        for (const Symbol& other : *list) {
            if (&other != &renamed && equalIgnoringCase(other.name, name)) {
                const Position place = definitionOf(program, other);
                return refusal(TRANSLATABLE("Editor", "%1 is already defined in line %2 of %3."),
                               {other.name, std::to_string(place.line), place.file});
            }
        }
    }
    return std::nullopt;
}

std::vector<SourceFile> withUsesReplaced(const Program& program, const std::vector<SymbolUse>& uses,
                                         const std::string& name) {
    const std::vector<SymbolUse> lastFirst(uses.rbegin(), uses.rend());
    std::vector<SourceFile> files = program.files;
    for (std::size_t index = 0; index < files.size(); ++index) {
        const std::string& text = program.files[index].text;
        const auto lines = splitLines(text);
        for (const SymbolUse& use : lastFirst) {
            if (use.source.file != static_cast<int>(index)) {
                continue;
            }
            std::string_view written = lines.at(static_cast<std::size_t>(use.source.line) - 1);
            written.remove_prefix(offsetOfColumn(written, use.column));
            written = written.substr(0, offsetOfColumn(written, use.length + 1));
            written.remove_prefix(written.rfind(':') + 1); // Keeps the scope of `print::next`.
            files[index].text.replace(static_cast<std::size_t>(written.data() - text.data()), written.size(),
                                      name);
        }
    }
    return files;
}

bool meansTheSame(const Build& before, const Build& after) {
    const auto errors = [](const Build& build) {
        return std::count_if(build.diagnostics.begin(), build.diagnostics.end(),
                             [](const Diagnostic& each) { return each.severity == Severity::Error; });
    };
    return errors(after) <= errors(before) &&
           (errors(after) < errors(before) || after.program.image == before.program.image);
}

} // namespace

Result<std::vector<SourceFile>> renameAtCaret(const SourceEditor& editor, const std::string& newName) {
    const auto symbol = symbolToRename(editor);
    if (!symbol) {
        return symbol.error();
    }
    const Language language = editor.language();
    const Program& program = editor.shownBuild()->build().program;
    // Two digits renumber a hex label in mnemonic source too.
    const bool renumbers = hexLabelNumber((*symbol)->name) && hexLabelNumber("?" + newName);
    const std::string name = renumbers ? "?" + newName : newName;
    if (auto fault = faultOfName(name, language)) {
        return *fault;
    }
    if (auto clash = clashOfName(program, **symbol, language.hexLabels ? hexLabelName(name) : name)) {
        return *clash;
    }
    std::vector<SourceFile> files = withUsesReplaced(program, usesOf(program, **symbol, language), name);
    if (!meansTheSame(assembleOnTrial(editor, program.files), assembleOnTrial(editor, files))) {
        return refusal(
            TRANSLATABLE("Editor",
                         "With the name %1, the program would no longer assemble to the same bytes."),
            {name});
    }
    std::erase_if(files, [&program](const SourceFile& file) {
        return std::find(program.files.begin(), program.files.end(), file) != program.files.end();
    });
    return files;
}

std::vector<SourceFile> askRenameAtCaret(SourceEditor& editor) {
    const QString title = QCoreApplication::translate("Editor", "Rename");
    const auto paragraph = [](const QString& text) { return "<p>" + text.toHtmlEscaped() + "</p>"; };
    const auto symbol = symbolToRename(editor);
    if (!symbol) {
        QMessageBox::information(&editor, title, paragraph(translated(symbol.error().message)));
        return {};
    }
    QString name = QString::fromStdString(writtenName(editor.shownBuild()->build().program, **symbol));
    name = editor.language().hexLabels ? name.right(2) : name;
    const QString prompt = paragraph(QCoreApplication::translate("Editor", "New name for %1:").arg(name));
    for (QString reason;;) {
        bool accepted = false;
        name = QInputDialog::getText(&editor, title, reason + prompt, QLineEdit::Normal, name, &accepted)
                   .trimmed();
        if (!accepted) {
            return {};
        }
        auto files = renameAtCaret(editor, name.toStdString());
        if (files) {
            return std::move(*files);
        }
        reason = paragraph(translated(files.error().message));
    }
}

} // namespace hexbench
