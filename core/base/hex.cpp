#include "core/base/hex.h"

#include "core/base/text.h"

#include <charconv>

namespace hexbench {

std::string toHex(unsigned value, int digits) {
    std::string text(static_cast<std::size_t>(digits), '0');
    for (auto digit = text.rbegin(); digit != text.rend(); ++digit, value >>= 4) {
        *digit = "0123456789ABCDEF"[value & 0xF];
    }
    return text;
}

std::string toHex(std::span<const Byte> bytes, std::string_view separator) {
    std::string text;
    for (const Byte byte : bytes) {
        if (!text.empty()) {
            text += separator;
        }
        text += toHex(byte, 2);
    }
    return text;
}

std::optional<Byte> hexDigitValue(char digit) {
    if (digit >= '0' && digit <= '9') {
        return lowByte(digit - '0');
    }
    const int letter = digit | 0x20;
    if (letter >= 'a' && letter <= 'f') {
        return lowByte(letter - 'a' + 10);
    }
    return std::nullopt;
}

std::optional<Word> parseHexWord(std::string_view text) {
    if (text.starts_with('$')) {
        text.remove_prefix(1);
    } else if (text.starts_with("0x") || text.starts_with("0X")) {
        text.remove_prefix(2);
    }
    Word value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value, 16);
    if (error != std::errc{} || stop != end) {
        return std::nullopt;
    }
    return value;
}

std::optional<AddressRange> parseAddressRange(std::string_view text) {
    const std::size_t gap = text.find_first_of("-,");
    const auto first = parseHexWord(trimmed(text.substr(0, gap)));
    const auto last = parseHexWord(trimmed(text.substr(gap + 1)));
    if (gap == std::string_view::npos || !first || !last || *first > *last) {
        return std::nullopt;
    }
    return AddressRange{*first, *last};
}

} // namespace hexbench
