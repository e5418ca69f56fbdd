#include "app/window/program_commands.h"

#include "app/files/file_io.h"
#include "app/files/program_files.h"
#include "app/window/file_error.h"
#include "app/window/import_dialog.h"
#include "app/window/slow_work.h"
#include "core/assembler/disassembler.h"
#include "core/assembler/listing.h"
#include "editor/listing_export.h"
#include "editor/text/message_text.h"

#include <QDir>

namespace hexbench {
namespace {

constexpr MessageId exportOverSource = TRANSLATABLE(
    "ProgramCommands", "this is one of the program's own source files, and has been left as it is");

/// The formats that grew up with one CPU suggest it.
std::optional<Cpu> usualCpu(ProgramFormat format) {
    switch (format) {
    case ProgramFormat::PaperTape:
    case ProgramFormat::Wav: return Cpu::Mos6502;
    case ProgramFormat::LoadModule: return Cpu::Hd6301;
    default: return std::nullopt;
    }
}

} // namespace

ProgramCommands::ProgramCommands(const Actions& actions, Workspace& workspace, LiveBuild& builds,
                                 MachineController& machine, QWidget* window)
    : workspace_(workspace), builds_(builds), machine_(machine), window_(window) {
    actions.on(Command::ExportProgram, this, [this] { exportProgram(); });
    actions.on(Command::ExportListing, this, [this] { exportListing(); });
    actions.on(Command::ExportSymbols, this, [this] { exportSymbols(); });
    actions.on(Command::PrintListing, this, [this] {
        if (const BuildPtr build = builds_.buildWithoutErrors()) {
            askPrintListing(window_, build->program, builds_.mainDocument()->language());
        }
    });
    connect(&builds, &LiveBuild::built, this, [this, &actions] {
        using enum Command;
        for (const Command command : {ExportProgram, ExportListing, ExportSymbols, PrintListing}) {
            actions[command]->setEnabled(builds_.latest() != nullptr);
        }
    });
}

FileType ProgramCommands::fileType(const ProgramFormatInfo& format) {
    FileType type{translated(format.name), {}};
    for (const std::string_view extension : format.extensions) {
        type.suffixes += toQString(extension);
    }
    return type;
}

bool ProgramCommands::importFile(const QString& path, ProgramFormat format) {
    const QFileInfo file(path);
    Build build;
    waitForWork(window_, tr("Reading the program…"), [&] { build = loadProgram(path, {.salvage = true}); });
    if (!build.succeeded()) {
        showFileProblems(window_, build.diagnostics);
        return false;
    }
    const MachineType* suggestion = machine_.setup().type;
    if (const auto cpu = usualCpu(format); cpu && cpu != machine_.description().cpu.cpu) {
        suggestion = findMachineFor(*cpu);
    }
    ImportDialog dialog(file.fileName(), *suggestion, format == ProgramFormat::Binary, window_);
    if (dialog.exec() != QDialog::Accepted) {
        return false;
    }
    if (format == ProgramFormat::Binary) {
        build = loadProgram(path, {.loadAddress = dialog.loadAddress()});
    }
    if (build.succeeded()) {
        const MachineDescription& machine = dialog.machine().description();
        workspace_.openText({(file.completeBaseName() + ".asm").toStdString(),
                             disassemble(build.program, machine.cpu.cpu, {standardSymbols(machine.id)})});
        machine_.choose(dialog.machine());
    }
    showFileProblems(window_, build.diagnostics);
    return build.succeeded();
}

void ProgramCommands::exportAs(const QString& title, const std::vector<FileType>& types,
                               const Writer& write) {
    const BuildPtr build = builds_.buildWithoutErrors();
    if (!build) {
        return;
    }
    const QFileInfo main(toQString(build->program.files.front().name));
    const QString path =
        askSavePath(window_, title, main.dir().absoluteFilePath(main.completeBaseName()), types);
    if (path.isEmpty()) {
        return;
    }
    const std::vector<SourceFile>& sources = build->program.files;
    const bool isSource = std::any_of(sources.begin(), sources.end(), [&](const SourceFile& file) {
        return isSameFile(path, toQString(file.name));
    });
    if (checked(window_, isSource ? Diagnostic{Severity::Error, {path.toStdString()}, {exportOverSource, {}}}
                                  : write(path, build->program))) {
        emit notice(tr("%1 has been written.").arg(QDir::toNativeSeparators(path)));
    }
}

void ProgramCommands::exportProgram() {
    const std::optional<TapeFormat> tape = machine_.description().tape;
    std::vector<FileType> types;
    for (const ProgramFormatInfo& format : programFormats()) {
        if (format.format != ProgramFormat::Wav || tape) {
            types.push_back(fileType(format));
        }
    }
    exportAs(tr("Export Program"), types, [tape](const QString& path, const Program& program) {
        return tape && programFormatOfName(path.toStdString()) == ProgramFormat::Wav
                   ? saveProgramAsTape(path, program, *tape)
                   : saveProgram(path, program);
    });
}

void ProgramCommands::exportListing() {
    const std::vector<FileType> types{{tr("Web page"), {"html", "htm"}}, {tr("Plain text"), {"lst", "txt"}}};
    exportAs(tr("Export Listing"), types, [&](const QString& path, const Program& program) {
        if (types.front().suffixes.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
            return writeTextFile(path,
                                 {listingHtml(program, builds_.mainDocument()->language()).toStdString()});
        }
        const Translator translate = [](const Message& message) { return translated(message).toStdString(); };
        return writeTextFile(path, {listingText(program, translate)});
    });
}

void ProgramCommands::exportSymbols() {
    exportAs(tr("Export Symbols"), {{tr("Symbol file"), {"sym"}}},
             [](const QString& path, const Program& program) {
                 return writeTextFile(path, {symbolFileText(program)});
             });
}

} // namespace hexbench
