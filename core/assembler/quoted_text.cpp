#include "core/assembler/quoted_text.h"

#include "core/assembler/characters.h"
#include "core/base/hex.h"

namespace hexbench::assembler {
namespace {

/// Takes one character from the front of UTF-8 text.
char32_t takeCodePoint(std::string_view& text) {
    const auto first = static_cast<unsigned char>(text.front());
    text.remove_prefix(1);
    if (first < 0xC0) {
        return first;
    }
    std::size_t following = sequenceSize(static_cast<char>(first)) - 1;
    char32_t character = first & (0x3FU >> following);
    for (; following > 0 && (characterAt(text, 0) & 0xC0) == 0x80; --following) {
        character = character << 6 | (static_cast<unsigned char>(text.front()) & 0x3FU);
        text.remove_prefix(1);
    }
    constexpr char32_t replacement = 0xFFFD;
    return following == 0 && character >= 0x80 ? character : replacement;
}

bool hasEscapes(std::string_view quoted, const DialectRules& rules) {
    const bool loneBackslash = quoted.starts_with("'\\'") && characterAt(quoted, 3) != '\'';
    return rules.escapes && !loneBackslash && !(rules.intelWords && quoted.front() == '\'');
}

/// The size of the string if it has a closing quote, else 0.
std::size_t closedSize(std::string_view text, const DialectRules& rules) {
    const char quote = text.front();
    const bool escapes = hasEscapes(text, rules);
    for (std::size_t at = 1; at < text.size(); ++at) {
        const bool doubled = rules.intelWords && text[at] == quote && characterAt(text, at + 1) == quote;
        if (doubled || (escapes && text[at] == '\\')) {
            ++at;
        } else if (text[at] == quote) {
            return at + 1;
        }
    }
    return 0;
}

/// Takes what follows a backslash.
char32_t takeEscape(std::string_view& text) {
    const char letter = upperCase(text.front());
    if (isDigit(letter) || letter == 'X') {
        const unsigned base = letter == 'X' ? 16 : 8;
        text.remove_prefix(letter == 'X' ? 1 : 0);
        char32_t value = 0;
        for (int count = letter == 'X' ? 2 : 3; count > 0; --count) {
            const auto digit = hexDigitValue(characterAt(text, 0));
            if (!digit || *digit >= base) {
                break;
            }
            value = value * base + *digit;
            text.remove_prefix(1);
        }
        return value;
    }
    constexpr std::string_view letters = "ABEFNRT";
    constexpr std::u32string_view meanings = U"\a\b\x1B\f\n\r\t";
    const std::size_t index = letters.find(letter);
    const char32_t itself = takeCodePoint(text);
    return index == std::string_view::npos ? itself : meanings[index];
}

/// 0 for a character that has no plain counterpart.
char plainCounterpart(char32_t character) {
    constexpr std::u32string_view spaces =
        U"\u00A0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u200B"
        U"\u202F\u2060\u3000\uFEFF";
    constexpr auto lookAlikes =
        std::to_array<std::pair<std::u32string_view, char>>({{spaces, ' '},
                                                             {U"\u2018\u2019\u201A\u201B\u2032", '\''},
                                                             {U"\u201C\u201D\u201E\u201F\u2033", '"'},
                                                             {U"\u2010\u2011\u2012\u2013\u2014\u2212", '-'}});
    for (const auto& [characters, plain] : lookAlikes) {
        if (characters.find(character) != std::u32string_view::npos) {
            return plain;
        }
    }
    return 0;
}

} // namespace

Term scanString(std::string_view text, const DialectRules& rules) {
    if (text.starts_with("'''") && !rules.intelWords) {
        return {TermKind::String, text.substr(0, characterAt(text, 3) == '\'' ? 4 : 3)};
    }
    const std::size_t closed = closedSize(text, rules);
    if (text.front() == '"' || text.size() == 1) {
        return closed > 0 ? Term{TermKind::String, text.substr(0, closed)}
                          : Term{TermKind::UnclosedString, text};
    }
    std::string_view rest = text.substr(1);
    takeCodePoint(rest);
    const std::size_t open = text.size() - rest.size();
    const bool canBeOpen = !continuesName(characterAt(rest, 0));
    if (closed == 0) {
        return canBeOpen ? Term{TermKind::String, text.substr(0, open)}
                         : Term{TermKind::UnclosedString, text};
    }
    // The second quote may open the next character, as in `'A,'B`, or stand in a comment.
    const bool commentBetween =
        isBlank(characterAt(rest, 0)) &&
        std::string_view(";*").find(characterAt(skipBlanks(rest), 0)) != std::string_view::npos;
    const bool isOpen = canBeOpen && closed > open + 1 &&
                        (continuesName(characterAt(text, closed)) ||
                         (rules.openCharacters && (commentBetween || text.substr(open, 2) == ",'")));
    return {TermKind::String, text.substr(0, isOpen ? open : closed)};
}

std::u32string stringContent(std::string_view quoted, const DialectRules& rules) {
    const char quote = quoted.front();
    if (quoted.starts_with("'''") && quoted.size() <= 4) {
        return U"'";
    }
    if (quoted.back() != quote || (quoted == "''" && rules.openCharacters)) {
        return codePoints(quoted.substr(1));
    }
    const bool escapes = hasEscapes(quoted, rules);
    std::u32string content;
    for (std::string_view rest = quoted.substr(1, quoted.size() - 2); !rest.empty();) {
        const char first = rest.front();
        const bool escaped = escapes && first == '\\' && rest.size() > 1;
        rest.remove_prefix(escaped || (first == quote && rest.size() > 1) ? 1 : 0);
        content += escaped ? takeEscape(rest) : takeCodePoint(rest);
    }
    return content;
}

std::u32string codePoints(std::string_view utf8) {
    std::u32string characters;
    while (!utf8.empty()) {
        characters += takeCodePoint(utf8);
    }
    return characters;
}

std::optional<Byte> byteOfCharacter(char32_t character) {
    constexpr char32_t firstKatakana = 0xFF61;
    constexpr char32_t lastKatakana = 0xFF9F;
    if (character >= firstKatakana && character <= lastKatakana) {
        return lowByte(character - firstKatakana + 0xA1);
    }
    return character <= 0xFF ? std::optional(lowByte(character)) : std::nullopt;
}

std::string withPlainPunctuation(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t character = takeCodePoint(text);
        const char counterpart =
            character < 0x80 ? static_cast<char>(character) : plainCounterpart(character);
        if (counterpart != 0) {
            plain += counterpart;
        } else {
            plain += before.substr(0, before.size() - text.size());
        }
    }
    return plain;
}

} // namespace hexbench::assembler
