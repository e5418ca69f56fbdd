#include "core/formats/program_format.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/formats/basic_loader.h"
#include "core/formats/byte_text.h"
#include "core/formats/load_module.h"
#include "core/formats/record_formats.h"
#include "core/formats/text_file.h"

#include <algorithm>
#include <array>

namespace hexbench {
namespace {

Build failedBuild(const std::string& fileName, Message message) {
    return {{}, {{Severity::Error, {fileName}, std::move(message)}}};
}

Build readBinary(std::span<const Byte> bytes, const std::string& fileName, Address loadAddress) {
    if (loadAddress + bytes.size() > addressSpaceSize) {
        return failedBuild(fileName,
                           {TRANSLATABLE("Formats", "%1 bytes loaded at %2 would run past address FFFF"),
                            {std::to_string(bytes.size()), toHex(loadAddress, 4)}});
    }
    Build build;
    build.program.image.write(loadAddress, bytes);
    return build;
}

Build readAs(ProgramFormat format, std::span<const Byte> bytes, const std::string& fileName,
             Address loadAddress) {
    switch (format) {
    case ProgramFormat::Binary: return readBinary(bytes, fileName, loadAddress);
    case ProgramFormat::IntelHex: return formats::readIntelHex(formats::recordText(bytes), fileName);
    case ProgramFormat::SRecords: return formats::readSRecords(formats::recordText(bytes), fileName);
    case ProgramFormat::PaperTape: return formats::readPaperTape(formats::recordText(bytes), fileName);
    case ProgramFormat::LoadModule: return formats::readLoadModule(bytes, fileName);
    case ProgramFormat::Wav:
        return failedBuild(fileName, {TRANSLATABLE("Formats", "this is a sound recording, not a program")});
    case ProgramFormat::BasicLoader: break;
    }
    return failedBuild(fileName, {TRANSLATABLE("Formats", "a BASIC program can be written, but not loaded")});
}

std::vector<Byte> writeBinary(const Image& image) {
    const std::optional<AddressRange> extent = image.extent();
    const std::span<const Byte> bytes =
        extent ? image.bytes(extent->first, extent->size()) : image.bytes(0, 0);
    return {bytes.begin(), bytes.end()};
}

/// With `mostlyRecords`, a stray record in a comment or a string does not decide.
std::optional<ProgramFormat> recogniseRecords(std::span<const Byte> bytes, bool mostlyRecords) {
    // Whether a file is mostly records shows at its start, and a long source should not wait for the answer.
    constexpr std::size_t sampleSize = 8192;
    const std::string text =
        formats::recordText(mostlyRecords ? bytes.first(std::min(bytes.size(), sampleSize)) : bytes);
    std::optional<ProgramFormat> best;
    std::size_t mostRecords = 0;
    for (const auto& [format, syntax] : {std::pair{ProgramFormat::IntelHex, formats::intelHexSyntax},
                                         std::pair{ProgramFormat::SRecords, formats::sRecordSyntax},
                                         std::pair{ProgramFormat::PaperTape, formats::paperTapeSyntax}}) {
        const formats::RecordCensus census = formats::takeCensus(text, syntax);
        const bool likely = census.records > census.otherLines || (!mostlyRecords && census.hasWholeRecord);
        if (likely && census.records > mostRecords) {
            best = format;
            mostRecords = census.records;
        }
    }
    return best;
}

} // namespace

std::span<const ProgramFormatInfo> programFormats() {
    static const std::vector<ProgramFormatInfo> all{
        {ProgramFormat::Binary, TRANSLATABLE("Formats", "Raw binary"), {"bin", "rom", "com"}},
        {ProgramFormat::IntelHex, TRANSLATABLE("Formats", "Intel HEX"), {"hex", "ihx"}},
        {ProgramFormat::SRecords, TRANSLATABLE("Formats", "Motorola S-records"), {"s19", "srec", "mot"}},
        {ProgramFormat::PaperTape, TRANSLATABLE("Formats", "MOS paper tape"), {"ptp", "pap"}},
        {ProgramFormat::LoadModule, TRANSLATABLE("Formats", "HX-20 load module"), {"lm"}},
        {ProgramFormat::BasicLoader, TRANSLATABLE("Formats", "HX-20 BASIC loader"), {"bas"}, false},
        {ProgramFormat::Wav, TRANSLATABLE("Formats", "Cassette recording"), {"wav"}},
    };
    return all;
}

const ProgramFormatInfo& infoOf(ProgramFormat format) {
    return programFormats()[static_cast<std::size_t>(format)];
}

bool hasExtension(std::string_view fileName, std::string_view extension) {
    const std::size_t dot = fileName.rfind('.');
    return dot != std::string_view::npos && equalIgnoringCase(fileName.substr(dot + 1), extension);
}

bool isSourceName(std::string_view fileName) {
    constexpr std::array<std::string_view, 8> extensions{"asm", "s",   "hxl", "inc",
                                                         "a65", "a09", "src", "z80"};
    return std::any_of(extensions.begin(), extensions.end(),
                       [&](std::string_view extension) { return hasExtension(fileName, extension); });
}

std::optional<ProgramFormat> programFormatOfName(std::string_view fileName) {
    for (const ProgramFormatInfo& info : programFormats()) {
        for (const std::string_view extension : info.extensions) {
            if (hasExtension(fileName, extension)) {
                return info.format;
            }
        }
    }
    return std::nullopt;
}

bool hasWavHeader(std::span<const Byte> bytes) {
    const std::string_view text = asText(bytes);
    return text.size() >= 12 && text.substr(8, 4) == "WAVE" &&
           (text.starts_with("RIFF") || text.starts_with("RIFX") || text.starts_with("RF64"));
}

std::optional<ProgramFormat> recogniseProgramFormat(std::span<const Byte> bytes, std::string_view fileName) {
    if (hasWavHeader(bytes)) {
        return ProgramFormat::Wav;
    }
    const std::optional<ProgramFormat> named = programFormatOfName(fileName);
    const formats::ModuleLikeness likeness = formats::likenessToLoadModule(bytes);
    if (likeness == formats::ModuleLikeness::Whole) {
        return ProgramFormat::LoadModule;
    }
    if (const auto format =
            recogniseRecords(bytes, named == ProgramFormat::Binary || isSourceName(fileName))) {
        return format;
    }
    if (named || isSourceName(fileName) || decodeText(bytes)) {
        return named;
    }
    return likeness == formats::ModuleLikeness::Damaged ? ProgramFormat::LoadModule : ProgramFormat::Binary;
}

Build readProgram(std::span<const Byte> bytes, ProgramFormat format, const std::string& fileName,
                  Address loadAddress) {
    Build build = readAs(format, bytes, fileName, loadAddress);
    if (build.succeeded() && build.program.image.empty()) {
        build.diagnostics.push_back(
            {Severity::Warning, {fileName}, {TRANSLATABLE("Formats", "the file holds no data")}});
    }
    return build;
}

Result<std::vector<Byte>> writeProgram(const Program& program, ProgramFormat format,
                                       const std::string& fileName) {
    switch (format) {
    case ProgramFormat::Binary: break;
    case ProgramFormat::IntelHex: return toBytes(formats::writeIntelHex(program));
    case ProgramFormat::SRecords: return toBytes(formats::writeSRecords(program));
    case ProgramFormat::PaperTape: return toBytes(formats::writePaperTape(program));
    case ProgramFormat::LoadModule: return formats::writeLoadModule(program);
    case ProgramFormat::BasicLoader: return formats::writeBasicLoader(program, fileName);
    case ProgramFormat::Wav:
        return Diagnostic{
            Severity::Error,
            {fileName},
            {TRANSLATABLE("Formats", "a cassette recording needs the tape format of a machine")}};
    }
    return writeBinary(program.image);
}

} // namespace hexbench
