#include "emulator/machines/hx20/lcd.h"

#include <algorithm>

namespace hexbench::hx20 {
namespace {

/// An estimate, 13 µs: the manual says only to wait for the end of BUSY.
constexpr Cycles controllerBusyTime = 8;

std::array<Upd7227, 6> sixOf(const Upd7227& chip) {
    return {chip, chip, chip, chip, chip, chip};
}

} // namespace

Lcd::Lcd(const Upd7227::CharacterSet& characters) : controllers_(sixOf({characters, controllerBusyTime})) {}

void Lcd::select(int controller, bool command) {
    int number = 1;
    for (Upd7227& chip : controllers_) {
        chip.select(number++ == controller, command);
    }
}

void Lcd::clock(Cycles now) {
    for (Upd7227& chip : controllers_) {
        chip.clock((shifter_ & 0x80) != 0, now);
    }
    shifter_ = lowByte(shifter_ << 1);
}

bool Lcd::output(Cycles now) const {
    return std::all_of(controllers_.begin(), controllers_.end(),
                       [now](const Upd7227& chip) { return chip.output(now); });
}

DotPicture Lcd::picture() const {
    DotPicture picture{width, height, {}};
    picture.dots.reserve(std::size_t{width} * height);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x) {
            const int index = y / Upd7227::height * 3 + x / Upd7227::width;
            const Upd7227& chip = controllers_[static_cast<std::size_t>(index)];
            picture.dots.push_back(chip.dot(x % Upd7227::width, y % Upd7227::height) ? 1 : 0);
        }
    }
    return picture;
}

void Lcd::reset() {
    for (Upd7227& chip : controllers_) {
        chip.reset();
    }
}

} // namespace hexbench::hx20
