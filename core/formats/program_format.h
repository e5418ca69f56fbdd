#pragma once

#include "core/base/program.h"

#include <span>

namespace hexbench {

enum class ProgramFormat : std::uint8_t {
    Binary,
    IntelHex,
    SRecords,
    PaperTape,
    LoadModule,
    BasicLoader,
    Wav
};

struct ProgramFormatInfo {
    ProgramFormat format = ProgramFormat::Binary;
    MessageId name;
    std::vector<std::string_view> extensions; ///< In lower case, without the dot. The usual one is first.
    bool readable = true;

    std::string_view extension() const { return extensions.front(); }
};

/// In the order of the enum.
std::span<const ProgramFormatInfo> programFormats();
const ProgramFormatInfo& infoOf(ProgramFormat format);

/// Ignores letter case. `extension` has no dot.
bool hasExtension(std::string_view fileName, std::string_view extension);
/// Whether the extension is one that assemblers use for source.
bool isSourceName(std::string_view fileName);
std::optional<ProgramFormat> programFormatOfName(std::string_view fileName);

/// Twelve bytes are enough to tell.
bool hasWavHeader(std::span<const Byte> bytes);

/// The format that the content shows; where it shows none, the one that the name suggests. None for source.
std::optional<ProgramFormat> recogniseProgramFormat(std::span<const Byte> bytes, std::string_view fileName);

/// Only a raw binary uses `loadAddress`; the other formats hold their addresses. A WAV is not held in
/// memory, so this and writeProgram() refuse it; see tape_file.h.
Build readProgram(std::span<const Byte> bytes, ProgramFormat format, const std::string& fileName,
                  Address loadAddress = 0);

/// Fails where the format cannot hold the program.
Result<std::vector<Byte>> writeProgram(const Program& program, ProgramFormat format,
                                       const std::string& fileName = {});

} // namespace hexbench
