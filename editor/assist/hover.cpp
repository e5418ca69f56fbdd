#include "editor/assist/hover.h"

#include "core/base/hex.h"
#include "editor/assist/instruction_card.h"
#include "editor/assist/symbols.h"
#include "editor/source_editor.h"

#include <QCoreApplication>

namespace hexbench {
namespace {

/// The one instruction that a line was assembled to.
struct LineInstruction {
    const Opcode* opcode = nullptr;
    std::optional<Address> operandAddress;
};

LineInstruction instructionOn(const SourceEditor& editor, const TokenAt& at) {
    const BuildIndex* shown = editor.shownBuild();
    const auto built = editor.lineInBuild(at.line);
    if (!built || lineOfText(shown->source().text, *built) != at.lineText) {
        return {};
    }
    const auto placements = shown->placementsOn(*built);
    if (placements.size() != 1 || placements.front()->kind != PlacementKind::Instruction ||
        !shown->diagnosticsOn(*built).empty()) {
        return {};
    }
    const Placement& placement = *placements.front();
    const Program& program = shown->build().program;
    const Cpu cpu = editor.language().cpu;
    const auto bytes = program.image.bytes(placement.address, placement.size);
    return {findOpcode(cpu, bytes), operandAddress(cpu, placement.address, bytes)};
}

QString explainMnemonic(const SourceEditor& editor, const TokenAt& at) {
    const Language language = editor.language();
    const Opcode* used = instructionOn(editor, at).opcode;
    if (language.hexLabels) {
        used = findOpcode(Cpu::Mos6502, std::array<Byte, 3>{lowByte(parseHexWord(at.text()).value_or(0))});
    }
    std::string written(at.text().substr(0, at.text().find('.')));
    std::erase_if(written, [](char letter) { return blanks.find(letter) != std::string_view::npos; });
    return instructionCard(language.cpu, used != nullptr ? used->mnemonic : written, used);
}

QString firmwareCard(const SourceEditor& editor, const FirmwareSymbol* symbol) {
    if (symbol == nullptr) {
        return {};
    }
    return "<p>" +
           QCoreApplication::translate("Editor", "%1 is <b>%2</b> on this machine.")
               .arg(valueText(editor.language().cpu, symbol->value),
                    QString::fromStdString(symbol->name).toHtmlEscaped()) +
           "</p>" + commentsHtml(symbol->contract);
}

QString explainName(const SourceEditor& editor, const TokenAt& at) {
    const StandardInclude& firmware = editor.standardInclude();
    const Symbol* symbol = symbolAt(editor, at);
    if (symbol == nullptr) {
        return firmwareCard(editor, firmware.named(at.text()));
    }
    const Program& program = editor.shownBuild()->build().program;
    QString card = symbolCard(program, *symbol);
    if (definitionOf(program, *symbol).file == firmware.file().name) {
        return card;
    }
    const FirmwareSymbol* namesake = firmware.named(symbol->name);
    if (namesake != nullptr && namesake->value == symbol->value) {
        return card + firmwareCard(editor, namesake);
    }
    // Most small constants are counts and codes, not the page-zero address that they happen to equal.
    const bool isAddress = symbol->value > 0xFF || instructionOn(editor, at).operandAddress == symbol->value;
    return isAddress && symbol->kind == SymbolKind::Constant
               ? card + firmwareCard(editor, firmware.withValue(symbol->value))
               : card;
}

QString explainNumber(const SourceEditor& editor, const TokenAt& at) {
    const auto address = instructionOn(editor, at).operandAddress;
    const bool isImmediate = at.token->offset > 0 && at.lineText[at.token->offset - 1] == '#';
    return address && !isImmediate ? firmwareCard(editor, editor.standardInclude().withValue(*address))
                                   : QString();
}

} // namespace

QString explainAt(const SourceEditor& editor, std::size_t offset) {
    const TokenAt at(editor, offset);
    if (at.is(TokenKind::Mnemonic)) {
        return explainMnemonic(editor, at);
    }
    if (at.is(TokenKind::Name) || at.is(TokenKind::Label)) {
        return explainName(editor, at);
    }
    return at.is(TokenKind::Number) ? explainNumber(editor, at) : QString();
}

} // namespace hexbench
