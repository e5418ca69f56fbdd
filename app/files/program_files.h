#pragma once

#include "core/assembler/assembler.h"
#include "core/formats/hx20_name.h"
#include "core/formats/program_format.h"
#include "core/formats/tape_file.h"

#include <QString>

namespace hexbench {

/// Reads includes from disk. Sources written on DOS or Windows name them with backslashes or in another
/// letter case, and those are found too. `onRead` is told the path of each.
IncludeReader diskIncludes(const std::function<void(const QString& path)>& onRead = {});

bool isHexLabelName(std::string_view fileName);

/// Assembles hex-label or mnemonic source, as its name says. The machines' standard includes are at hand.
Assembly buildSource(const SourceFile& source, const AssemblyOptions& options);

/// Null if the machine has none.
const SourceFile* standardIncludeOf(std::string_view machineId);

/// The names in the standard include of a machine; none if it has no such file.
std::vector<Symbol> standardSymbols(std::string_view machineId);

/// None for a source, and for a file that cannot be read.
std::optional<ProgramFormat> programFormatOfFile(const QString& path);

struct LoadOptions {
    AssemblyOptions assembly;                   ///< Includes come from disk unless it names another reader.
    std::optional<Address> loadAddress;         ///< Of a raw binary; 0000 if there is none.
    std::optional<Byte> tapeId;                 ///< Picks a file from a recording.
    bool salvage = false;                       ///< Damage on a recording is only a warning.
    TapeFormat likelyTape = TapeFormat::Junior; ///< Is tried first.
    std::optional<std::string> tapeName;        ///< Picks a file from an HX-20's recording.
    bool anyTapeFile = false; ///< There, a file that is no program will do. Its bytes go to 0000.
};

/// Assembles a source or reads a program in any format.
Build loadProgram(const QString& path, const LoadOptions& options);

struct LoadedProgram {
    Build build;
    std::optional<ProgramFormat> format; ///< None for a source.
    std::optional<TapeFormat> tape;      ///< Of a recording that could be read.
};

/// The same, and tells what kind of file it was.
LoadedProgram loadProgramFile(const QString& path, const LoadOptions& options);

/// Writes the format that the extension names, in any letter case. Gives the error, if there is one.
std::optional<Diagnostic> saveProgram(const QString& path, const Program& program);

/// A recording needs a format and an ID, so saveProgram() leaves it to this. On the HX-20's the file has a
/// name instead, by default that of `path`.
std::optional<Diagnostic> saveProgramAsTape(const QString& path, const Program& program, TapeFormat format,
                                            Byte id = defaultTapeId,
                                            const std::optional<Hx20Name>& name = {});

/// The extensions that saveProgram knows, as in ".bin, .hex".
QString programExtensions();

} // namespace hexbench
