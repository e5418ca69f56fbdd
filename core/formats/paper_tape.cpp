// MOS paper tape, as in appendix F of the KIM-1 user manual: a semicolon, count, address, data, and the
// 16-bit sum of these. The last record has the count 0, and the number of data records in place of an
// address.

#include "core/base/hex.h"
#include "core/formats/record_formats.h"
#include "core/formats/record_reader.h"
#include "core/formats/records.h"

namespace hexbench::formats {
namespace {

std::string tapeRecord(Word address, std::span<const Byte> data = {}) {
    const std::vector<Byte> body = recordBody(data.size(), address, data);
    return ';' + toHex(body) + toHex(byteSum(body), 4) + "\r\n";
}

} // namespace

Build readPaperTape(std::string_view text, const std::string& fileName) {
    constexpr std::size_t dataIndex = 3;
    RecordReader reader(text, fileName, paperTapeSyntax);
    std::size_t dataRecords = 0;
    while (const std::optional<Record> record = reader.next()) {
        const auto body = std::span(record->bytes).first(record->bytes.size() - 2);
        const std::uint32_t address = record->number(1, 2);
        const bool isLast = body[0] == 0;
        // Some tools repeat the number of records in place of the sum. The two differ from 256 records on.
        const bool repeatsNumber = isLast && record->number(body.size(), 2) == address;
        if (!repeatsNumber && !reader.verifyChecksum(*record, 2, lowWord(byteSum(body)))) {
            continue;
        }
        if (!isLast) {
            reader.store(*record, address, body.subspan(dataIndex));
            ++dataRecords;
            continue;
        }
        // Others leave the number at 0, since the KIM-1 does not look at it.
        if (address != 0) {
            reader.verifyCount(*record, 1, 2, dataRecords);
        }
        reader.stopAtEndRecord();
    }
    return reader.finish();
}

std::string writePaperTape(const Program& program) {
    constexpr std::size_t bytesPerRecord = 24;
    const std::vector<Segment> pieces = piecesOf(program.image, bytesPerRecord);
    std::string text;
    for (const Segment& piece : pieces) {
        text += tapeRecord(piece.start, piece.bytes);
    }
    return text + tapeRecord(lowWord(pieces.size()));
}

} // namespace hexbench::formats
