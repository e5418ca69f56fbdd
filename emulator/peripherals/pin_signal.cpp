#include "emulator/peripherals/pin_signal.h"

#include <algorithm>

namespace hexbench {

double dutyCycle(const std::deque<PinChange>& log, int pin, Cycles from, Cycles to) {
    auto next = std::partition_point(log.begin(), log.end(),
                                     [from](const PinChange& each) { return each.time <= from; });
    // A full log may no longer reach back that far.
    if (next == log.begin() && log.size() >= UserPorts::longestLog) {
        from = next++->time;
    }
    bool high = next == log.begin() || (std::prev(next)->levels >> pin & 1) != 0;
    if (from >= to) {
        return high ? 1 : 0;
    }
    Cycles highTime = 0;
    Cycles since = from;
    for (; next != log.end() && next->time < to; ++next) {
        highTime += high ? next->time - since : 0;
        since = next->time;
        high = (next->levels >> pin & 1) != 0;
    }
    return static_cast<double>(highTime + (high ? to - since : 0)) / static_cast<double>(to - from);
}

std::vector<std::int16_t> PinSound::samplesUntil(const std::deque<PinChange>& log, int pin, Cycles now,
                                                 Cycles cyclesPerSecond) {
    constexpr double loudness = 8000;
    constexpr double settling = 0.005;
    const std::uint64_t end = now * sampleRate / cyclesPerSecond;
    if (end < nextSample_ || end - nextSample_ > sampleRate / 10) {
        nextSample_ = end;
        restLevel_ = dutyCycle(log, pin, now, now);
    }
    std::vector<std::int16_t> samples;
    for (; nextSample_ < end; ++nextSample_) {
        const double level = dutyCycle(log, pin, nextSample_ * cyclesPerSecond / sampleRate,
                                       (nextSample_ + 1) * cyclesPerSecond / sampleRate);
        restLevel_ += (level - restLevel_) * settling;
        samples.push_back(static_cast<std::int16_t>((level - restLevel_) * loudness));
    }
    return samples;
}

} // namespace hexbench
