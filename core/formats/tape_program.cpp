#include "core/base/hex.h"
#include "core/formats/tape_file.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr std::size_t mostDamageReports = 20;

/// As in "01, 02", each once.
std::string idsOf(std::span<const TapeFile> files) {
    std::vector<Byte> ids;
    for (const TapeFile& file : files) {
        if (file.id && std::find(ids.begin(), ids.end(), *file.id) == ids.end()) {
            ids.push_back(*file.id);
        }
    }
    return ids.empty() ? "??" : toHex(ids, ", ");
}

/// The first sound file, else the first with an address, else the first. `files` is not empty.
const TapeFile& bestOf(std::span<const TapeFile> files) {
    const auto rank = [](const TapeFile& file) { return (file.sound() ? 2 : 0) + (file.address ? 1 : 0); };
    return *std::max_element(files.begin(), files.end(), [&](const TapeFile& left, const TapeFile& right) {
        return rank(left) < rank(right);
    });
}

void loadTapeFile(const TapeFile& file, const std::string& fileName, bool salvage, Build& build) {
    const auto report = [&](Severity severity, Message message) {
        build.diagnostics.push_back({severity, {fileName}, std::move(message)});
    };
    for (std::size_t index = 0; index < std::min(file.damage.size(), mostDamageReports); ++index) {
        report(salvage && file.address ? Severity::Warning : Severity::Error,
               damageMessage(file.damage[index]));
    }
    if (!file.address) {
        return;
    }
    if (*file.address + file.bytes.size() > addressSpaceSize) {
        report(Severity::Error, {TRANSLATABLE("Formats", "%1 bytes loaded at %2 would run past address FFFF"),
                                 {std::to_string(file.bytes.size()), toHex(*file.address, 4)}});
    } else if (file.bytes.empty() && file.sound()) {
        report(Severity::Warning, {TRANSLATABLE("Formats", "the file holds no data")});
    } else {
        build.program.image.write(*file.address, file.bytes);
    }
}

} // namespace

Build programOnTape(const Recording& recording, const std::string& fileName, std::optional<Byte> id,
                    bool salvage) {
    std::vector<TapeFile> files = findTapeFiles(recording);
    if (files.empty()) {
        return {{}, {noTapeFiles(fileName)}};
    }
    const std::string allIds = idsOf(files);
    std::erase_if(files, [id](const TapeFile& file) { return id && file.id != id; });
    if (files.empty()) {
        return {{},
                {{Severity::Error,
                  {fileName},
                  {TRANSLATABLE("Tape", "no file on this tape has ID %1; it holds %2"),
                   {toHex(id.value_or(0), 2), allIds}}}}};
    }
    const TapeFile& file = bestOf(files);
    Build build;
    if (files.size() > 1) {
        build.diagnostics.push_back(
            {Severity::Warning,
             {fileName},
             {TRANSLATABLE("Tape", "of %1 files (ID %2), only the one at %3 with ID %4 was read"),
              {std::to_string(files.size()), idsOf(files), tapeTimeText(file.start), idsOf({&file, 1})}}});
    }
    loadTapeFile(file, fileName, salvage, build);
    return build;
}

std::string tapeTimeText(TapeTime time) {
    const TapeTime tenths = time / (tapeTicksPerSecond / 10);
    return std::to_string(tenths / 600) + ':' + std::to_string(tenths / 100 % 6) +
           std::to_string(tenths / 10 % 10) + '.' + std::to_string(tenths % 10);
}

Message damageMessage(const TapeDamage& damage) {
    const std::string time = tapeTimeText(damage.time);
    switch (damage.fault) {
    case TapeFault::StartMissing:
        return {TRANSLATABLE("Tape", "at %1 there is data whose start, with its ID and address, is missing"),
                {time}};
    case TapeFault::Cut: return {TRANSLATABLE("Tape", "at %1 the record is cut off"), {time}};
    case TapeFault::WrongChecksum:
        return {TRANSLATABLE("Tape", "at %1 the record ends with a checksum that does not match its data"),
                {time}};
    case TapeFault::Unreadable: break;
    }
    if (damage.lost) {
        return {TRANSLATABLE("Tape", "at %1 a dropout or noise has taken the bytes at %2-%3"),
                {time, toHex(damage.lost->first, 4), toHex(damage.lost->last, 4)}};
    }
    return {TRANSLATABLE("Tape", "at %1 a dropout or noise has taken part of the record"), {time}};
}

Diagnostic noTapeFiles(const std::string& fileName) {
    return {Severity::Error,
            {fileName},
            {TRANSLATABLE("Tape", "no HX-20, Junior or KIM-1 file was found on this recording")}};
}

} // namespace hexbench
