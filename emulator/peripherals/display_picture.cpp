// What the display controller's MC6847 makes of the video RAM.

#include "emulator/peripherals/display_controller.h"

namespace hexbench {
namespace {

using TelevisionColour = std::uint32_t;

constexpr ScreenPoint activeArea{256, 192};
constexpr TelevisionColour televisionBlack = 0x000000;
/// Green, yellow, blue and red; white, cyan, magenta and orange.
constexpr std::array<std::array<TelevisionColour, 4>, 2> colourSets{{
    {0x30D030, 0xF0E840, 0x2830D8, 0xC82828},
    {0xF0F0E8, 0x28C8B8, 0xE038E0, 0xF88820},
}};
constexpr std::array<TelevisionColour, 2> textBackgrounds{colourSets[0][0], colourSets[1][3]};
constexpr std::size_t cursorRow = 10;

/// `place` is in the active area.
void paintPixel(ColourPicture& picture, ScreenPoint place, TelevisionColour colour) {
    const int index =
        (DisplayController::border.y + place.y) * picture.width + DisplayController::border.x + place.x;
    picture.pixels.at(static_cast<std::size_t>(index)) = colour;
}

void paintCell(ColourPicture& picture, ScreenPoint place, const displayfont::Cell& cell,
               TelevisionColour background) {
    int y = place.y * displayfont::cellHeight;
    for (const Byte row : cell) {
        for (int x = 0; x < displayfont::cellWidth; ++x) {
            const bool inked = (row << x & 0x80) != 0;
            paintPixel(picture, {place.x * displayfont::cellWidth + x, y},
                       inked ? televisionBlack : background);
        }
        ++y;
    }
}

} // namespace

ColourPicture DisplayController::picture() const {
    ColourPicture picture{activeArea.x + 2 * border.x, activeArea.y + 2 * border.y, {}};
    picture.pixels.assign(static_cast<std::size_t>(picture.width) * static_cast<std::size_t>(picture.height),
                          graphics_ ? colourSets.at(colourSet_).front() : televisionBlack);
    if (graphics_) {
        paintGraphics(picture);
    } else {
        paintText(picture);
    }
    return picture;
}

void DisplayController::paintText(ColourPicture& picture) const {
    const ScreenPoint corner = page_.shownCorner();
    const ScreenPoint cursor{page_.cursor().x - corner.x, page_.cursor().y - corner.y};
    for (int y = 0; y < page_.windowSize().y; ++y) {
        for (int x = 0; x < page_.windowSize().x; ++x) {
            displayfont::Cell cell = displayfont::cellOf(shownCharacter({x, y}), country_);
            if (page_.cursorShown() && cursor == ScreenPoint{x, y}) {
                std::transform(cell.begin() + cursorRow, cell.end(), cell.begin() + cursorRow,
                               [](Byte row) { return lowByte(~row); });
            }
            paintCell(picture, {x, y}, cell, textBackgrounds.at(colourSet_));
        }
    }
}

void DisplayController::paintGraphics(ColourPicture& picture) const {
    std::array<TelevisionColour, 4> colours = colourSets.at(colourSet_);
    if (bitmap_.monochrome()) {
        colours = {televisionBlack, colours.front()};
    }
    const ScreenPoint dots = bitmap_.size();
    for (int y = 0; y < activeArea.y; ++y) {
        for (int x = 0; x < activeArea.x; ++x) {
            const ScreenPoint dot{x * dots.x / activeArea.x, y * dots.y / activeArea.y};
            paintPixel(picture, {x, y}, colours.at(bitmap_.dot(dot).value_or(0)));
        }
    }
}

Byte DisplayController::shownCharacter(ScreenPoint cell) const {
    const ScreenPoint corner = page_.shownCorner();
    return graphics_ ? Byte{' '} : page_.read({corner.x + cell.x, corner.y + cell.y});
}

std::vector<std::string> DisplayController::text() const {
    std::vector<std::string> rows;
    for (int y = 0; y < page_.windowSize().y; ++y) {
        std::string& row = rows.emplace_back();
        for (int x = 0; x < page_.windowSize().x; ++x) {
            row += displayfont::textOf(shownCharacter({x, y}));
        }
    }
    return rows;
}

} // namespace hexbench
