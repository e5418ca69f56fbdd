#include "app/window/hex_label_commands.h"

#include "app/files/program_files.h"
#include "app/window/file_error.h"
#include "core/base/hex.h"
#include "core/hexlabel/conversion.h"
#include "editor/commands/renumber_label.h"
#include "editor/pm/pm_mode.h"
#include "editor/text/message_text.h"
#include "emulator/machines/missing_ram.h"

#include <QFileInfo>
#include <QInputDialog>

namespace hexbench {
namespace {

constexpr MessageId badLiftRange =
    TRANSLATABLE("HexLabelCommands", "'%1' is not a range of hex addresses such as 0200-03FF");

} // namespace

HexLabelCommands::HexLabelCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds,
                                   MachineController& machine, PmMode& pmMode, QWidget* window)
    : actions_(actions), workspace_(workspace), builds_(builds), machine_(machine), window_(window) {
    QAction* toggle = actions[Command::PmMode];
    toggle->setCheckable(true);
    actions.on(Command::PmMode, this, [this, toggle, &pmMode] {
        pmMode.setActive(toggle->isChecked());
        toggle->setChecked(pmMode.active());
        workspace_.current()->setFocus();
    });
    connect(&pmMode, &PmMode::activeChanged, toggle, &QAction::setChecked);
    connect(&workspace, &Workspace::currentChanged, this, [this, &pmMode] {
        pmMode.setEditor(workspace_.current());
        updateActions();
    });
    actions.on(Command::ConvertSource, this, [this] { convert(); });
    actions.on(Command::LiftFromMachine, this, [this] { lift(); });
    actions.on(Command::PutIntoMachine, this, [this] { put(); });
    actions.on(Command::RenumberLabel, this, [this] {
        builds_.buildNow();
        if (Document* front = workspace_.current(); canRenumberCapturingLabel(*front)) {
            renumberCapturingLabel(*front);
        } else {
            emit notice(tr("No label here captures an address."));
        }
    });
    connect(&workspace, &Workspace::opened, this,
            [&actions](Document* document) { document->addAction(actions[Command::RenumberLabel]); });
    connect(&builds, &LiveBuild::built, this, &HexLabelCommands::updateActions);
    connect(&machine, &MachineController::setupChanged, this, &HexLabelCommands::updateActions);
    updateActions();
}

void HexLabelCommands::updateActions() {
    const Document* front = workspace_.current();
    const BuildPtr& build = builds_.latest();
    const bool hexLabels =
        builds_.mainDocument() != nullptr && isHexLabelName(builds_.mainDocument()->name());
    const bool is6502 = machine_.description().cpu.cpu == Cpu::Mos6502;
    actions_[Command::PmMode]->setEnabled(front != nullptr && !front->isReadOnly());
    actions_[Command::RenumberLabel]->setEnabled(front != nullptr);
    actions_[Command::ConvertSource]->setEnabled(build && build->program.cpu == Cpu::Mos6502);
    actions_[Command::ConvertSource]->setText(hexLabels ? tr("Con&vert to Mnemonics")
                                                        : tr("Con&vert to Hex Labels"));
    actions_[Command::LiftFromMachine]->setEnabled(is6502);
    actions_[Command::PutIntoMachine]->setEnabled(is6502 && hexLabels);
}

void HexLabelCommands::openResult(const Result<std::string>& text, const QString& name) {
    if (text) {
        Document* document = workspace_.openText({name.toStdString(), *text});
        document->markUnsaved();
        document->setFocus();
    } else {
        checked(window_, text.error());
    }
}

void HexLabelCommands::convert() {
    if (const BuildPtr build = builds_.buildWithoutErrors()) {
        const std::string& name = build->program.files.front().name;
        const QString base = QFileInfo(toQString(name)).completeBaseName();
        if (isHexLabelName(name)) {
            openResult(hexLabelsToMnemonics(build->program), base + ".asm");
        } else {
            openResult(mnemonicsToHexLabels(build->program), base + ".hxl");
        }
    }
}

std::optional<Address> HexLabelCommands::editorPointer(std::string_view name) const {
    const Program* firmware = machine_.description().firmware;
    const Symbol* symbol = firmware != nullptr ? firmware->findSymbol(std::string(name) + 'L') : nullptr;
    return symbol != nullptr ? std::optional(lowWord(symbol->value)) : std::nullopt;
}

/// The workspace of the machine's own editor if it has been set, else the RAM where programs usually go.
AddressRange HexLabelCommands::likelyRange() const {
    const auto& memory = machine_.snapshot()->values->memory;
    const auto pointer = [&](std::string_view name) {
        const std::optional<Address> at = editorPointer(name);
        return at ? makeWord(memory[lowWord(*at + 1)], memory[*at]) : Address{0};
    };
    if (pointer("BEGAD") < pointer("ENDAD")) {
        return {pointer("BEGAD"), pointer("ENDAD")};
    }
    const Address origin = machine_.description().programOrigin;
    return {origin, machine_.description().regionAt(origin).range.last};
}

void HexLabelCommands::lift() {
    const AddressRange likely = likelyRange();
    bool accepted = false;
    const std::string typed =
        QInputDialog::getText(window_, tr("Lift Program from Machine"),
                              tr("First and last address. The program also ends at an end marker, 77."),
                              QLineEdit::Normal,
                              toQString(toHex(likely.first, 4) + '-' + toHex(likely.last, 4)), &accepted)
            .toStdString();
    if (const std::optional<AddressRange> range = parseAddressRange(typed); accepted && range) {
        openResult(liftHexLabels(machine_.snapshot()->values->memory, *range), "lifted.hxl");
    } else if (accepted) {
        checked(window_, Diagnostic{Severity::Error, {}, {badLiftRange, {typed}}});
    }
}

void HexLabelCommands::put() {
    const Result<Segment> text = labelledBytes(builds_.mainDocument()->source());
    if (!text) {
        checked(window_, text.error());
        return;
    }
    Program placed;
    placed.image.write(text->start, text->bytes);
    const auto misplaced = findBytesOutsideRam(placed, builds_.mainDocument()->name(), machine_.description(),
                                               machine_.setup().options);
    if (!misplaced.empty()) {
        showFileProblems(window_, misplaced);
        return;
    }
    machine_.edit(MemoryInput{*text});
    const Address end = lowWord(text->start + text->bytes.size());
    Address workspaceEnd = machine_.description().regionAt(lowWord(end - 1)).range.last;
    for (const AddressRange ram : machine_.setup().options.expansionRam) {
        workspaceEnd = ram.contains(lowWord(end - 1)) ? ram.last : workspaceEnd;
    }
    for (const auto& [name, value] :
         {std::pair("BEGAD", text->start), {"CURAD", text->start}, {"CEND", end}, {"ENDAD", workspaceEnd}}) {
        if (const std::optional<Address> at = editorPointer(name)) {
            machine_.edit(MemoryInput{{*at, {lowByte(value), highByte(value)}}});
        }
    }
    emit notice(tr("The program is at $%1–$%2, with its labels and its end marker.")
                    .arg(toQString(toHex(text->start, 4)), toQString(toHex(lowWord(end - 1), 4))));
}

} // namespace hexbench
