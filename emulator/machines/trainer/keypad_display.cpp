#include "emulator/machines/trainer/keypad_display.h"

namespace hexbench {

void KeypadDisplay::drive(Byte portB, Byte segments, Cycles now) {
    constexpr std::size_t firstDigitOutput = 4;
    output_ = portB >> 1 & decoderInputs;
    leds_.drive(output_ >= firstDigitOutput ? output_ - firstDigitOutput : LedDisplay::digitCount, segments,
                now);
}

void KeypadDisplay::noteRead() {
    if (output_ == trainer::keyRows - 1 && scans_ < settledScans) {
        ++scans_;
    }
}

void KeypadDisplay::setKey(KeyId key, bool down) {
    constexpr unsigned firstColumn = 0x40;
    const auto code = static_cast<std::size_t>(key);
    const unsigned column = firstColumn >> code % trainer::keyColumns;
    Byte& row = pressed_.at(code / trainer::keyColumns);
    row = lowByte(down ? row | column : row & ~column);
}

} // namespace hexbench
