#pragma once

#include "core/assembler/lexer.h"

#include <string>

namespace hexbench::assembler {

/// The string or character constant that starts with the quote at the front of `text`.
Term scanString(std::string_view text, const DialectRules& rules);

/// The characters between the quotes of what scanString() found, with escapes resolved.
std::u32string stringContent(std::string_view quoted, const DialectRules& rules);

/// The bytes of the UTF-8 character that starts with `first`.
constexpr std::size_t sequenceSize(char first) {
    const auto byte = static_cast<unsigned char>(first);
    return std::size_t{1} + (byte >= 0xC0 ? 1 : 0) + (byte >= 0xE0 ? 1 : 0) + (byte >= 0xF0 ? 1 : 0);
}

std::u32string codePoints(std::string_view utf8);

/// The byte for a character: Latin-1, or JIS X 0201 for half-width katakana.
std::optional<Byte> byteOfCharacter(char32_t character);

/// Replaces the quotes, spaces and dashes of a word processor by plain ones, character for character.
std::string withPlainPunctuation(std::string_view text);

} // namespace hexbench::assembler
