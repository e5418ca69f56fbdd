#pragma once

#include "emulator/machines/trainer/trainer_description.h"
#include "emulator/peripherals/led_display.h"

#include <array>

namespace hexbench {

/// 21 keys and six digits, which take turns on one port.
///
///     PB1-PB4 --> decoder --0..2--> key rows     key columns --> PA6-PA0, low is pressed
///                         --3-----> spare
///                         --4..9--> digits       segments g-a <-- PA6-PA0
class KeypadDisplay {
public:
    static constexpr std::size_t spareOutput = 3;

    explicit KeypadDisplay(Cycles cyclesPerSecond) : leds_(cyclesPerSecond) {}

    /// Follows a change of either port. A 1 in `segments` is lit.
    void drive(Byte portB, Byte segments, Cycles now);
    /// The decoder has ten outputs; 10 to 15 are none of them.
    std::size_t decoderOutput() const { return output_; }
    /// 0 for each pin of port A that a key pulls low.
    Byte columns() const { return lowByte(output_ < trainer::keyRows ? ~pressed_[output_] : 0xFF); }
    /// For each read of port A by the CPU.
    void noteRead();

    void setKey(KeyId key, bool down);
    const LedDisplay& leds() const { return leds_; }
    /// Whether the keys have been scanned so often since forgetScans() that a monitor has seen that none is
    /// down, and the display has come to full brightness.
    bool settled() const { return scans_ == settledScans; }
    void forgetScans() { scans_ = 0; }

    void transferState(StateArchive& archive) { archive(leds_, pressed_, output_, scans_); }

private:
    static constexpr Byte settledScans = 8;
    static constexpr Byte decoderInputs = 0x0F;

    LedDisplay leds_;
    std::array<Byte, trainer::keyRows> pressed_{}; ///< A bit for each port A pin.
    Byte output_ = decoderInputs;
    Byte scans_ = 0;
};

} // namespace hexbench
