#pragma once

#include "core/base/types.h"

#include <span>
#include <string>
#include <string_view>

namespace hexbench::formats {

/// The shape of a record in text: a mark, perhaps a type digit, then bytes in hex, of which the first is a
/// count.
struct RecordSyntax {
    char mark = ':';
    bool hasTypeDigit = false;
    std::size_t uncounted = 0; ///< The bytes that the count leaves out, itself among them.
};

/// A file as ASCII with LF line ends. Each character that tapes, terminals and word processors put between
/// records (NUL, X-OFF, a no-break space) becomes a space, and any other foreign one a question mark.
std::string recordText(std::span<const Byte> bytes);

/// Where in `line` a record starts, sound or damaged, or npos.
std::size_t findRecord(std::string_view line, const RecordSyntax& syntax);

/// Whether `line` has as many hex digits in a row as the shortest record.
bool hasRecordDigits(std::string_view line);

bool isComment(std::string_view line);

struct RecordCensus {
    std::size_t records = 0;
    std::size_t otherLines = 0;  ///< Without the blank ones.
    bool hasWholeRecord = false; ///< One with data, and as long as its count says.
};

RecordCensus takeCensus(std::string_view text, const RecordSyntax& syntax);

} // namespace hexbench::formats
