#include "emulator/chips/mc146818.h"

#include <algorithm>
#include <limits>

namespace hexbench {
namespace {

constexpr std::uint64_t crystalHertz = 32768;
constexpr std::uint64_t dividerLength = 1 << 22;
/// A 32,768 Hz crystal bypasses the first seven stages.
constexpr std::uint64_t crystalStep = dividerLength / crystalHertz;

// An update begins half a second after the divider starts and takes 1984 µs. UIP gives 244 µs of warning.
constexpr std::uint64_t updateWarning = dividerLength / 2 - 8 * crystalStep;
constexpr std::uint64_t updateEnd = dividerLength / 2 + 65 * crystalStep;

constexpr Byte locationMask = 0x3F;
constexpr Byte afternoon = 0x80;
constexpr Byte alarmDontCare = 0xC0;
constexpr Byte interruptSources =
    Mc146818::periodicInterrupt | Mc146818::alarmInterrupt | Mc146818::updateInterrupt;

/// How far `divider` must advance to be at `phase` of `period` again: at least 1.
std::uint64_t distanceToPhase(std::uint64_t divider, std::uint64_t phase, std::uint64_t period) {
    return period - (divider + period - phase) % period;
}

/// The chip takes every fourth year for a leap year.
int daysInMonth(int month, int year) {
    if (month == 2) {
        return year % 4 == 0 ? 29 : 28;
    }
    return month == 4 || month == 6 || month == 9 || month == 11 ? 30 : 31;
}

/// Zeller's congruence, with Sunday as 1.
int weekdayOf(const DateTime& time) {
    const int month = time.month < 3 ? time.month + 12 : time.month;
    const int year = time.month < 3 ? time.year - 1 : time.year;
    return (time.day + 13 * (month + 1) / 5 + year + year / 4 - year / 100 + year / 400 + 6) % 7 + 1;
}

} // namespace

Mc146818::Mc146818(Cycles cyclesPerSecond) : cyclesPerSecond_(cyclesPerSecond) {
    bytes_[ControlA] = dividerFor32Khz;
    bytes_[ControlB] = hours24;
    setTime({}, 0);
}

Byte Mc146818::read(Byte index, Cycles now) {
    index &= locationMask;
    if (index >= FirstRam) {
        return bytes_[index];
    }
    catchUp(now);
    const Byte value = visible(index);
    if (index == ControlC) {
        bytes_[ControlC] = 0;
    }
    return value;
}

Byte Mc146818::peek(Byte index, Cycles now) const {
    return Mc146818(*this).read(index, now);
}

void Mc146818::write(Byte index, Byte value, Cycles now) {
    index &= locationMask;
    if (index < FirstRam) {
        catchUp(now);
    }
    switch (index) {
    case Seconds: bytes_[index] = value & 0x7F; break;
    case ControlA:
        bytes_[index] = value & (dividerSelect | rateSelect);
        divider_ = dividerStep() == 0 ? 0 : divider_;
        break;
    case ControlB:
        bytes_[index] =
            (value & setMode) != 0 && !modeIs(setMode) ? lowByte(value & ~updateInterrupt) : value;
        break;
    case ControlC:
    case ControlD: break;
    default: bytes_[index] = value;
    }
}

void Mc146818::setTime(const DateTime& time, Cycles now) {
    catchUp(now);
    bytes_[Seconds] = encode(time.second);
    bytes_[Minutes] = encode(time.minute);
    setHourOfDay(time.hour);
    bytes_[Weekday] = encode(weekdayOf(time));
    bytes_[Date] = encode(time.day);
    bytes_[Month] = encode(time.month);
    bytes_[Year] = encode(time.year % 100);
    divider_ = dividerStep() == 0 ? 0 : updateEnd;
    hourRepeated_ = false;
}

void Mc146818::catchUp(Cycles now) {
    const std::uint64_t tick =
        now / cyclesPerSecond_ * crystalHertz + now % cyclesPerSecond_ * crystalHertz / cyclesPerSecond_;
    if (tick <= tick_) {
        return;
    }
    const std::uint64_t advance = (tick - tick_) * dividerStep();
    const std::uint64_t interval = periodicInterval();
    if (interval != 0 && advance >= distanceToPhase(divider_, interval / 2, interval)) {
        bytes_[ControlC] |= periodicInterrupt;
    }
    if (!modeIs(setMode)) {
        for (auto due = distanceToPhase(divider_, updateEnd, dividerLength); due <= advance;
             due += dividerLength) {
            update();
        }
    }
    tick_ = tick;
    divider_ = static_cast<std::uint32_t>((divider_ + advance) % dividerLength);
}

// Every update is announced, wanted or not, so that no catching up is ever long.
Cycles Mc146818::nextEvent() const {
    const std::uint64_t step = dividerStep();
    if (step == 0) {
        return std::numeric_limits<Cycles>::max();
    }
    std::uint64_t distance = distanceToPhase(divider_, updateEnd, dividerLength);
    const std::uint64_t interval = periodicInterval();
    if (interval != 0 && modeIs(periodicInterrupt) && (bytes_[ControlC] & periodicInterrupt) == 0) {
        distance = std::min(distance, distanceToPhase(divider_, interval / 2, interval));
    }
    const std::uint64_t tick = tick_ + (distance + step - 1) / step;
    return tick / crystalHertz * cyclesPerSecond_ +
           (tick % crystalHertz * cyclesPerSecond_ + crystalHertz - 1) / crystalHertz;
}

bool Mc146818::interrupting() const {
    return (bytes_[ControlB] & bytes_[ControlC] & interruptSources) != 0;
}

void Mc146818::transferState(StateArchive& archive) {
    archive(bytes_, tick_, hourRepeated_);
    archive.bounded(divider_, dividerLength - 1);
}

/// What one period of the crystal adds to the divider. Set for a faster crystal, the clock runs slow.
std::uint64_t Mc146818::dividerStep() const {
    switch (bytes_[ControlA] & dividerSelect) {
    case 0x00: return 1;
    case 0x10: return 4;
    case dividerFor32Khz: return crystalStep;
    default: return 0; // Held in reset, or a factory test.
    }
}

/// In counts of the divider; 0 for none.
std::uint64_t Mc146818::periodicInterval() const {
    const int rate = bytes_[ControlA] & rateSelect;
    if (rate == 0) {
        return 0;
    }
    // Rates 1 and 2 would tap stages that the slow crystal bypasses, and repeat rates 8 and 9.
    const bool bypassed = rate <= 2 && dividerStep() == crystalStep;
    return crystalStep << (bypassed ? rate + 6 : rate - 1);
}

Byte Mc146818::visible(Byte index) const {
    switch (index) {
    case ControlA: {
        const bool updating = !modeIs(setMode) && divider_ >= updateWarning && divider_ < updateEnd;
        return lowByte(bytes_[index] | (updating ? updateInProgress : 0));
    }
    case ControlC: return lowByte(bytes_[index] | (interrupting() ? interruptRequest : 0));
    case ControlD: return validRamAndTime;
    default: return bytes_[index];
    }
}

void Mc146818::update() {
    if (count(Seconds, 0, 59) && count(Minutes, 0, 59)) {
        advanceHour();
    }
    bytes_[ControlC] |= updateInterrupt;
    if (alarmMatches()) {
        bytes_[ControlC] |= alarmInterrupt;
    }
}

void Mc146818::advanceHour() {
    const int hour = hourOfDay();
    const int month = decode(bytes_[Month]);
    const bool lastSunday = bytes_[Weekday] == 1 && decode(bytes_[Date]) + 7 > daysInMonth(month, 0);
    const bool changeover = modeIs(daylightSaving) && lastSunday && hour == 1;
    hourRepeated_ = changeover && month == 10 && !hourRepeated_;
    if (hourRepeated_) {
        return;
    }
    if (changeover && month == 4) {
        setHourOfDay(3);
    } else if (hour < 23) {
        setHourOfDay(hour + 1);
    } else {
        setHourOfDay(0);
        advanceDay();
    }
}

void Mc146818::advanceDay() {
    count(Weekday, 1, 7);
    if (count(Date, 1, daysInMonth(decode(bytes_[Month]), decode(bytes_[Year]))) && count(Month, 1, 12)) {
        count(Year, 0, 99);
    }
}

/// Returns whether it carried. A value past the end carries too, so nonsense heals itself.
bool Mc146818::count(Register counter, int first, int last) {
    const int value = decode(bytes_[counter]);
    bytes_[counter] = encode(value < last ? value + 1 : first);
    return value >= last;
}

bool Mc146818::alarmMatches() const {
    const auto matches = [this](Register time, Register alarm) {
        return bytes_[alarm] >= alarmDontCare || bytes_[alarm] == bytes_[time];
    };
    return matches(Seconds, SecondsAlarm) && matches(Minutes, MinutesAlarm) && matches(Hours, HoursAlarm);
}

int Mc146818::decode(Byte value) const {
    return modeIs(binaryMode) ? value : (value >> 4) * 10 + (value & 0x0F);
}

Byte Mc146818::encode(int value) const {
    return lowByte(modeIs(binaryMode) ? value : value / 10 * 16 + value % 10);
}

int Mc146818::hourOfDay() const {
    if (modeIs(hours24)) {
        return decode(bytes_[Hours]);
    }
    return decode(lowByte(bytes_[Hours] & ~afternoon)) % 12 + ((bytes_[Hours] & afternoon) != 0 ? 12 : 0);
}

void Mc146818::setHourOfDay(int hour) {
    bytes_[Hours] =
        modeIs(hours24) ? encode(hour) : lowByte(encode((hour + 11) % 12 + 1) | (hour >= 12 ? afternoon : 0));
}

} // namespace hexbench
