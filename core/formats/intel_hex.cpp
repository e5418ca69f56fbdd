// Intel HEX: a colon, count, address, type, data, and a checksum that brings the sum of the bytes to 0.

#include "core/base/hex.h"
#include "core/formats/record_formats.h"
#include "core/formats/record_reader.h"
#include "core/formats/records.h"

namespace hexbench::formats {
namespace {

enum class IntelType : std::uint8_t { Data, End, SegmentBase, SegmentStart, LinearBase, LinearStart };

constexpr std::size_t intelTypeIndex = 3;
constexpr std::size_t intelDataIndex = 4;

/// Whether the type is known, and the count suits it.
bool isValidIntelRecord(IntelType type, std::size_t count) {
    switch (type) {
    case IntelType::Data: return true;
    case IntelType::End: return count == 0;
    case IntelType::SegmentBase:
    case IntelType::LinearBase: return count == 2;
    case IntelType::SegmentStart:
    case IntelType::LinearStart: return count == 4;
    }
    return false;
}

std::string intelRecord(IntelType type, Address address, std::span<const Byte> data = {}) {
    std::vector<Byte> bytes = recordBody(data.size(), address, data);
    bytes.insert(bytes.begin() + intelTypeIndex, static_cast<Byte>(type));
    bytes.push_back(lowByte(0U - byteSum(bytes)));
    return ':' + toHex(bytes) + '\n';
}

} // namespace

Build readIntelHex(std::string_view text, const std::string& fileName) {
    RecordReader reader(text, fileName, intelHexSyntax);
    std::uint64_t base = 0;
    while (const std::optional<Record> record = reader.next()) {
        const auto body = std::span(record->bytes).first(record->bytes.size() - 1);
        const auto data = body.subspan(intelDataIndex);
        const auto type = static_cast<IntelType>(body[intelTypeIndex]);
        const std::uint32_t address = record->number(1, 2);
        if (!reader.verifyChecksum(*record, 1, lowByte(0U - byteSum(body)))) {
            continue;
        }
        if (!isValidIntelRecord(type, data.size())) {
            reader.report(Severity::Error, *record, intelTypeIndex, 1,
                          {TRANSLATABLE("Formats", "Intel HEX has no record of type %1 with the count %2"),
                           {toHex(body[intelTypeIndex], 2), toHex(body[0], 2)}});
            continue;
        }
        const auto word = [&](std::size_t index) { return record->number(intelDataIndex + 2 * index, 2); };
        switch (type) {
        case IntelType::Data:
            reader.store(*record, base + address, data);
            // CP/M's tools end a file with an empty data record.
            reader.setEnded(data.empty());
            break;
        case IntelType::End:
            reader.setEntry(*record, address);
            reader.stopAtEndRecord();
            break;
        case IntelType::SegmentBase: base = word(0) << 4; break;
        case IntelType::LinearBase: base = word(0) << 16; break;
        case IntelType::SegmentStart: reader.setEntry(*record, (word(0) << 4) + word(1)); break;
        case IntelType::LinearStart: reader.setEntry(*record, record->number(intelDataIndex, 4)); break;
        }
    }
    return reader.finish();
}

std::string writeIntelHex(const Program& program) {
    constexpr std::size_t bytesPerRecord = 16;
    std::string text;
    for (const Segment& piece : piecesOf(program.image, bytesPerRecord)) {
        text += intelRecord(IntelType::Data, piece.start, piece.bytes);
    }
    // The entry point goes in the end record: an 8-bit loader would take a start record for data.
    return text + intelRecord(IntelType::End, entryToName(program));
}

} // namespace hexbench::formats
