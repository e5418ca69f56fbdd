#include "app/controller/machine_setup.h"

#include "app/files/file_io.h"
#include "core/formats/program_format.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr std::size_t largestOptionRom = 0x2000;
constexpr std::size_t largestExpansionRom = 0x4000;

constexpr MessageId romDoesNotFit =
    TRANSLATABLE("Roms", "this ROM has %1 bytes, and its socket takes from 1 to %2");

Result<std::vector<Byte>> readFittedRom(const QString& path, std::size_t largest) {
    Result<std::vector<Byte>> rom = readBytes(path);
    if (!rom) {
        return rom;
    }
    const std::string name = path.toStdString();
    if (const auto format = rom->size() != largest ? recogniseProgramFormat(*rom, {}) : std::nullopt) {
        const Build read = readProgram(*rom, *format, name);
        if (!read.succeeded()) {
            return *std::find_if(read.diagnostics.begin(), read.diagnostics.end(),
                                 [](const Diagnostic& each) { return each.severity == Severity::Error; });
        }
        const std::optional<AddressRange> extent = read.program.image.extent();
        const auto bytes =
            extent ? read.program.image.bytes(extent->first, extent->size()) : std::span<const Byte>();
        rom->assign(bytes.begin(), bytes.end());
    }
    if (rom->empty() || rom->size() > largest) {
        return Diagnostic{
            Severity::Error, {name}, {romDoesNotFit, {std::to_string(rom->size()), std::to_string(largest)}}};
    }
    return rom;
}

} // namespace

std::vector<Diagnostic> readFittedRoms(MachineSetup& setup) {
    std::vector<Diagnostic> errors;
    const auto read = [&errors](const QString& path, std::size_t largest) {
        const Result<std::vector<Byte>> rom =
            path.isEmpty() ? std::vector<Byte>() : readFittedRom(path, largest);
        if (!rom) {
            errors.push_back(rom.error());
        }
        return rom ? *rom : std::vector<Byte>();
    };
    setup.options.optionRom = read(setup.optionRomFile, largestOptionRom);
    if (setup.options.expansionUnit) {
        setup.options.expansionUnit = read(setup.expansionRomFile, largestExpansionRom);
    }
    return errors;
}

} // namespace hexbench
