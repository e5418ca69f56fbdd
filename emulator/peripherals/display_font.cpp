#include "emulator/peripherals/display_font.h"

#include "emulator/peripherals/hx20_characters.h"
#include "resources/firmware/hx20_firmware.h"

#include <algorithm>

namespace hexbench::displayfont {
namespace {

constexpr Byte firstShaped = 0x20;
constexpr Byte rubout = 0x7F;
constexpr Byte chequer = 0x8B;
constexpr Byte lastJoining = 0x8E;
constexpr Byte lastShaped = 0x9F;
constexpr int shapeWidth = 6;
constexpr int shapeHeight = 8;
constexpr std::size_t nationalCodeCount = 12;

std::span<const Byte> firmwareTable(Address table, std::size_t row, std::size_t rowLength) {
    return hx20Firmware().image.bytes(lowWord(table + row * rowLength), rowLength);
}

/// The columns from the left, with bit 0 on top. See font.asm and national.asm for the tables.
std::span<const Byte> shapeOf(Byte code, Byte country) {
    static const Address font = lowWord(hx20Firmware().findSymbol("FONT")->value);
    static const Address national = lowWord(hx20Firmware().findSymbol("NATIONAL_CODES")->value);
    std::size_t number = code >= firstShaped && code <= lastShaped ? lowByte(code - firstShaped) : 0;
    const std::span<const Byte> codes = firmwareTable(national, 0, nationalCodeCount);
    const auto place = static_cast<std::size_t>(std::find(codes.begin(), codes.end(), code) - codes.begin());
    if (country < usa && place < codes.size()) {
        const Byte special = firmwareTable(national, country + 1U, nationalCodeCount)[place];
        number = special == 0 ? number : special;
    }
    return firmwareTable(font, number, shapeWidth);
}

/// Lines, blocks and the chequer fill the larger cell, so that they still join their neighbours.
bool inked(std::span<const Byte> shape, Byte code, int x, int y) {
    const auto dot = [shape](int column, int row) {
        return column >= 0 && column < shapeWidth && row >= 0 && row < shapeHeight &&
               (shape[static_cast<std::size_t>(column)] >> row & 1) != 0;
    };
    if (code == chequer) {
        return dot(x % shapeWidth, y % shapeHeight);
    }
    if (code >= hx20::firstGraphicCharacter && code <= lastJoining) {
        return dot(x * shapeWidth / cellWidth, y * shapeHeight / cellHeight);
    }
    return dot(x - 1, y - 2);
}

} // namespace

Cell cellOf(Byte code, Byte country) {
    const std::span<const Byte> shape = shapeOf(code, country);
    Cell cell{};
    int y = 0;
    for (Byte& row : cell) {
        for (int x = 0; x < cellWidth; ++x) {
            row = lowByte(row << 1 | (inked(shape, code, x, y) ? 1 : 0));
        }
        ++y;
    }
    return cell;
}

std::string textOf(Byte code) {
    if (code >= hx20::firstGraphicCharacter && code <= lastShaped) {
        return std::string(hx20::graphicCharacters.at(code - hx20::firstGraphicCharacter));
    }
    return {code >= firstShaped && code < rubout ? static_cast<char>(code) : ' '};
}

} // namespace hexbench::displayfont
