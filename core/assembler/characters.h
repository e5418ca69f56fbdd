#pragma once

#include "core/base/text.h"

#include <array>
#include <cstdint>

// The innermost loops of the assembler, which is why they are inline.

namespace hexbench::assembler {

constexpr bool isBlank(char character) {
    return static_cast<unsigned char>(character) <= ' ';
}

constexpr bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

constexpr bool isAscii(char character) {
    return static_cast<unsigned char>(character) < 0x80;
}

constexpr bool isLetter(char character) {
    return upperCase(character) >= 'A' && upperCase(character) <= 'Z';
}

constexpr bool isQuote(char character) {
    return character == '"' || character == '\'';
}

constexpr bool startsName(char character) {
    return isLetter(character) || !isAscii(character) || character == '_' || character == '.' ||
           character == '@' || character == '?';
}

inline constexpr auto nameCharacters = [] {
    std::array<bool, 256> table{};
    for (std::size_t code = 0; code < table.size(); ++code) {
        const auto character = static_cast<char>(code);
        table[code] = startsName(character) || isDigit(character) || character == '$';
    }
    return table;
}();

constexpr bool continuesName(char character) {
    return nameCharacters[static_cast<unsigned char>(character)];
}

/// NUL past the end.
constexpr char characterAt(std::string_view text, std::size_t index) {
    return index < text.size() ? text[index] : '\0';
}

constexpr std::string_view skipBlanks(std::string_view text) {
    while (!text.empty() && isBlank(text.front())) {
        text.remove_prefix(1);
    }
    return text;
}

/// The name characters at the front of `text`.
constexpr std::string_view leadingWord(std::string_view text) {
    std::size_t size = 0;
    while (size < text.size() && continuesName(text[size])) {
        ++size;
    }
    return {text.data(), size};
}

/// What follows `part` in `whole`, of which it is a stretch.
constexpr std::string_view after(std::string_view part, std::string_view whole) {
    whole.remove_prefix(static_cast<std::size_t>(part.data() - whole.data()) + part.size());
    return whole;
}

/// From the start of `first` to the start of `next`, without trailing blanks.
constexpr std::string_view between(std::string_view first, std::string_view next) {
    std::string_view text{first.data(), static_cast<std::size_t>(next.data() - first.data())};
    while (!text.empty() && isBlank(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

/// Whether nothing but a `;` comment is left. `text` must not begin with a blank.
constexpr bool endsStatement(std::string_view text) {
    return text.empty() || text.front() == ';';
}

/// Whether `word` is `upper` in any letter case.
constexpr bool spells(std::string_view word, std::string_view upper) {
    if (word.size() != upper.size()) {
        return false;
    }
    for (std::size_t index = 0; index < word.size(); ++index) {
        if (upperCase(word[index]) != upper[index]) {
            return false;
        }
    }
    return true;
}

/// FNV-1a, blind to letter case.
constexpr std::uint32_t hashOfName(std::string_view name) {
    std::uint32_t hash = 2166136261U;
    for (const char character : name) {
        hash = (hash ^ (static_cast<unsigned char>(character) | 0x20U)) * 16777619U;
    }
    return hash ^ (hash >> 15);
}

} // namespace hexbench::assembler
