#pragma once

#include "emulator/chips/date_time.h"
#include "emulator/state/state_archive.h"

namespace hexbench {

/// Motorola MC146818 (Hitachi HD146818), a clock and calendar with an alarm, a periodic interrupt and 50
/// bytes of RAM, on a 32,768 Hz crystal.
///
///     AD0-AD7   read(), write()   64 locations; only the low six bits of `index` count
///     IRQ       interrupting()    up to date once catchUp() has been called at nextEvent()
///
/// It does nothing between accesses. Times are in cycles of the host's clock, and never go backwards.
/// A new chip is as its battery kept it: running, in BCD and 24-hour mode, and showing DateTime{}.
class Mc146818 {
public:
    enum Register : Byte {
        Seconds,
        SecondsAlarm,
        Minutes,
        MinutesAlarm,
        Hours,
        HoursAlarm,
        Weekday, ///< Sunday is 1.
        Date,
        Month,
        Year,
        ControlA,
        ControlB,
        ControlC,
        ControlD,
        FirstRam,
    };

    // Register A.
    static constexpr Byte updateInProgress = 0x80;
    static constexpr Byte dividerSelect = 0x70;
    static constexpr Byte dividerFor32Khz = 0x20;
    static constexpr Byte rateSelect = 0x0F;
    // Register B.
    static constexpr Byte setMode = 0x80;
    static constexpr Byte squareWave = 0x08;
    static constexpr Byte binaryMode = 0x04;
    static constexpr Byte hours24 = 0x02;
    static constexpr Byte daylightSaving = 0x01;
    // Enables in register B, and their flags in register C.
    static constexpr Byte periodicInterrupt = 0x40;
    static constexpr Byte alarmInterrupt = 0x20;
    static constexpr Byte updateInterrupt = 0x10;
    // Register C.
    static constexpr Byte interruptRequest = 0x80;
    // Register D.
    static constexpr Byte validRamAndTime = 0x80;

    explicit Mc146818(Cycles cyclesPerSecond);

    Byte read(Byte index, Cycles now);
    /// What read() would give. It clears no flag.
    Byte peek(Byte index, Cycles now) const;
    void write(Byte index, Byte value, Cycles now);

    /// Sets time, date and weekday in the current data mode. The second that it names has just begun.
    void setTime(const DateTime& time, Cycles now);

    void catchUp(Cycles now);
    /// The next time at which IRQ may become active.
    Cycles nextEvent() const;
    bool interrupting() const;

    void transferState(StateArchive& archive);

private:
    std::uint64_t dividerStep() const;
    std::uint64_t periodicInterval() const;
    Byte visible(Byte index) const;
    bool modeIs(Byte bit) const { return (bytes_[ControlB] & bit) != 0; }

    void update();
    void advanceHour();
    void advanceDay();
    bool count(Register counter, int first, int last);
    bool alarmMatches() const;

    int decode(Byte value) const;
    Byte encode(int value) const;
    int hourOfDay() const;
    void setHourOfDay(int hour);

    Cycles cyclesPerSecond_;
    std::array<Byte, 64> bytes_{};
    std::uint64_t tick_ = 0;    ///< Periods of the crystal that have been accounted for.
    std::uint32_t divider_ = 0; ///< The 22-stage chain, which goes round once a second.
    bool hourRepeated_ = false; ///< The clock has been put back for the end of daylight saving.
};

} // namespace hexbench
