#pragma once

#include "emulator/chips/upd7227.h"
#include "emulator/peripherals/picture.h"

namespace hexbench::hx20 {

/// The LCD of 120 x 32 dots: six controllers, 1 to 3 across the top and 4 to 6 across the bottom, and the
/// shift register that feeds them all.
class Lcd {
public:
    static constexpr int width = 3 * Upd7227::width;
    static constexpr int height = 2 * Upd7227::height;

    /// `characters` must outlive the LCD.
    explicit Lcd(const Upd7227::CharacterSet& characters);

    /// Controllers count from 1; 0 and 7 select none.
    void select(int controller, bool command);
    void load(Byte value) { shifter_ = value; }
    /// Sends the next bit of the loaded byte.
    void clock(Cycles now);
    /// The controllers' common SO/BUSY line.
    bool output(Cycles now) const;

    DotPicture picture() const;

    void reset();
    void transferState(StateArchive& archive) { archive(controllers_, shifter_); }

private:
    std::array<Upd7227, 6> controllers_;
    Byte shifter_ = 0;
};

} // namespace hexbench::hx20
