#include "core/formats/text_file.h"

#include "core/base/text.h"
#include "core/formats/byte_text.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace hexbench {
namespace {

constexpr Word controlZ = 0x1A;
/// The largest block that CP/M, DOS or XMODEM fills up with whatever was in memory.
constexpr std::size_t longestPadding = 1024;

/// Stored text as its 8-bit or 16-bit units. In all our encodings a control code is a unit of its own.
class CodeUnits {
public:
    CodeUnits(std::string_view bytes, Encoding encoding) : bytes_(bytes), encoding_(encoding) {}

    std::size_t size() const { return bytes_.size() / width(); }
    Word operator[](std::size_t index) const {
        if (!isUtf16(encoding_)) {
            return lowByte(bytes_[index]);
        }
        const Byte first = lowByte(bytes_[2 * index]);
        const Byte second = lowByte(bytes_[2 * index + 1]);
        return encoding_ == Encoding::Utf16BigEndian ? makeWord(first, second) : makeWord(second, first);
    }
    std::string_view bytes(std::size_t first, std::size_t end) const {
        return bytes_.substr(first * width(), (end - first) * width());
    }
    std::size_t width() const { return isUtf16(encoding_) ? 2 : 1; }

private:
    std::string_view bytes_;
    Encoding encoding_;
};

bool isLineBreak(Word unit) {
    return unit == '\n' || unit == '\r';
}

/// The number of bytes that come before a closing Ctrl-Z or padding.
std::size_t sizeWithoutTail(std::string_view bytes, Encoding encoding) {
    const CodeUnits units(bytes, encoding);
    std::size_t end = units.size();
    for (std::size_t index = units.size(); index-- > 0;) {
        const Word unit = units[index];
        if (unit == controlZ || (unit == 0 && index > 0)) {
            end = index;
        } else if (unit != ' ' && !isLineBreak(unit)) {
            break;
        }
    }
    const bool fillsRecords = bytes.size() % 128 == 0;
    for (std::size_t index = std::max(units.size(), longestPadding + 1) - longestPadding; index < end;
         ++index) {
        const bool inLastRecord = fillsRecords && index + 128 >= units.size();
        if (units[index] == controlZ && (inLastRecord || isLineBreak(units[index - 1]))) {
            end = index;
        }
    }
    const bool halfUnitIsText = bytes.size() % units.width() != 0 && bytes.back() != char{controlZ};
    return end == units.size() && halfUnitIsText ? bytes.size() : end * units.width();
}

bool looksBinary(const CodeUnits& units) {
    constexpr Word escape = 0x1B;
    const auto isControl = [](auto unit) {
        return unit < ' ' && (unit < '\t' || unit > '\r') && unit != escape;
    };
    std::uint32_t controls = 0;
    if (units.width() == 1) { // The compiler takes many bytes of this loop at a time.
        for (const char byte : units.bytes(0, units.size())) {
            controls += isControl(lowByte(byte)) ? 1U : 0U;
        }
    } else {
        for (std::size_t index = 0; index < units.size(); ++index) {
            controls += isControl(units[index]) ? 1U : 0U;
        }
    }
    return std::size_t{controls} * 25 > units.size();
}

/// Turns every line end into LF, and gives the number of each kind.
std::array<std::size_t, 3> unifyLineEnds(std::string& text) {
    std::array<std::size_t, 3> counts{};
    if (text.find('\r') == std::string::npos) {
        counts[static_cast<std::size_t>(LineEnd::Lf)] =
            static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
        return counts;
    }
    std::size_t size = 0;
    for (std::size_t index = 0; index < text.size(); ++index) {
        char character = text[index];
        if (character == '\n') {
            ++counts[static_cast<std::size_t>(LineEnd::Lf)];
        } else if (character == '\r') {
            const bool pair = text[index + 1] == '\n';
            ++counts[static_cast<std::size_t>(pair ? LineEnd::CrLf : LineEnd::Cr)];
            index += pair ? 1 : 0;
            character = '\n';
        }
        text[size++] = character;
    }
    text.resize(size);
    return counts;
}

/// The place that follows `text`.
Position positionAfter(std::string_view text, const std::string& fileName) {
    const std::size_t lineStart = text.rfind('\n') + 1;
    return {fileName, static_cast<int>(std::count(text.begin(), text.end(), '\n')) + 1,
            characterCount(text.substr(lineStart)) + 1, 1};
}

std::vector<std::string_view> linesWithEnds(std::string_view text) {
    std::vector<std::string_view> lines = splitLines(text);
    for (std::string_view& line : lines) {
        line = text.substr(static_cast<std::size_t>(line.data() - text.data()), line.size() + 1);
    }
    return lines;
}

std::vector<StoredLine> storedLinesOf(const CodeUnits& units, std::string_view text) {
    std::vector<StoredLine> stored;
    std::size_t end = 0;
    for (const std::string_view line : linesWithEnds(text)) {
        const std::size_t start = end;
        while (end < units.size() && !isLineBreak(units[end])) {
            ++end;
        }
        const bool pair = end + 1 < units.size() && units[end] == '\r' && units[end + 1] == '\n';
        end = std::min(end + (pair ? 2 : 1), units.size());
        stored.push_back({std::string(line), std::string(units.bytes(start, end))});
    }
    return stored;
}

/// For each line, what it was on disk, or null if it is new.
std::vector<const StoredLine*> matchStoredLines(const std::vector<std::string_view>& lines,
                                                const std::vector<StoredLine>& stored) {
    std::vector<const StoredLine*> matches(lines.size());
    std::size_t first = 0;
    std::size_t end = lines.size();
    std::size_t storedEnd = stored.size();
    for (; first < std::min(end, storedEnd) && lines[first] == stored[first].text; ++first) {
        matches[first] = &stored[first];
    }
    while (first < std::min(end, storedEnd) && lines[end - 1] == stored[storedEnd - 1].text) {
        matches[--end] = &stored[--storedEnd];
    }
    std::unordered_map<std::string_view, const StoredLine*> between;
    for (std::size_t index = first; index < storedEnd; ++index) {
        between.emplace(stored[index].text, &stored[index]);
    }
    for (std::size_t index = first; index < end; ++index) {
        const auto found = between.find(lines[index]);
        matches[index] = found == between.end() ? nullptr : found->second;
    }
    return matches;
}

std::string withLineEnds(std::string_view text, LineEnd lineEnd) {
    std::string result;
    result.reserve(text.size());
    for (const char character : text) {
        if (character == '\n' && lineEnd != LineEnd::Lf) {
            result += lineEnd == LineEnd::CrLf ? "\r\n" : "\r";
        } else {
            result += character;
        }
    }
    return result;
}

/// `file` must hold only characters of its encoding.
std::string encodeBody(const TextFile& file) {
    const TextStyle& style = file.style;
    const auto encode = [&](std::string_view text) {
        return fromUtf8(withLineEnds(text, style.lineEnd), style.encoding).output;
    };
    if (style.storedLines.empty()) {
        return encode(file.text);
    }
    const std::string carriageReturn = fromUtf8("\r", style.encoding).output;
    const std::string lineFeed = fromUtf8("\n", style.encoding).output;
    const std::vector<std::string_view> lines = linesWithEnds(file.text);
    const std::vector<const StoredLine*> matches = matchStoredLines(lines, style.storedLines);
    std::string body;
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const std::string bytes = matches[index] != nullptr ? matches[index]->bytes : encode(lines[index]);
        // An empty line with a bare LF would vanish into a CR before it.
        body += bytes == lineFeed && body.ends_with(carriageReturn) ? carriageReturn + lineFeed : bytes;
    }
    return body;
}

} // namespace

