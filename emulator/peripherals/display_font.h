#pragma once

#include "core/base/types.h"

#include <array>
#include <string>

// The display controller's character generator, with the shapes of our HX-20 firmware.
namespace hexbench::displayfont {

inline constexpr int cellWidth = 8;
inline constexpr int cellHeight = 12;
/// Countries are numbered as the HX-20's DIP switches 1 to 3 give them. This one is the last, and is ASCII.
inline constexpr Byte usa = 7;

/// The rows of dots from the top, with bit 7 on the left.
using Cell = std::array<Byte, cellHeight>;

/// A code that has no shape is blank.
Cell cellOf(Byte code, Byte country);
/// As UTF-8. A national character stands as the ASCII one whose code it has.
std::string textOf(Byte code);

} // namespace hexbench::displayfont
