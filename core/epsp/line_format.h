#pragma once

#include "core/base/types.h"

#include <bit>

namespace hexbench {

enum class Parity : std::uint8_t { None, Even, Odd };

/// How characters are framed on an asynchronous line.
struct LineFormat {
    std::uint32_t baud = 1200;
    Byte dataBits = 8;
    Parity parity = Parity::None;
    Byte stopBits = 1;

    /// The start bit, the data and the parity bit.
    unsigned bitsBeforeStop() const { return 1U + dataBits + (parity != Parity::None ? 1 : 0); }
    unsigned frameBits() const { return bitsBeforeStop() + stopBits; }
    /// The levels of a character's bits, from the start bit in bit 0. All after its end are high.
    Word frame(Byte character) const {
        const unsigned data = character & ((1U << dataBits) - 1);
        const bool parityBit =
            parity == Parity::None || (std::popcount(data) % 2 != 0) == (parity == Parity::Even);
        return lowWord((0xFFFEU | (parityBit ? 1U : 0U)) << (dataBits + 1) | data << 1);
    }
    bool operator==(const LineFormat&) const = default;
};

/// The control lines of an RS-232C port, as the machine drives them. True is asserted.
struct ModemControl {
    bool dtr = false;
    bool rts = false;

    bool operator==(const ModemControl&) const = default;
};

} // namespace hexbench
