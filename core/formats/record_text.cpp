#include "core/formats/record_text.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/formats/byte_text.h"
#include "core/formats/encoding.h"

#include <algorithm>

namespace hexbench::formats {
namespace {

constexpr std::size_t fewestDigits = 8;
constexpr auto npos = std::string_view::npos;

bool isHexDigit(char character) {
    return hexDigitValue(character).has_value();
}

std::size_t leadingDigits(std::string_view text) {
    return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), isHexDigit) - text.begin());
}

bool isFiller(char character) {
    return lowByte(character) <= ' ' || character == '\x7F';
}

char withoutParity(char character) {
    return static_cast<char>(character & 0x7F);
}

/// A tape read with 8 data bits keeps the parity that the teletype punched.
bool hasParityBits(std::string_view bytes) {
    const auto marked =
        std::count_if(bytes.begin(), bytes.end(), [](char byte) { return lowByte(byte) > 0x7F; });
    return static_cast<std::size_t>(marked) * 8 > bytes.size() &&
           std::all_of(bytes.begin(), bytes.end(), [](char byte) {
               const char character = withoutParity(byte);
               return isFiller(character) || isHexDigit(character) ||
                      std::string_view(":;S").find(character) != npos;
           });
}

std::string asUtf8(std::string_view bytes) {
    if (hasParityBits(bytes)) {
        std::string text(bytes);
        std::transform(text.begin(), text.end(), text.begin(), withoutParity);
        return text;
    }
    const Encoding encoding = unicodeEncodingOf(bytes);
    bytes.remove_prefix(bytes.starts_with(byteOrderMark(encoding)) ? byteOrderMark(encoding).size() : 0);
    Conversion conversion = toUtf8(bytes, isUtf16(encoding) ? encoding : eightBitEncodingOf(bytes));
    // What cannot be decoded must show as damage, not as the end of the file.
    return conversion.complete ? std::move(conversion.output) : conversion.output + '?';
}

bool isUnicodeSpace(std::string_view text) {
    return text.starts_with("\u00A0") || text.starts_with("\u200B") || text.starts_with("\u202F") ||
           text.starts_with("\u3000") || text.starts_with("\uFEFF");
}

} // namespace

std::string recordText(std::span<const Byte> bytes) {
    const std::string utf8 = asUtf8(asText(bytes));
    std::string text;
    text.reserve(utf8.size());
    for (std::size_t index = 0; index < utf8.size(); ++index) {
        const char character = utf8[index];
        if (character == '\r' || character == '\n') {
            text += character == '\r' && utf8[index + 1] == '\n' ? "" : "\n";
        } else if (lowByte(character) < 0x80) {
            text += isFiller(character) ? ' ' : character;
        } else if (lowByte(character) >= 0xC0) {
            text += isUnicodeSpace(std::string_view(utf8).substr(index)) ? ' ' : '?';
        }
    }
    return text;
}

bool hasRecordDigits(std::string_view line) {
    std::size_t run = 0;
    return std::any_of(line.begin(), line.end(), [&](char character) {
        run = isHexDigit(character) ? run + 1 : 0;
        return run > fewestDigits;
    });
}

bool isComment(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(' '), line.size()));
    return line.starts_with(';') || line.starts_with('#') || line.starts_with('*') || line.starts_with("//");
}

std::size_t findRecord(std::string_view line, const RecordSyntax& syntax) {
    const std::size_t first = line.find_first_not_of(' ');
    if (first != npos && upperCase(line[first]) == syntax.mark) {
        const std::string_view rest = line.substr(first + 1);
        // One line may hold a whole tape, so only the start of each record is looked at.
        const std::string_view start = rest.substr(0, 4 * fewestDigits);
        const auto isDigitOrSpace = [](char character) { return character == ' ' || isHexDigit(character); };
        if (std::all_of(rest.begin(), rest.end(), isDigitOrSpace) ||
            hasRecordDigits(start.substr(0, start.find(' ')))) {
            return first;
        }
    }
    if (isComment(line)) {
        return npos;
    }
    // A terminal's log has the prompt before the first record.
    std::size_t mark = line.find(syntax.mark);
    while (mark != npos && leadingDigits(line.substr(mark + 1, fewestDigits + 1)) <= fewestDigits) {
        mark = line.find(syntax.mark, mark + 1);
    }
    return mark;
}

RecordCensus takeCensus(std::string_view text, const RecordSyntax& syntax) {
    RecordCensus census;
    for (const std::string_view line : splitLines(text)) {
        const std::size_t mark = findRecord(line, syntax);
        const std::string_view digits =
            mark == npos ? "" : line.substr(std::min(mark + (syntax.hasTypeDigit ? 2 : 1), line.size()));
        if (leadingDigits(digits) < fewestDigits) {
            census.otherLines += trimmed(line).empty() ? 0U : 1U;
            continue;
        }
        ++census.records;
        const std::size_t count = parseHexWord(digits.substr(0, 2)).value_or(0);
        census.hasWholeRecord |= count > 0 && leadingDigits(digits) == 2 * (count + syntax.uncounted);
    }
    return census;
}

} // namespace hexbench::formats
