#include "core/formats/record_reader.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/formats/records.h"

namespace hexbench::formats {
namespace {

constexpr std::size_t mostErrors = 20;

} // namespace

std::uint32_t Record::number(std::size_t first, std::size_t size) const {
    std::uint32_t value = 0;
    for (std::size_t index = first; index < first + size; ++index) {
        value = value << 8 | bytes[index];
    }
    return value;
}

RecordReader::RecordReader(std::string_view text, std::string fileName, const RecordSyntax& syntax)
    : lines_(splitLines(text)), fileName_(std::move(fileName)), syntax_(syntax) {}

std::optional<Record> RecordReader::next() {
    while (lineIndex_ < lines_.size() && errors_ < mostErrors) {
        const std::size_t mark = findRecord(line().substr(offset_), syntax_);
        if (mark == std::string_view::npos) {
            skipText();
        } else {
            offset_ += mark;
            lastRecordLine_ = static_cast<int>(lineIndex_) + 1;
            if (std::optional<Record> record = readRecord()) {
                return record;
            }
        }
        nextLine();
    }
    return std::nullopt;
}

void RecordReader::nextLine() {
    ++lineIndex_;
    offset_ = 0;
}

void RecordReader::skipText() {
    const std::string_view text = trimmed(line().substr(offset_));
    if (text.empty() || ended_ || (offset_ == 0 && isComment(text))) {
        return;
    }
    const auto start = static_cast<std::size_t>(text.data() - line().data());
    if (hasRecordDigits(text)) {
        reportAt(Severity::Error, start, 1,
                 {TRANSLATABLE("Formats", "this record does not start with \"%1\""), {{syntax_.mark}}});
    } else if (offset_ == 0 && !std::exchange(warnedOfText_, true)) {
        reportAt(
            Severity::Warning, start, text.size(),
            {TRANSLATABLE("Formats", "this line is not a record; it and any others like it are skipped")});
    }
}

std::optional<Record> RecordReader::readRecord() {
    Record record{.line = lastRecordLine_};
    ++offset_;
    if (syntax_.hasTypeDigit && offset_ < line().size()) {
        record.typeDigit = line()[offset_++];
        // MIKBUG ends a tape with a bare S9.
        if (record.typeDigit == '9' && trimmed(line().substr(offset_)).empty()) {
            return std::nullopt;
        }
    }
    do {
        if (!readByte(record)) {
            return std::nullopt;
        }
    } while (record.bytes.size() < record.bytes[0] + syntax_.uncounted);
    if (offset_ < line().size() && hexDigitValue(line()[offset_])) {
        reportAt(Severity::Error, offset_, line().size() - offset_,
                 {TRANSLATABLE("Formats", "the record is longer than its count, %1, allows"),
                  {toHex(record.bytes[0], 2)}});
        return std::nullopt;
    }
    return record;
}

bool RecordReader::readByte(Record& record) {
    const std::size_t start = std::min(line().find_first_not_of(' ', offset_), line().size());
    for (offset_ = start; offset_ < start + 2; ++offset_) {
        if (offset_ < line().size() && hexDigitValue(line()[offset_])) {
            continue;
        }
        if (trimmed(line().substr(offset_)).empty()) {
            reportAt(Severity::Error, offset_, 1, {TRANSLATABLE("Formats", "the record is cut short")});
        } else {
            reportAt(Severity::Error, offset_, 1,
                     {TRANSLATABLE("Formats", "\"%1\" is not a hex digit"), {{line()[offset_]}}});
        }
        return false;
    }
    record.bytes.push_back(lowByte(parseHexWord(line().substr(start, 2)).value_or(0)));
    record.columns.push_back(static_cast<int>(start) + 1);
    return true;
}

void RecordReader::report(Severity severity, const Record& record, std::size_t first, std::size_t size,
                          Message message) {
    add({severity,
         {fileName_, record.line, record.columns[first], static_cast<int>(2 * size)},
         std::move(message)});
}

void RecordReader::reportAt(Severity severity, std::size_t offset, std::size_t length, Message message) {
    add({severity,
         {fileName_, static_cast<int>(lineIndex_) + 1, static_cast<int>(offset) + 1,
          static_cast<int>(length)},
         std::move(message)});
}

void RecordReader::add(Diagnostic diagnostic) {
    errors_ += diagnostic.severity == Severity::Error ? 1U : 0U;
    build_.diagnostics.push_back(std::move(diagnostic));
}

bool RecordReader::verifyChecksum(const Record& record, std::size_t size, std::uint32_t expected) {
    const std::size_t first = record.bytes.size() - size;
    const std::uint32_t found = record.number(first, size);
    if (found != expected) {
        const int digits = static_cast<int>(2 * size);
        report(Severity::Error, record, first, size,
               {TRANSLATABLE("Formats", "the checksum is %1, but the record's bytes give %2"),
                {toHex(found, digits), toHex(expected, digits)}});
    }
    return found == expected;
}

void RecordReader::verifyCount(const Record& record, std::size_t first, std::size_t size,
                               std::size_t recordsRead) {
    const std::uint32_t stated = record.number(first, size);
    if (stated != recordsRead && errors_ == 0) {
        report(Severity::Error, record, first, size,
               {TRANSLATABLE("Formats",
                             "the number of data records should be %1, but is %2; a line was lost or added"),
                {std::to_string(stated), std::to_string(recordsRead)}});
    }
}

void RecordReader::store(const Record& record, std::uint64_t address, std::span<const Byte> data) {
    if (!data.empty() && address + data.size() > addressSpaceSize) {
        report(Severity::Error, record, 1, 2,
               {TRANSLATABLE("Formats", "the record's data lies past address FFFF")});
        return;
    }
    const std::optional<Address> conflict = firstConflict(build_.program.image, lowWord(address), data);
    if (conflict && !std::exchange(warnedOfConflict_, true)) {
        report(Severity::Warning, record, 1, 2,
               {TRANSLATABLE("Formats", "an earlier record put another byte at %1; the later one counts"),
                {toHex(*conflict, 4)}});
    }
    build_.program.image.write(lowWord(address), data);
}

void RecordReader::setEntry(const Record& record, std::uint64_t address) {
    if (address >= addressSpaceSize) {
        report(Severity::Error, record, 0, record.bytes.size(),
               {TRANSLATABLE("Formats", "the entry point lies past address FFFF")});
    } else if (const std::optional<Address> entry = namedEntry(lowWord(address))) {
        build_.program.entry = entry;
    }
}

void RecordReader::stopAtEndRecord() {
    ended_ = true;
    for (; lineIndex_ < lines_.size(); nextLine()) {
        if (takeCensus(line().substr(offset_), syntax_).hasWholeRecord) {
            reportAt(Severity::Warning, offset_, line().size() - offset_,
                     {TRANSLATABLE("Formats",
                                   "the records from here on follow the end record, and are not loaded")});
            break;
        }
    }
    lineIndex_ = lines_.size();
}

Build RecordReader::finish() {
    if (lastRecordLine_ == 0 && errors_ == 0) {
        build_.diagnostics = {
            {Severity::Error,
             {fileName_, 1, 1},
             {TRANSLATABLE("Formats", "the file has no record; each one would start with \"%1\""),
              {{syntax_.mark}}}}};
    } else if (!ended_ && errors_ == 0) {
        add({Severity::Warning,
             {fileName_, lastRecordLine_, 1},
             {TRANSLATABLE("Formats", "no end record follows; the file may be incomplete")}});
    }
    return std::move(build_);
}

} // namespace hexbench::formats
