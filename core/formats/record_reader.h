#pragma once

#include "core/base/program.h"
#include "core/formats/record_text.h"

namespace hexbench::formats {

/// A record with as many bytes as its count asks for.
struct Record {
    int line = 0;
    char typeDigit = '\0';
    std::vector<Byte> bytes;  ///< From the count to the checksum.
    std::vector<int> columns; ///< Of each byte.

    /// `size` bytes from `first`, the high one first.
    std::uint32_t number(std::size_t first, std::size_t size) const;
};

/// Takes the records from a text one by one, and gathers the program and the faults that they give.
class RecordReader {
public:
    /// `text` is a recordText(), and must outlive the reader.
    RecordReader(std::string_view text, std::string fileName, const RecordSyntax& syntax);

    /// Reports and passes over whatever is not a whole record.
    std::optional<Record> next();

    /// Reports a fault at the `size` bytes from `first`.
    void report(Severity severity, const Record& record, std::size_t first, std::size_t size,
                Message message);
    /// Whether the last `size` bytes are `expected`. Reports it if not.
    bool verifyChecksum(const Record& record, std::size_t size, std::uint32_t expected);
    /// Reports a count of data records that differs from the number read.
    void verifyCount(const Record& record, std::size_t first, std::size_t size, std::size_t recordsRead);

    void store(const Record& record, std::uint64_t address, std::span<const Byte> data);
    void setEntry(const Record& record, std::uint64_t address);

    /// Text after an end record is of no interest.
    void setEnded(bool ended) { ended_ = ended; }
    /// Ends the reading as a loader would, with a warning if records follow.
    void stopAtEndRecord();
    Build finish();

private:
    std::string_view line() const { return lines_[lineIndex_]; }
    void nextLine();
    void skipText();
    std::optional<Record> readRecord();
    bool readByte(Record& record);
    void reportAt(Severity severity, std::size_t offset, std::size_t length, Message message);
    void add(Diagnostic diagnostic);

    std::vector<std::string_view> lines_;
    std::string fileName_;
    RecordSyntax syntax_;
    Build build_;
    std::size_t lineIndex_ = 0;
    std::size_t offset_ = 0; ///< In the line.
    int lastRecordLine_ = 0;
    std::size_t errors_ = 0;
    bool ended_ = false;
    bool warnedOfText_ = false;
    bool warnedOfConflict_ = false;
};

} // namespace hexbench::formats
