#pragma once

#include "emulator/cpu/hd6301/signals.h"

#include <algorithm>
#include <optional>

namespace hexbench::hd6301 {

/// The bits of the timer control and status register.
namespace tcsr {
inline constexpr Byte olvl = 0x01;
inline constexpr Byte iedg = 0x02;
inline constexpr Byte etoi = 0x04;
inline constexpr Byte eoci = 0x08;
inline constexpr Byte eici = 0x10;
inline constexpr Byte tof = 0x20;
inline constexpr Byte ocf = 0x40;
inline constexpr Byte icf = 0x80;
} // namespace tcsr

/// The free-running counter, with output compare and input capture. It does no work per cycle: the count
/// follows from the time. Its owner calls catchUp at nextEvent(), and before any access after that time.
class Timer {
public:
    /// By address.
    enum class Register : std::uint8_t {
        Tcsr = 0x08,
        CounterHigh,
        CounterLow,
        CompareHigh,
        CompareLow,
        CaptureHigh,
        CaptureLow,
    };

    void reset(Cycles now);

    Byte peek(Register name, Cycles now) const;
    Byte read(Register name, Cycles now);
    void write(Register name, Byte value, Cycles now);

    Cycles nextEvent() const { return std::min(nextMatch_, nextOverflow_); }
    /// Returns the time of a compare match, if there was one.
    std::optional<Cycles> catchUp(Cycles now);

    /// An edge on P20.
    void inputEdge(bool rising, Cycles when);
    /// What P21 shows when it is an output.
    bool outputLevel() const { return outputLevel_; }
    Vector request() const;

    void transferState(StateArchive& archive);

private:
    Word count(Cycles when) const { return lowWord(when + offset_); }
    /// The first cycle from `from` on in which the counter holds `value`.
    Cycles cycleOf(Word value, Cycles from) const { return from + lowWord(value - count(from)); }
    void load(Word value, Cycles when);
    void scheduleMatch(Cycles from);
    void acknowledge(Byte flag);

    Byte tcsr_ = 0;
    Byte flagsSeen_ = 0; ///< A flag can be cleared only after a read of TCSR has shown it.
    Word offset_ = 0;    ///< Of the count from the time.
    Word outputCompare_ = 0xFFFF;
    Word inputCapture_ = 0;
    Byte writtenHigh_ = 0;
    Byte latchedLow_ = 0;
    bool lowIsLatched_ = false;
    bool outputLevel_ = false;
    Cycles compareFrom_ = 0;
    Cycles nextMatch_ = never; ///< The end of the cycle in which counter and OCR are equal.
    Cycles nextOverflow_ = never;
};

} // namespace hexbench::hd6301
