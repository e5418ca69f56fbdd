#include "emulator/machines/hx20/lcd_text.h"

#include "emulator/peripherals/hx20_characters.h"

#include <algorithm>
#include <string_view>

namespace hexbench::hx20 {
namespace {

constexpr std::size_t cellWidth = std::tuple_size_v<Glyph>;
constexpr std::size_t cellHeight = 8;
constexpr Byte everyRow = 0xFF;
constexpr Byte aboveCursor = 0x7F;

Glyph cellAt(const DotPicture& picture, std::size_t left, std::size_t top) {
    const auto width = static_cast<std::size_t>(picture.width);
    Glyph cell{};
    for (std::size_t y = 0; y < cellHeight; ++y) {
        for (std::size_t x = 0; x < cellWidth; ++x) {
            cell[x] |= lowByte(picture.dots[(top + y) * width + left + x] << y);
        }
    }
    return cell;
}

bool looksLike(const Glyph& cell, const Glyph& glyph, Byte rows) {
    return std::equal(cell.begin(), cell.end(), glyph.begin(),
                      [rows](Byte shown, Byte wanted) { return ((shown ^ wanted) & rows) == 0; });
}

// A perfect match comes first, because graphics characters use the cursor's row too.
std::string textOf(const Glyph& cell, const Font& font) {
    for (const Byte rows : {everyRow, aboveCursor}) {
        for (std::size_t code = firstCharacter; code <= lastCharacter; ++code) {
            if (code != 0x7F && looksLike(cell, font[code - firstCharacter], rows)) {
                return code < firstGraphicCharacter
                           ? std::string(1, static_cast<char>(code))
                           : std::string(graphicCharacters[code - firstGraphicCharacter]);
            }
        }
    }
    return "?";
}

} // namespace

std::vector<std::string> readText(const DotPicture& picture, const Font& font) {
    std::vector<std::string> rows;
    for (std::size_t top = 0; top < static_cast<std::size_t>(picture.height); top += cellHeight) {
        std::string& row = rows.emplace_back();
        for (std::size_t left = 0; left < static_cast<std::size_t>(picture.width); left += cellWidth) {
            row += textOf(cellAt(picture, left, top), font);
        }
    }
    return rows;
}

} // namespace hexbench::hx20
