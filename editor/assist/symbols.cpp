#include "editor/assist/symbols.h"

#include "core/base/text.h"
#include "core/isa/opcode.h"
#include "editor/source_editor.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <algorithm>

namespace hexbench {

using namespace scintilla;

namespace {

bool isNameToken(const LineToken& token) {
    return token.kind == TokenKind::Name || token.kind == TokenKind::Label;
}

/// The `nn` of `FF nn 00` or of an operand that asks for a label.
std::optional<LineToken> hexLabelNumberIn(std::string_view line) {
    const auto tokens = tokensOf(line, {.hexLabels = true});
    return tokens.size() > 1 && isNameToken(tokens[1]) ? std::optional(tokens[1]) : std::nullopt;
}

int columnOf(const LineToken& token, std::string_view line) {
    return characterCount(line.substr(0, token.offset)) + 1;
}

const SourceFile& fileOf(const Program& program, SourceLine line) {
    return program.files.at(static_cast<std::size_t>(line.file));
}

const Symbol* symbolUsedAt(const Program& program, SourceLine line, int column) {
    for (const auto* list : {&program.symbols, &program.macros}) {
        for (const Symbol& symbol : *list) {
            if (std::any_of(symbol.uses.begin(), symbol.uses.end(), [&](const SymbolUse& use) {
                    return use.source == line && use.column == column;
                })) {
                return &symbol;
            }
        }
    }
    return nullptr;
}

bool isMacro(const Program& program, const Symbol& symbol) {
    return std::any_of(program.macros.begin(), program.macros.end(),
                       [&symbol](const Symbol& macro) { return &macro == &symbol; });
}

} // namespace

TokenAt::TokenAt(const SourceEditor& editor, std::size_t offset)
    : line(lineContaining(editor, offset)), lineText(textOfLine(editor, line)) {
    offset -= rangeOfLine(editor, line).start;
    for (const LineToken& each : tokensOf(lineText, editor.language())) {
        const std::size_t end = each.offset + each.size + (isNameToken(each) ? 1 : 0);
        if (!token && offset >= each.offset && offset < end) {
            token = each;
        }
    }
}

const Symbol* symbolAt(const SourceEditor& editor, const TokenAt& at) {
    const BuildIndex* shown = editor.shownBuild();
    if (shown == nullptr || !at.token || !isNameToken(*at.token)) {
        return nullptr;
    }
    const Program& program = shown->build().program;
    if (editor.language().hexLabels) {
        const auto number = hexLabelNumberIn(at.lineText);
        return number ? program.findSymbol(hexLabelName(textOf(*number, at.lineText))) : nullptr;
    }
    // Only its place tells one local name from another, and that holds only while the line is unchanged.
    const auto built = editor.lineInBuild(at.line);
    const Symbol* used =
        built && lineOfText(shown->source().text, *built) == at.lineText
            ? symbolUsedAt(program, {shown->file(), *built}, columnOf(*at.token, at.lineText))
            : nullptr;
    return used != nullptr ? used : program.findSymbol(at.text());
}

std::vector<SymbolUse> usesOf(const Program& program, const Symbol& symbol, Language language) {
    if (!language.hexLabels) {
        return symbol.uses;
    }
    std::vector<SymbolUse> uses;
    SourceLine source{symbol.definition.file, 0};
    for (const std::string_view line : splitLines(fileOf(program, source).text)) {
        ++source.line;
        if (const auto number = hexLabelNumberIn(line);
            number && hexLabelName(textOf(*number, line)) == symbol.name) {
            uses.push_back({source, columnOf(*number, line), 2, number->kind == TokenKind::Label});
        }
    }
    return uses;
}

std::string hexLabelName(std::string_view number) {
    return "LAB" + upperCase(number);
}

Position definitionOf(const Program& program, const Symbol& symbol) {
    Position position{fileOf(program, symbol.definition).name, symbol.definition.line, 1};
    for (const SymbolUse& use : symbol.uses) {
        if (use.defines && use.source == symbol.definition) {
            position.column = use.column;
            position.length = use.length;
        }
    }
    return position;
}

std::string writtenName(const Program& program, const Symbol& symbol) {
    const Position position = symbol.local ? definitionOf(program, symbol) : Position();
    if (position.length == 0) {
        return symbol.name;
    }
    std::string_view text = lineOfText(fileOf(program, symbol.definition).text, position.line);
    text.remove_prefix(offsetOfColumn(text, position.column));
    return std::string(text.substr(0, offsetOfColumn(text, position.length + 1)));
}

QString valueText(Cpu cpu, std::int32_t value) {
    if (value < 0) {
        return QString::number(value);
    }
    const int digits = value > 0xFFFF ? 8 : (value > 0xFF ? 4 : 2);
    return QString::fromStdString(formatNumber(cpu, static_cast<unsigned>(value), digits));
}

QString symbolCard(const Program& program, const Symbol& symbol) {
    const SourceFile& file = fileOf(program, symbol.definition);
    QString html = "<p><b>" + QString::fromStdString(symbol.name).toHtmlEscaped() + "</b>";
    QString origin = QCoreApplication::translate("Editor", "Macro, defined in line %1 of %2");
    if (!isMacro(program, symbol)) {
        html += " = " + valueText(program.cpu.value_or(Cpu::Mos6502), symbol.value);
        html += symbol.value > 9 ? QStringLiteral(" (%1)").arg(symbol.value) : QString();
        origin = symbol.kind == SymbolKind::Label
                     ? QCoreApplication::translate("Editor", "Label, defined in line %1 of %2")
                     : QCoreApplication::translate("Editor", "Constant, defined in line %1 of %2");
    }
    html += "<br>" +
            origin
                .arg(QString::number(symbol.definition.line),
                     QFileInfo(QString::fromStdString(file.name)).fileName())
                .toHtmlEscaped() +
            "</p>";
    const auto lines = splitLines(file.text);
    const auto index = static_cast<std::size_t>(symbol.definition.line) - 1;
    return html + (index < lines.size() ? commentsHtml(commentsOfDefinition(lines, index)) : QString());
}

QString commentsHtml(const std::vector<std::string>& lines) {
    constexpr std::size_t mostLines = 16;
    constexpr qsizetype mostCharacters = 120;
    QStringList shown;
    for (const std::string& line : std::span(lines).first(std::min(lines.size(), mostLines))) {
        shown << QString::fromStdString(line).left(mostCharacters).toHtmlEscaped();
    }
    return shown.isEmpty() ? QString() : "<pre>" + shown.join('\n') + "</pre>";
}

} // namespace hexbench
