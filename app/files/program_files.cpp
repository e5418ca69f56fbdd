#include "app/files/program_files.h"

#include "app/files/file_io.h"
#include "app/files/hx20_files.h"
#include "app/files/wav_file.h"
#include "core/formats/hx20_program.h"
#include "core/hexlabel/assembler.h"
#include "resources/firmware/standard_includes.h"

#include <QDir>
#include <QFileInfo>

namespace hexbench {
namespace {

/// `name` as `folder` spells it.
QString entryNamed(const QDir& folder, const QString& name) {
    if (!folder.exists(name)) {
        for (const QString& entry : folder.entryList(QDir::AllEntries | QDir::Hidden, QDir::Name)) {
            if (entry.compare(name, Qt::CaseInsensitive) == 0) {
                return entry;
            }
        }
    }
    return name;
}

QString findInclude(const std::string& path) {
    QString asked = QString::fromStdString(path);
    if (QFileInfo::exists(asked)) {
        return asked;
    }
    const QString slashed = QString(asked).replace('\\', '/');
    QString found = slashed.startsWith('/') ? "/" : "";
    for (const QString& name : slashed.split('/', Qt::SkipEmptyParts)) {
        found += found.isEmpty() || found.endsWith('/') ? "" : "/";
        found += entryNamed(QDir(found), name);
    }
    return QFileInfo::exists(found) ? found : asked;
}

Result<SourceFile> readIncludedText(const QString& path) {
    Result<TextFile> file = readTextFile(path);
    if (!file) {
        return file.error();
    }
    return SourceFile{path.toStdString(), std::move(file->text)};
}

LoadedProgram loadFromTape(const QString& path, const LoadOptions& options) {
    const Result<RecognisedTape> tape = readAnyWav(path, options.likelyTape);
    if (!tape) {
        return {{{}, {tape.error()}}, ProgramFormat::Wav};
    }
    Build build = tape->format == TapeFormat::Hx20
                      ? programOnHx20Tape(tape->recording, path.toStdString(),
                                          {options.tapeName, options.salvage, options.anyTapeFile})
                      : programOnTape(tape->recording, path.toStdString(), options.tapeId, options.salvage);
    if (const std::optional<Diagnostic> warning = warnOfCutWav(path)) {
        build.diagnostics.insert(build.diagnostics.begin(), *warning);
    }
    return {std::move(build), ProgramFormat::Wav, tape->format};
}

} // namespace

IncludeReader diskIncludes(const std::function<void(const QString& path)>& onRead) {
    const auto find = [onRead](const std::string& path) {
        QString found = findInclude(path);
        if (onRead) {
            onRead(found);
        }
        return found;
    };
    return {[find](const std::string& path) { return readIncludedText(find(path)); },
            [find](const std::string& path) { return readBytes(find(path)); }};
}

bool isHexLabelName(std::string_view fileName) {
    return hasExtension(fileName, "hxl");
}

Assembly buildSource(const SourceFile& source, const AssemblyOptions& options) {
    if (isHexLabelName(source.name)) {
        return {assembleHexLabels(source)};
    }
    AssemblyOptions complete = options;
    if (complete.standardIncludes.empty()) {
        complete.standardIncludes = standardIncludes();
    }
    return assemble(source, complete);
}

const SourceFile* standardIncludeOf(std::string_view machineId) {
    for (const SourceFile& file : standardIncludes()) {
        if (file.name == std::string(machineId) + ".inc") {
            return &file;
        }
    }
    return nullptr;
}

std::vector<Symbol> standardSymbols(std::string_view machineId) {
    const SourceFile* file = standardIncludeOf(machineId);
    return file != nullptr ? assemble(*file, {}).program.symbols : std::vector<Symbol>();
}

std::optional<ProgramFormat> programFormatOfFile(const QString& path) {
    if (isWavFile(path)) {
        return ProgramFormat::Wav;
    }
    const Result<std::vector<Byte>> bytes = readBytes(path);
    return bytes ? recogniseProgramFormat(*bytes, path.toStdString()) : std::nullopt;
}

Build loadProgram(const QString& path, const LoadOptions& options) {
    return loadProgramFile(path, options).build;
}

LoadedProgram loadProgramFile(const QString& path, const LoadOptions& options) {
    if (isWavFile(path)) {
        return loadFromTape(path, options);
    }
    const std::string name = path.toStdString();
    const Result<std::vector<Byte>> bytes = readBytes(path);
    if (!bytes) {
        return {.build = {{}, {bytes.error()}}};
    }
    if (const std::optional<ProgramFormat> format = recogniseProgramFormat(*bytes, name)) {
        if (format == ProgramFormat::Wav) {
            return loadFromTape(path, options);
        }
        return {readProgram(*bytes, *format, name, options.loadAddress.value_or(0)), format};
    }
    Result<TextFile> file = decodeText(*bytes, name);
    if (!file) {
        return {.build = {{}, {file.error()}}};
    }
    const SourceFile source{name, std::move(file->text)};
    if (!isSourceName(name)) {
        // No mnemonic source is also sound hex-label source.
        if (Build build = assembleHexLabels(source); build.succeeded() && !build.program.image.empty()) {
            return {.build = std::move(build)};
        }
    }
    AssemblyOptions assembly = options.assembly;
    if (!assembly.includes.text) {
        assembly.includes = diskIncludes();
    }
    return {.build = buildSource(source, assembly)};
}

std::optional<Diagnostic> saveProgram(const QString& path, const Program& program) {
    const std::string name = path.toStdString();
    const std::optional<ProgramFormat> format = programFormatOfName(name);
    if (!format) {
        return Diagnostic{Severity::Error,
                          {name},
                          {TRANSLATABLE("Files", "the extension names no program format; use one of %1"),
                           {programExtensions().toStdString()}}};
    }
    const Result<std::vector<Byte>> bytes = writeProgram(program, *format, name);
    return bytes ? writeBytes(path, *bytes) : bytes.error();
}

std::optional<Diagnostic> saveProgramAsTape(const QString& path, const Program& program, TapeFormat format,
                                            Byte id, const std::optional<Hx20Name>& name) {
    const Result<Recording> tape =
        format == TapeFormat::Hx20
            ? recordHx20Program(program, name.value_or(hx20NameOfPath(path)), path.toStdString())
            : recordProgram(program, format, id, path.toStdString());
    return tape ? writeWav(path, *tape, format) : tape.error();
}

QString programExtensions() {
    QStringList extensions;
    for (const ProgramFormatInfo& info : programFormats()) {
        if (info.format != ProgramFormat::Wav) {
            extensions << '.' + QString::fromStdString(std::string(info.extension()));
        }
    }
    return extensions.join(", ");
}

} // namespace hexbench
