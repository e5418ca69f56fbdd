#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hexbench {

/// Replaces `size` bytes at `offset`. A list of edits is in order of offset, and none overlaps another.
struct TextEdit {
    std::size_t offset = 0;
    std::size_t size = 0;
    std::string text;

    bool operator==(const TextEdit&) const = default;
};

inline constexpr int tabColumns = 8;
inline constexpr std::string_view blanks = " \t";

/// With LF in place of each CR and CRLF.
std::string withLineFeeds(std::string_view text);

/// The column, counting from 0, at which whatever follows `text` on its line is shown.
int shownWidth(std::string_view text);

/// Lines count from 1. Empty past the end.
std::string_view lineOfText(std::string_view text, int line);

/// The offset in bytes of a character of a line. Columns count from 1, and stop at the end of the line.
std::size_t offsetOfColumn(std::string_view line, int column);

constexpr bool continuesCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U;
}

} // namespace hexbench
