#pragma once

#include "emulator/peripherals/display_page.h"

#include <optional>

namespace hexbench {

/// The display controller's 2 KB of video RAM as dots, packed as the MC6847 reads them: row after row, the
/// leftmost dot in a byte's top bits.
class DisplayBitmap {
public:
    /// Takes up a mode, 128 x 64 in four colours or 128 x 96 in two, and fills it.
    void start(bool monochrome, Byte background);
    void fill(Byte colour);
    /// A colour is 0 to 3, and higher bits are ignored; in monochrome any of these but 0 is 1. Dots that are
    /// off the screen are left out.
    void plot(ScreenPoint place, Byte colour);
    void drawLine(ScreenPoint from, ScreenPoint to, Byte colour);

    ScreenPoint size() const { return {128, monochrome_ ? 96 : 64}; }
    bool monochrome() const { return monochrome_; }
    std::optional<Byte> dot(ScreenPoint place) const;

    void transferState(StateArchive& archive) { archive(monochrome_, memory_); }

private:
    struct Bits {
        std::size_t index = 0;
        int shift = 0;
        Byte mask = 0;
    };

    std::optional<Bits> bitsOf(ScreenPoint place) const;
    Byte valueOf(Byte colour) const;

    bool monochrome_ = false;
    std::array<Byte, 2048> memory_{};
};

} // namespace hexbench
