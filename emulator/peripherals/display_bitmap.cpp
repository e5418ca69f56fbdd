#include "emulator/peripherals/display_bitmap.h"

#include <cstdlib>

namespace hexbench {

void DisplayBitmap::start(bool monochrome, Byte background) {
    monochrome_ = monochrome;
    fill(background);
}

void DisplayBitmap::fill(Byte colour) {
    const int oneInEachDot = monochrome_ ? 0b11111111 : 0b01010101;
    memory_.fill(lowByte(valueOf(colour) * oneInEachDot));
}

void DisplayBitmap::plot(ScreenPoint place, Byte colour) {
    if (const std::optional<Bits> bits = bitsOf(place)) {
        Byte& byte = memory_.at(bits->index);
        byte = lowByte((byte & ~bits->mask) | valueOf(colour) << bits->shift);
    }
}

// These are the dots of Bresenham's method. Each is worked out by itself, so that a line whose ends are far
// off the screen costs no more than one across it.
void DisplayBitmap::drawLine(ScreenPoint from, ScreenPoint to, Byte colour) {
    const bool steep = std::abs(to.y - from.y) > std::abs(to.x - from.x);
    const auto turned = [steep](ScreenPoint point) { return steep ? ScreenPoint{point.y, point.x} : point; };
    const ScreenPoint first = turned(from);
    const ScreenPoint last = turned(to);
    const std::int64_t run = std::max(1, std::abs(last.x - first.x));
    const std::int64_t rise = std::abs(last.y - first.y);
    const int end = std::min(std::max(first.x, last.x), turned(size()).x - 1);
    for (int along = std::max(std::min(first.x, last.x), 0); along <= end; ++along) {
        const auto aside = static_cast<int>((std::abs(along - first.x) * rise + run / 2) / run);
        plot(turned({along, last.y < first.y ? first.y - aside : first.y + aside}), colour);
    }
}

std::optional<Byte> DisplayBitmap::dot(ScreenPoint place) const {
    const std::optional<Bits> bits = bitsOf(place);
    if (!bits) {
        return std::nullopt;
    }
    return lowByte((memory_.at(bits->index) & bits->mask) >> bits->shift);
}

std::optional<DisplayBitmap::Bits> DisplayBitmap::bitsOf(ScreenPoint place) const {
    if (place.x < 0 || place.x >= size().x || place.y < 0 || place.y >= size().y) {
        return std::nullopt;
    }
    const int width = monochrome_ ? 1 : 2;
    const int bit = (place.y * size().x + place.x) * width;
    const int shift = 8 - width - bit % 8;
    return Bits{static_cast<std::size_t>(bit / 8), shift, lowByte(((1 << width) - 1) << shift)};
}

Byte DisplayBitmap::valueOf(Byte colour) const {
    const int inSet = colour % 4;
    return lowByte(monochrome_ ? std::min(inSet, 1) : inSet);
}

} // namespace hexbench
