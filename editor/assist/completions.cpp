#include "editor/assist/completions.h"

#include "core/assembler/characters.h"
#include "core/assembler/keywords.h"
#include "core/isa/instruction_help.h"
#include "editor/assist/symbols.h"
#include "editor/source_editor.h"
#include "editor/text/message_text.h"

#include <QCoreApplication>

#include <climits>
#include <map>

namespace hexbench {

using namespace scintilla;

namespace {

class CompletionFinder {
public:
    CompletionFinder(const SourceEditor& editor, std::string prefix)
        : editor_(editor), prefix_(std::move(prefix)), lowerCase_(prefix_ != upperCase(prefix_)) {}

    void addOperations() {
        const Cpu cpu = editor_.language().cpu;
        for (const assembler::Keyword& keyword : assembler::allKeywords()) {
            const auto forms = keyword.forms(cpu);
            if (!forms.empty() && wants(keyword.name)) {
                addKeyword(keyword.name, translated(instructionHelp(cpu, *forms.front()).effect),
                           TokenKind::Mnemonic);
            } else if (keyword.directive != assembler::Directive::None &&
                       assembler::startsName(keyword.name.front())) {
                addDirective(keyword.name);
            }
        }
        for (const Symbol& macro : program().macros) {
            add(macro.name, QCoreApplication::translate("Editor", "Macro"), TokenKind::Name);
        }
    }

    void addSymbols() {
        const Cpu cpu = editor_.language().cpu;
        for (const FirmwareSymbol& symbol : editor_.standardInclude().symbols()) {
            const std::string summary = symbol.contract.empty() ? "" : "  " + symbol.contract.front();
            add(symbol.name, valueText(cpu, symbol.value) + QString::fromStdString(summary), TokenKind::Name);
        }
        const LineRange scope = localScope();
        for (const Symbol& symbol : program().symbols) {
            const FirmwareSymbol* namesake =
                wants(symbol.name) ? editor_.standardInclude().named(symbol.name) : nullptr;
            const bool near = symbol.definition.file == editor_.shownBuild()->file() &&
                              symbol.definition.line >= scope.first && symbol.definition.line <= scope.last;
            if ((!symbol.local || near) &&
                (namesake == nullptr || namesake->name != symbol.name || namesake->value != symbol.value)) {
                add(writtenName(program(), symbol), valueText(cpu, symbol.value), TokenKind::Name);
            }
        }
    }

    Completions result(Range word) const {
        constexpr std::size_t mostEntries = 100;
        Completions found{.word = word};
        for (const auto& [key, completion] : entries_) {
            found.wordIsComplete |= key.first.size() == prefix_.size();
            if (found.entries.size() < mostEntries) {
                found.entries.push_back(completion);
            }
        }
        return found;
    }

private:
    const Program& program() const {
        static const Program none;
        return editor_.shownBuild() != nullptr ? editor_.shownBuild()->build().program : none;
    }

    /// The lines of the build between the labels before and after the caret that are not local.
    LineRange localScope() const {
        std::optional<int> here;
        for (int line = editor_.cursorLine(); line > 0 && !here; --line) {
            here = editor_.lineInBuild(line);
        }
        LineRange scope{1, INT_MAX};
        for (const Symbol& symbol : program().symbols) {
            if (symbol.local || symbol.kind != SymbolKind::Label ||
                symbol.definition.file != editor_.shownBuild()->file()) {
                continue;
            }
            if (symbol.definition.line <= here.value_or(0)) {
                scope.first = std::max(scope.first, symbol.definition.line);
            } else {
                scope.last = std::min(scope.last, symbol.definition.line);
            }
        }
        return scope;
    }

    bool wants(std::string_view word) const {
        return equalIgnoringCase(word.substr(0, prefix_.size()), prefix_);
    }

    void add(std::string_view word, const QString& detail, TokenKind kind) {
        if (wants(word)) {
            const QString text = QString::fromUtf8(word.data(), std::ssize(word));
            entries_[{upperCase(word), text}] = {text, detail, kind};
        }
    }

    /// Keywords take the letter case of what is typed.
    void addKeyword(std::string_view word, const QString& detail, TokenKind kind) {
        const QByteArray upper(word.data(), std::ssize(word));
        add((lowerCase_ ? upper.toLower() : upper).toStdString(), detail, kind);
    }

    void addDirective(std::string_view name) {
        const bool dotted = prefix_.starts_with('.');
        if (dotted || !name.starts_with('.')) {
            addKeyword((dotted && !name.starts_with('.') ? "." : "") + std::string(name),
                       QCoreApplication::translate("Editor", "Directive"), TokenKind::Directive);
        }
    }

    const SourceEditor& editor_;
    std::string prefix_;
    bool lowerCase_;
    std::map<std::pair<std::string, QString>, Completion> entries_;
};

} // namespace

bool isWordCharacter(char character) {
    return assembler::continuesName(character);
}

Range wordAtCaret(const SourceEditor& editor) {
    const Range line = rangeOfLine(editor, editor.cursorLine());
    const std::string text = textIn(editor, line);
    std::size_t start = caret(editor) - line.start;
    std::size_t end = start;
    while (start > 0 && isWordCharacter(text[start - 1])) {
        --start;
    }
    while (end < text.size() && isWordCharacter(text[end])) {
        ++end;
    }
    return {line.start + start, line.start + end};
}

Completions completionsAtCaret(const SourceEditor& editor) {
    const Range word = wordAtCaret(editor);
    const std::string prefix = textIn(editor, {word.start, caret(editor)});
    const std::string head = textIn(editor, {rangeOfLine(editor, editor.cursorLine()).start, word.start});
    // A name that is no keyword stands in for the word, to see what its place makes of it.
    const auto tokens = tokensOf(head + "anyName", editor.language());
    if (editor.language().hexLabels || tokens.empty() ||
        (!prefix.empty() && !assembler::startsName(prefix.front()))) {
        return {.word = word};
    }
    CompletionFinder finder(editor, prefix);
    const bool isFirst =
        tokens.size() == 1 || (tokens.size() == 2 && tokens.front().kind == TokenKind::Label);
    if (isFirst && (tokens.back().kind == TokenKind::Name || (head.empty() && prefix.starts_with('.')))) {
        finder.addOperations();
    } else if (tokens.back().kind == TokenKind::Name) {
        finder.addSymbols();
    }
    return finder.result(word);
}

} // namespace hexbench
