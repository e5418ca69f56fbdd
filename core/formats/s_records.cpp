// Motorola S-records: S, a type digit, count, address, data, and a checksum that brings the sum to FF.

#include "core/base/hex.h"
#include "core/formats/record_formats.h"
#include "core/formats/record_reader.h"
#include "core/formats/records.h"

namespace hexbench::formats {
namespace {

enum class SKind : std::uint8_t { Header, Data, Count, End };

struct SType {
    SKind kind = SKind::Data;
    std::size_t addressSize = 2;
};

std::optional<SType> sTypeOf(char digit) {
    switch (digit) {
    case '0': return SType{SKind::Header, 2};
    case '1': return SType{SKind::Data, 2};
    case '2': return SType{SKind::Data, 3};
    case '3': return SType{SKind::Data, 4};
    case '5': return SType{SKind::Count, 2};
    case '6': return SType{SKind::Count, 3};
    case '7': return SType{SKind::End, 4};
    case '8': return SType{SKind::End, 3};
    case '9': return SType{SKind::End, 2};
    default: return std::nullopt;
    }
}

std::string sRecord(char typeDigit, Address address, std::span<const Byte> data = {}) {
    constexpr std::size_t addressAndChecksum = 3;
    std::vector<Byte> bytes = recordBody(data.size() + addressAndChecksum, address, data);
    bytes.push_back(lowByte(~byteSum(bytes)));
    return std::string{'S', typeDigit} + toHex(bytes) + '\n';
}

} // namespace

Build readSRecords(std::string_view text, const std::string& fileName) {
    RecordReader reader(text, fileName, sRecordSyntax);
    std::size_t dataRecords = 0;
    while (const std::optional<Record> record = reader.next()) {
        const std::optional<SType> type = sTypeOf(record->typeDigit);
        if (!type || record->bytes[0] <= type->addressSize) {
            reader.report(Severity::Error, *record, 0, 1,
                          {TRANSLATABLE("Formats", "there is no S%1 record with the count %2"),
                           {{record->typeDigit}, toHex(record->bytes[0], 2)}});
            continue;
        }
        const auto body = std::span(record->bytes).first(record->bytes.size() - 1);
        if (!reader.verifyChecksum(*record, 1, lowByte(~byteSum(body)))) {
            continue;
        }
        const std::uint32_t address = record->number(1, type->addressSize);
        switch (type->kind) {
        case SKind::Header: break;
        case SKind::Data: reader.store(*record, address, body.subspan(1 + type->addressSize)); break;
        case SKind::Count: reader.verifyCount(*record, 1, body.size() - 1, dataRecords); break;
        case SKind::End: reader.setEntry(*record, address); break;
        }
        dataRecords = type->kind == SKind::Data ? dataRecords + 1 : 0;
        reader.setEnded(type->kind == SKind::End);
    }
    return reader.finish();
}

std::string writeSRecords(const Program& program) {
    constexpr std::size_t bytesPerRecord = 16;
    std::string text = sRecord('0', 0);
    for (const Segment& piece : piecesOf(program.image, bytesPerRecord)) {
        text += sRecord('1', piece.start, piece.bytes);
    }
    return text + sRecord('9', entryToName(program));
}

} // namespace hexbench::formats