Result<TextFile> decodeText(std::span<const Byte> bytes, const std::string& fileName) {
    std::string_view body = asText(bytes);
    TextFile file;
    TextStyle& style = file.style;
    style.encoding = unicodeEncodingOf(body);
    style.byteOrderMark = body.starts_with(byteOrderMark(style.encoding));
    body.remove_prefix(style.byteOrderMark ? byteOrderMark(style.encoding).size() : 0);
    style.tail = body.substr(sizeWithoutTail(body, style.encoding));
    body.remove_suffix(style.tail.size());

    const CodeUnits units(body, style.encoding);
    if (looksBinary(units)) {
        return Diagnostic{
            Severity::Error, {fileName}, {TRANSLATABLE("TextFile", "this is a binary file, not text")}};
    }
    if (style.encoding == Encoding::Utf8 && !style.byteOrderMark) {
        style.encoding = eightBitEncodingOf(body);
    }
    Conversion conversion = toUtf8(body, style.encoding);
    file.text = std::move(conversion.output);
    const std::array<std::size_t, 3> counts = unifyLineEnds(file.text);
    if (!conversion.complete) {
        return Diagnostic{
            Severity::Error,
            positionAfter(file.text, fileName),
            {TRANSLATABLE("TextFile", "the file starts as %1, but the bytes here are not valid %1"),
             {std::string(encodingName(style.encoding))}}};
    }
    if (const std::size_t nul = file.text.find('\0'); nul != std::string::npos) {
        return Diagnostic{
            Severity::Error,
            positionAfter(std::string_view(file.text).substr(0, nul), fileName),
            {TRANSLATABLE("TextFile", "there is a NUL byte here; the file is binary or damaged")}};
    }
    style.lineEnd = static_cast<LineEnd>(std::max_element(counts.begin(), counts.end()) - counts.begin());
    const bool mixed = std::count(counts.begin(), counts.end(), std::size_t{0}) < 2;
    if (mixed || (style.encoding == Encoding::ShiftJis && encodeBody(file) != body)) {
        style.storedLines = storedLinesOf(units, file.text);
    }
    return file;
}

Result<std::vector<Byte>> encodeText(const TextFile& file, const std::string& fileName) {
    const TextStyle& style = file.style;
    if (const Conversion trial = fromUtf8(file.text, style.encoding); !trial.complete) {
        const std::string_view text = file.text;
        std::size_t size = 1;
        while (characterCount(text.substr(trial.consumed, size + 1)) == 1 &&
               trial.consumed + size < text.size()) {
            ++size;
        }
        return Diagnostic{
            Severity::Error,
            positionAfter(text.substr(0, trial.consumed), fileName),
            {TRANSLATABLE("TextFile", "the character \"%1\" cannot be saved in this file's encoding, %2"),
             {std::string(text.substr(trial.consumed, size)), std::string(encodingName(style.encoding))}}};
    }
    return toBytes(std::string(style.byteOrderMark ? byteOrderMark(style.encoding) : "") + encodeBody(file) +
                   style.tail);
}

} // namespace hexbench
