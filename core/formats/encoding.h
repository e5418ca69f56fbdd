#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace hexbench {

enum class Encoding : std::uint8_t { Utf8, Utf16LittleEndian, Utf16BigEndian, Windows1252, ShiftJis };

/// Such as "Shift-JIS".
std::string_view encodingName(Encoding encoding);

constexpr bool isUtf16(Encoding encoding) {
    return encoding == Encoding::Utf16LittleEndian || encoding == Encoding::Utf16BigEndian;
}

/// Empty for the encodings that have none.
std::string_view byteOrderMark(Encoding encoding);

/// A conversion stops at the first character that it cannot convert.
struct Conversion {
    std::string output;
    std::size_t consumed = 0; ///< Bytes of the input.
    bool complete = false;
};

Conversion toUtf8(std::string_view bytes, Encoding encoding);
Conversion fromUtf8(std::string_view text, Encoding encoding);

/// What a byte-order mark says, else UTF-16 where the zero bytes show it, else UTF-8.
Encoding unicodeEncodingOf(std::string_view bytes);

/// Tells UTF-8, Shift-JIS and Windows-1252 apart. Any bytes at all are valid in the last.
Encoding eightBitEncodingOf(std::string_view bytes);

} // namespace hexbench
