#include "core/formats/load_module.h"

#include "core/base/hex.h"
#include "core/formats/records.h"

#include <algorithm>

namespace hexbench::formats {
namespace {

constexpr std::size_t moduleDataIndex = 3;
constexpr std::size_t moduleOverhead = 4;

/// A tape fills up its last block, and XMODEM its last packet.
bool isPadding(std::span<const Byte> bytes) {
    return std::all_of(bytes.begin(), bytes.end(),
                       [](Byte byte) { return byte == 0x00 || byte == 0x1A || byte == 0xFF; });
}

struct ModuleReading {
    Build build;
    std::size_t dataRecords = 0;
    std::size_t offset = 0; ///< Of the first byte that was not taken.
    bool ended = false;
};

/// Takes the record at the reading's offset, or tells what is wrong with it.
std::optional<Message> takeModuleRecord(std::span<const Byte> bytes, ModuleReading& reading) {
    const std::string place = std::to_string(reading.offset);
    const std::size_t count = bytes[reading.offset];
    if (reading.offset + count + moduleOverhead > bytes.size()) {
        return Message{TRANSLATABLE("Formats", "the record at byte offset %1 is cut short"), {place}};
    }
    const std::span<const Byte> record = bytes.subspan(reading.offset, count + moduleOverhead);
    if (lowByte(byteSum(record)) != 0) {
        return Message{
            TRANSLATABLE("Formats",
                         "the record at byte offset %1 has the checksum %2, but its bytes give %3"),
            {place, toHex(record.back(), 2), toHex(record.back() - byteSum(record), 2)}};
    }
    const Address address = makeWord(record[1], record[2]);
    if (address + count > addressSpaceSize) {
        return Message{TRANSLATABLE("Formats", "the record at byte offset %1 runs past address FFFF"),
                       {place}};
    }
    reading.offset += record.size();
    if (count == 0) {
        reading.build.program.entry = namedEntry(address);
        reading.ended = true;
    } else {
        reading.build.program.image.write(address, record.subspan(moduleDataIndex, count));
        ++reading.dataRecords;
    }
    return std::nullopt;
}

ModuleReading readModule(std::span<const Byte> bytes, const std::string& fileName) {
    ModuleReading reading;
    const auto report = [&](Severity severity, Message message) {
        reading.build.diagnostics.push_back({severity, {fileName}, std::move(message)});
    };
    while (!reading.ended && reading.offset < bytes.size()) {
        if (std::optional<Message> fault = takeModuleRecord(bytes, reading)) {
            report(Severity::Error, std::move(*fault));
            return reading;
        }
    }
    if (!reading.ended) {
        report(Severity::Warning,
               {TRANSLATABLE("Formats", "the end record is missing; the file may be incomplete")});
    } else if (!isPadding(bytes.subspan(reading.offset))) {
        report(
            Severity::Warning,
            {TRANSLATABLE("Formats", "the bytes from offset %1 on follow the end record, and are not loaded"),
             {std::to_string(reading.offset)}});
    }
    return reading;
}

/// Empty if `bytes` do not start with one. Lost bytes are 00, so four of those are no end record.
std::span<const Byte> soundRecordAt(std::span<const Byte> bytes) {
    if (bytes.empty() || bytes[0] + moduleOverhead > bytes.size()) {
        return {};
    }
    const std::span<const Byte> record = bytes.first(bytes[0] + moduleOverhead);
    const unsigned sum = byteSum(record);
    return sum != 0 && lowByte(sum) == 0 ? record : std::span<const Byte>();
}

/// One place in 256 has a right checksum by chance, so the next record must bear this one out.
bool startsRecords(std::span<const Byte> bytes) {
    const std::span<const Byte> record = soundRecordAt(bytes);
    const std::span<const Byte> next = soundRecordAt(bytes.subspan(record.size()));
    return record.size() > moduleOverhead && !next.empty() &&
           (makeWord(record[1], record[2]) + record[0] == makeWord(next[1], next[2]) ||
            (next[0] == 0 && next[3] != 0 && record.back() != 0));
}

void appendModuleRecord(std::vector<Byte>& module, Address address, std::span<const Byte> data = {}) {
    const std::vector<Byte> body = recordBody(data.size(), address, data);
    module.insert(module.end(), body.begin(), body.end());
    module.push_back(lowByte(0U - byteSum(body)));
}

} // namespace

ModuleLikeness likenessToLoadModule(std::span<const Byte> bytes) {
    const ModuleReading reading = readModule(bytes, {});
    // One record and then zeros is what one in 256 short programs in a zeroed ROM looks like.
    const bool convincing =
        reading.dataRecords > 1 || (reading.dataRecords == 1 && reading.build.program.entry);
    if (convincing && reading.build.diagnostics.empty() && reading.ended) {
        return ModuleLikeness::Whole;
    }
    return convincing ? ModuleLikeness::Damaged : ModuleLikeness::None;
}

Build readLoadModule(std::span<const Byte> bytes, const std::string& fileName) {
    return readModule(bytes, fileName).build;
}

std::vector<Byte> withoutBlockFill(std::span<const Byte> bytes) {
    const ModuleReading reading = readModule(bytes, {});
    const std::span<const Byte> module = reading.ended ? bytes.first(reading.offset) : bytes;
    return {module.begin(), module.end()};
}

std::vector<Byte> soundRecordsOf(std::span<const Byte> bytes) {
    std::vector<Byte> module;
    bool inStep = true;
    while (!bytes.empty()) {
        const std::span<const Byte> record = soundRecordAt(bytes);
        // A record that ends in 00 may have run into a lost stretch and kept its sum by chance.
        inStep =
            (inStep && !record.empty() && (record.back() != 0 || record[0] == 0)) || startsRecords(bytes);
        if (inStep) {
            module.insert(module.end(), record.begin(), record.end());
            if (record[0] == 0) {
                break;
            }
        }
        bytes = bytes.subspan(inStep ? record.size() : 1);
    }
    return module;
}

std::vector<Byte> writeLoadModule(const Program& program) {
    constexpr std::size_t bytesPerRecord = 64;
    std::vector<Byte> module;
    for (const Segment& piece : piecesOf(program.image, bytesPerRecord)) {
        appendModuleRecord(module, piece.start, piece.bytes);
    }
    appendModuleRecord(module, program.startAddress().value_or(0));
    return module;
}

} // namespace hexbench::formats
