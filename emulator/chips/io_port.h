#pragma once

#include "emulator/state/state_archive.h"

namespace hexbench {

/// Eight pins of a 65xx chip, each an input with a pull-up or an output.
struct IoPort {
    Byte data = 0;
    Byte direction = 0;  ///< 1 is an output.
    Byte outside = 0xFF; ///< 0 where the circuit around the chip pulls the pin low.

    /// What the chip alone makes of the pins.
    Byte driven() const { return lowByte(data | ~direction); }
    Byte pins() const { return driven() & outside; }
    /// The data register for outputs and the pins for inputs.
    Byte latchedPins() const { return lowByte((data & direction) | (outside & ~direction)); }

    void reset() { data = direction = 0; }
    void transferState(StateArchive& archive) { archive(data, direction, outside); }
};

} // namespace hexbench
