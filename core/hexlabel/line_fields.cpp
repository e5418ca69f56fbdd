#include "core/hexlabel/line_fields.h"

#include "core/base/hex.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace hexbench::hexlabel {
namespace {

/// The size of the space that `text` starts with, or 0.
std::size_t leadingSpace(std::string_view text) {
    constexpr std::array<std::string_view, 14> spaces{" ",      "\t",     "\f",     "\v",     "\u00A0",
                                                      "\u2002", "\u2003", "\u2007", "\u2009", "\u200A",
                                                      "\u200B", "\u202F", "\u3000", "\uFEFF"};
    for (const std::string_view space : spaces) {
        if (text.starts_with(space)) {
            return space.size();
        }
    }
    return 0;
}

bool isHexPairs(std::string_view word) {
    return word.size() % 2 == 0 &&
           std::all_of(word.begin(), word.end(), [](char digit) { return hexDigitValue(digit).has_value(); });
}

} // namespace

bool LineFields::isOrigin() const {
    return !words.empty() && equalIgnoringCase(words.front(), "ORG");
}

std::string_view LineFields::code() const {
    return spanning(words.front(), words.back());
}

LineFields splitFields(std::string_view line) {
    LineFields fields;
    fields.comment = line.substr(std::min(line.find(';'), line.size()));
    line.remove_suffix(fields.comment.size());
    while (!line.empty()) {
        std::size_t size = 0;
        while (size < line.size() && leadingSpace(line.substr(size)) == 0) {
            ++size;
        }
        if (size > 0) {
            fields.words.push_back(line.substr(0, size));
        }
        line.remove_prefix(size + leadingSpace(line.substr(size)));
    }
    return fields;
}

TypedBytes readTypedBytes(const LineFields& fields) {
    TypedBytes typed;
    for (const std::string_view word : fields.words) {
        if (!isHexPairs(word)) {
            typed.badWord = word;
            break;
        }
        for (std::size_t offset = 0; offset < word.size(); offset += 2) {
            const std::string_view pair = word.substr(offset, 2);
            typed.bytes.push_back({lowByte(parseHexWord(pair).value_or(0)), pair});
        }
    }
    return typed;
}

std::vector<Byte> valuesOf(const std::vector<TypedByte>& bytes) {
    std::vector<Byte> values;
    values.reserve(bytes.size());
    for (const TypedByte& byte : bytes) {
        values.push_back(byte.value);
    }
    return values;
}

std::string_view spanning(std::string_view first, std::string_view last) {
    return {first.data(), static_cast<std::size_t>(last.data() - first.data()) + last.size()};
}

std::string withSingleBlanks(std::string_view text) {
    std::string result;
    for (const char character : trimmed(text)) {
        if (character != ' ' && character != '\t') {
            result += character;
        } else if (!result.ends_with(' ')) {
            result += ' ';
        }
    }
    return result;
}

} // namespace hexbench::hexlabel
