#pragma once

#include "emulator/peripherals/user_ports.h"

#include <vector>

namespace hexbench {

/// For what part of the time from `from` to `to` a pin was high: a lamp's brightness, or one sample of sound.
double dutyCycle(const std::deque<PinChange>& log, int pin, Cycles from, Cycles to);

/// Makes sound of a pin's levels. Like a real speaker, it is silent at either steady level.
class PinSound {
public:
    static constexpr int sampleRate = 44'100;

    /// The samples from the end of the last call up to `now`; a tenth of a second at most.
    std::vector<std::int16_t> samplesUntil(const std::deque<PinChange>& log, int pin, Cycles now,
                                           Cycles cyclesPerSecond);

private:
    std::uint64_t nextSample_ = 0;
    double restLevel_ = 0;
};

} // namespace hexbench
