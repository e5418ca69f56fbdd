#pragma once

#include "emulator/peripherals/picture.h"

#include <string>

namespace hexbench::hx20 {

/// The columns of one character cell, with bit 0 on top.
using Glyph = std::array<Byte, 6>;

inline constexpr Byte firstCharacter = 0x20;
inline constexpr Byte lastCharacter = 0x9F;

/// The shapes of the characters from firstCharacter to lastCharacter.
using Font = std::array<Glyph, lastCharacter - firstCharacter + 1>;

/// The rows of text in `picture`, as UTF-8, with `?` for a cell that is none of the font's shapes. The bottom
/// row of dots in each cell is where the cursor shows, and is ignored.
std::vector<std::string> readText(const DotPicture& picture, const Font& font);

} // namespace hexbench::hx20
