#include "core/formats/encoding.h"

#include "core/base/types.h"

#include <algorithm>
#include <array>
#include <cstdint>

#include <iconv.h>

namespace hexbench {
namespace {

using namespace std::string_view_literals;

struct EncodingFacts {
    std::string_view name;
    const char* iconvName;
    std::string_view byteOrderMark;
};

const EncodingFacts& factsOf(Encoding encoding) {
    // CP932 is Shift-JIS as Windows writes it: 5C stays a backslash.
    static constexpr std::array<EncodingFacts, 5> facts{{{"UTF-8", "UTF-8", "\xEF\xBB\xBF"},
                                                         {"UTF-16", "UTF-16LE", "\xFF\xFE"},
                                                         {"UTF-16", "UTF-16BE", "\xFE\xFF"},
                                                         {"Windows-1252", "CP1252", ""},
                                                         {"Shift-JIS", "CP932", ""}}};
    return facts.at(static_cast<std::size_t>(encoding));
}

bool isAscii(std::string_view bytes) {
    // With no early exit, the compiler takes many bytes at a time.
    Byte allBits = 0;
    for (const char byte : bytes) {
        allBits |= lowByte(byte);
    }
    return allBits < 0x80;
}

/// Windows passes these five unassigned bytes through as U+0081 and so on; iconv refuses them.
bool isUnassignedIn1252(char byte) {
    return "\x81\x8D\x8F\x90\x9D"sv.find(byte) != std::string_view::npos;
}

class Converter {
public:
    Converter(Encoding from, Encoding to)
        : from_(from), to_(to), handle_(iconv_open(factsOf(to).iconvName, factsOf(from).iconvName)) {}
    Converter(const Converter&) = delete;
    Converter& operator=(const Converter&) = delete;
    ~Converter() {
        if (isOpen()) {
            iconv_close(handle_);
        }
    }

    Conversion convert(std::string_view input) const {
        Conversion conversion;
        bool advanced = isOpen();
        while (advanced && conversion.consumed < input.size()) {
            const std::string_view rest = input.substr(conversion.consumed);
            advanced = passUnassigned(rest, conversion) || convertSome(rest, conversion);
        }
        conversion.complete = conversion.consumed == input.size();
        return conversion;
    }

private:
    bool isOpen() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

    bool convertSome(std::string_view rest, Conversion& conversion) const {
        std::array<char, 4096> buffer;
        char* in = const_cast<char*>(rest.data());
        char* out = buffer.data();
        std::size_t inLeft = std::min(rest.size(), buffer.size() / 4);
        std::size_t outLeft = buffer.size();
        iconv(handle_, &in, &inLeft, &out, &outLeft);
        conversion.output.append(buffer.data(), out);
        conversion.consumed += static_cast<std::size_t>(in - rest.data());
        return in != rest.data();
    }

    bool passUnassigned(std::string_view rest, Conversion& conversion) const {
        constexpr char c1Lead = '\xC2';
        if (from_ == Encoding::Windows1252 && isUnassignedIn1252(rest[0])) {
            conversion.output += {c1Lead, rest[0]};
            conversion.consumed += 1;
            return true;
        }
        if (to_ == Encoding::Windows1252 && rest.size() > 1 && rest[0] == c1Lead &&
            isUnassignedIn1252(rest[1])) {
            conversion.output += rest[1];
            conversion.consumed += 2;
            return true;
        }
        return false;
    }

    Encoding from_;
    Encoding to_;
    iconv_t handle_;
};

/// Western text is often valid Shift-JIS by chance, as an accent or a curly quote pairs with the next letter.
/// It does not give kana, common kanji side by side, or a word of half-width katakana.
bool readsAsJapanese(std::string_view bytes) {
    int commonKanji = 0;
    int halfWidthKana = 0;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        const Byte byte = lowByte(bytes[index]);
        const bool isHalfWidth = byte >= 0xA1 && byte <= 0xDF;
        const bool repeats = index > 0 && bytes[index - 1] == bytes[index];
        commonKanji = byte >= 0x88 && byte <= 0x98 ? commonKanji + 1 : 0;
        halfWidthKana = isHalfWidth ? halfWidthKana + (repeats ? 0 : 1) : 0;
        const bool isKanaOrSign = byte >= 0x81 && byte <= 0x83;
        if (isKanaOrSign || isUnassignedIn1252(bytes[index]) || commonKanji == 2 || halfWidthKana == 4) {
            return true;
        }
        if (byte >= 0x80 && !isHalfWidth) {
            ++index;
        }
    }
    return false;
}

} // namespace

std::string_view encodingName(Encoding encoding) {
    return factsOf(encoding).name;
}

std::string_view byteOrderMark(Encoding encoding) {
    return factsOf(encoding).byteOrderMark;
}

Conversion toUtf8(std::string_view bytes, Encoding encoding) {
    if (!isUtf16(encoding) && isAscii(bytes)) {
        return {std::string(bytes), bytes.size(), true};
    }
    return Converter(encoding, Encoding::Utf8).convert(bytes);
}

Conversion fromUtf8(std::string_view text, Encoding encoding) {
    if (!isUtf16(encoding) && isAscii(text)) {
        return {std::string(text), text.size(), true};
    }
    Conversion conversion = Converter(Encoding::Utf8, encoding).convert(text);
    // iconv swaps in look-alikes, such as a backslash for the yen sign. That would change the program.
    const std::string readBack = toUtf8(conversion.output, encoding).output;
    auto same = static_cast<std::size_t>(
        std::mismatch(text.begin(), text.end(), readBack.begin(), readBack.end()).first - text.begin());
    if (same < conversion.consumed) {
        while (same > 0 && (text[same] & 0xC0) == 0x80) {
            --same;
        }
        conversion = Converter(Encoding::Utf8, encoding).convert(text.substr(0, same));
        conversion.complete = false;
    }
    return conversion;
}

Encoding unicodeEncodingOf(std::string_view bytes) {
    for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16LittleEndian, Encoding::Utf16BigEndian}) {
        if (bytes.starts_with(byteOrderMark(encoding))) {
            return encoding;
        }
    }
    // Source is mostly ASCII, which in UTF-16 has a zero byte on the same side of every character.
    constexpr std::size_t sampleSize = 4096;
    const std::string_view sample = bytes.substr(0, sampleSize);
    std::size_t zeroFirst = 0;
    std::size_t zeroSecond = 0;
    for (std::size_t index = 0; index + 1 < sample.size(); index += 2) {
        zeroFirst += sample[index] == 0 && sample[index + 1] > 0 ? 1U : 0U;
        zeroSecond += sample[index + 1] == 0 && sample[index] > 0 ? 1U : 0U;
    }
    const std::size_t most = std::max(zeroFirst, zeroSecond);
    if (most < 2 || most * 8 < sample.size() || std::min(zeroFirst, zeroSecond) * 4 > most) {
        return Encoding::Utf8;
    }
    return zeroSecond > zeroFirst ? Encoding::Utf16LittleEndian : Encoding::Utf16BigEndian;
}

Encoding eightBitEncodingOf(std::string_view bytes) {
    if (toUtf8(bytes, Encoding::Utf8).complete) {
        return Encoding::Utf8;
    }
    if (readsAsJapanese(bytes) && toUtf8(bytes, Encoding::ShiftJis).complete) {
        return Encoding::ShiftJis;
    }
    return Encoding::Windows1252;
}

} // namespace hexbench
