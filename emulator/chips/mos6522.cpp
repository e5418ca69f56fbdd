#include "emulator/chips/mos6522.h"

namespace hexbench {
namespace {

// The bits of ACR.
constexpr Byte latchPortA = 0x01;
constexpr Byte latchPortB = 0x02;
constexpr Byte timer2CountsPulses = 0x20;
constexpr Byte timer1RunsFree = 0x40;
constexpr Byte timer1DrivesPb7 = 0x80;

constexpr Byte line1Rising = 0x01; ///< In each half of PCR.
constexpr Byte pinPb6 = 0x40;
constexpr Byte pinPb7 = 0x80;
constexpr Byte bitsInShiftRegister = 8;

constexpr Byte line1Flag(Mos6522::Side side) {
    return side == Mos6522::Side::A ? Mos6522::ca1Flag : Mos6522::cb1Flag;
}

constexpr Byte line2Flag(Mos6522::Side side) {
    return side == Mos6522::Side::A ? Mos6522::ca2Flag : Mos6522::cb2Flag;
}

} // namespace

Byte Mos6522::read(Register selected) {
    const Byte value = peek(selected);
    switch (selected) {
    case Register::Orb: touchPort(Side::B, false); break; // Port B shakes hands only on a write.
    case Register::Ora: touchPort(Side::A, true); break;
    case Register::T1CounterLow: clearFlags(timer1Flag); break;
    case Register::T2CounterLow: clearFlags(timer2Flag); break;
    case Register::Sr: startShifting(); break;
    default: break;
    }
    return value;
}

Byte Mos6522::peek(Register selected) const {
    switch (selected) {
    case Register::Orb: return portValue(Side::B);
    case Register::Ddrb: return half(Side::B).port.direction;
    case Register::Ddra: return half(Side::A).port.direction;
    case Register::T1CounterLow: return lowByte(count1_);
    case Register::T1CounterHigh: return highByte(count1_);
    case Register::T1LatchLow: return lowByte(latch1_);
    case Register::T1LatchHigh: return highByte(latch1_);
    case Register::T2CounterLow: return lowByte(count2_);
    case Register::T2CounterHigh: return highByte(count2_);
    case Register::Sr: return sr_;
    case Register::Acr: return acr_;
    case Register::Pcr: return pcr_;
    case Register::Ifr: return lowByte(ifr_ | (irq() ? anyFlag : 0));
    case Register::Ier: return ier_ | anyFlag;
    default: return portValue(Side::A);
    }
}

void Mos6522::write(Register selected, Byte value) {
    const Byte pinsBefore = pins(Side::B);
    switch (selected) {
    case Register::Orb:
        half(Side::B).port.data = value;
        touchPort(Side::B, true);
        break;
    case Register::Ora: touchPort(Side::A, true); [[fallthrough]];
    case Register::OraNoHandshake: half(Side::A).port.data = value; break;
    case Register::Ddrb: half(Side::B).port.direction = value; break;
    case Register::Ddra: half(Side::A).port.direction = value; break;
    case Register::T1CounterLow:
    case Register::T1LatchLow: latch1_ = makeWord(highByte(latch1_), value); break;
    case Register::T1CounterHigh:
        loading1_ = armed1_ = true;
        pb7_ = false;
        [[fallthrough]];
    case Register::T1LatchHigh:
        latch1_ = makeWord(value, lowByte(latch1_));
        clearFlags(timer1Flag);
        break;
    case Register::T2CounterLow: latch2_ = value; break;
    case Register::T2CounterHigh:
        count2_ = makeWord(value, latch2_);
        loading2_ = armed2_ = true;
        clearFlags(timer2Flag);
        break;
    case Register::Sr:
        sr_ = value;
        startShifting();
        break;
    case Register::Acr: acr_ = value; break;
    case Register::Pcr: pcr_ = value; break;
    case Register::Ifr: clearFlags(value); break;
    case Register::Ier:
        ier_ = lowByte(((value & anyFlag) != 0 ? ier_ | value : ier_ & ~value) & ~anyFlag);
        break;
    }
    countPulse(pinsBefore);
}

void Mos6522::reset() {
    for (Half& each : halves_) {
        each.port.reset();
        each.strobing = false;
    }
    acr_ = pcr_ = ifr_ = ier_ = bitsToShift_ = 0;
    armed1_ = armed2_ = false;
    pb7_ = shiftClock_ = true;
}

Cycles Mos6522::cyclesToEvent() const {
    if (loading1_ || loading2_ || pulsing(Side::A) || pulsing(Side::B)) {
        return 1;
    }
    Word wait = count1_;
    if (armed2_ && (acr_ & timer2CountsPulses) == 0) {
        wait = std::min(wait, count2_);
    }
    if (clockingShifts()) {
        wait = std::min(wait, shiftWait_);
    }
    return Cycles{wait} + 1;
}

void Mos6522::pass(Cycles cycles) {
    if (cycles == 0) {
        return;
    }
    if (loading1_) {
        count1_ = latch1_;
        loading1_ = false;
    } else {
        if (cycles > count1_) {
            timeOut1();
        }
        count1_ = lowWord(count1_ - cycles);
    }
    if (!loading2_ && (acr_ & timer2CountsPulses) == 0) {
        if (armed2_ && cycles > count2_) {
            ifr_ |= timer2Flag;
            armed2_ = false;
        }
        count2_ = lowWord(count2_ - cycles);
    }
    loading2_ = false;
    if (clockingShifts() && cycles > shiftWait_) {
        shiftClock_ = !shiftClock_;
        shiftWait_ = lowWord(shiftHalfPeriod() - 1);
        shiftOnEdge(shiftClock_);
    } else if (clockingShifts()) {
        shiftWait_ = lowWord(shiftWait_ - cycles);
    }
    for (const Side side : {Side::A, Side::B}) {
        half(side).strobing = half(side).strobing && !pulsing(side);
    }
}

bool Mos6522::control1(Side side) const {
    return side == Side::B && shiftHalfPeriod() != 0 ? shiftClock_ : half(side).line1;
}

bool Mos6522::control2(Side side) const {
    if (side == Side::B && shiftMode() != ShiftMode::Off) {
        return shiftsOut() ? shiftedOut_ : half(side).line2;
    }
    switch (lineMode(side)) {
    case LineMode::Handshake:
    case LineMode::Pulse: return !half(side).strobing;
    case LineMode::Low: return false;
    case LineMode::High: return true;
    default: return half(side).line2;
    }
}

void Mos6522::setInput(Side side, Byte levels) {
    const Byte pinsBefore = pins(Side::B);
    half(side).port.outside = levels;
    countPulse(pinsBefore);
}

void Mos6522::setControl1(Side side, bool high) {
    Half& changed = half(side);
    if (high == changed.line1) {
        return;
    }
    changed.line1 = high;
    if (high == ((controlBits(side) & line1Rising) != 0)) {
        ifr_ |= line1Flag(side);
        changed.latch = pins(side);
        changed.strobing = false;
    }
    if (side == Side::B && shiftMode() != ShiftMode::Off && shiftHalfPeriod() == 0) {
        shiftOnEdge(high);
    }
}

void Mos6522::setControl2(Side side, bool high) {
    const LineMode mode = lineMode(side);
    if (high != half(side).line2 && mode < LineMode::Handshake && high == (mode >= LineMode::Rising)) {
        ifr_ |= line2Flag(side);
    }
    half(side).line2 = high;
}

void Mos6522::transferState(StateArchive& archive) {
    archive(halves_, acr_, pcr_, ifr_, ier_, latch1_, count1_, loading1_, armed1_, pb7_, latch2_, count2_,
            loading2_, armed2_, sr_, bitsToShift_, shiftWait_, shiftClock_, shiftedOut_);
}

IoPort Mos6522::port(Side side) const {
    IoPort result = half(side).port;
    if (side == Side::B && (acr_ & timer1DrivesPb7) != 0) {
        result.direction |= pinPb7;
        result.data = lowByte(pb7_ ? result.data | pinPb7 : result.data & ~pinPb7);
    }
    return result;
}

Byte Mos6522::controlBits(Side side) const {
    return lowByte(side == Side::A ? pcr_ & 0x0F : pcr_ >> 4);
}

Mos6522::LineMode Mos6522::lineMode(Side side) const {
    return static_cast<LineMode>(controlBits(side) >> 1);
}

Byte Mos6522::portValue(Side side) const {
    IoPort seen = port(side);
    if ((acr_ & (side == Side::A ? latchPortA : latchPortB)) != 0 && (ifr_ & line1Flag(side)) != 0) {
        if (side == Side::A) {
            return half(side).latch;
        }
        seen.outside = half(side).latch;
    }
    return side == Side::A ? seen.pins() : seen.latchedPins();
}

void Mos6522::touchPort(Side side, bool strobe) {
    const LineMode mode = lineMode(side);
    clearFlags(line1Flag(side));
    if (mode != LineMode::FallingIndependent && mode != LineMode::RisingIndependent) {
        clearFlags(line2Flag(side));
    }
    if (strobe && (mode == LineMode::Handshake || mode == LineMode::Pulse)) {
        half(side).strobing = true;
    }
}

void Mos6522::countPulse(Byte pinsBefore) {
    if ((acr_ & timer2CountsPulses) != 0 && (pinsBefore & ~pins(Side::B) & pinPb6) != 0 && --count2_ == 0 &&
        armed2_) {
        ifr_ |= timer2Flag;
        armed2_ = false;
    }
}

/// The count is loaded again in one-shot mode too; only the flag and PB7 stay quiet.
void Mos6522::timeOut1() {
    loading1_ = true;
    if (armed1_) {
        ifr_ |= timer1Flag;
        armed1_ = (acr_ & timer1RunsFree) != 0;
        pb7_ = !armed1_ || !pb7_;
    }
}

Mos6522::ShiftMode Mos6522::shiftMode() const {
    return static_cast<ShiftMode>(acr_ >> 2 & 0x07);
}

Word Mos6522::shiftHalfPeriod() const {
    switch (shiftMode()) {
    case ShiftMode::InByTimer:
    case ShiftMode::OutForEver:
    case ShiftMode::OutByTimer: return lowWord(latch2_ + 2);
    case ShiftMode::InByClock:
    case ShiftMode::OutByClock: return 1;
    default: return 0;
    }
}

void Mos6522::startShifting() {
    clearFlags(shiftFlag);
    bitsToShift_ = bitsInShiftRegister;
    if (shiftHalfPeriod() != 0) {
        shiftWait_ = lowWord(shiftHalfPeriod() - 1);
        shiftClock_ = true;
    }
}

/// A bit goes out as CB1 falls, and comes in as it rises. One that goes out also goes round into bit 0.
void Mos6522::shiftOnEdge(bool rising) {
    if (shiftsOut() && !rising) {
        shiftedOut_ = (sr_ & 0x80) != 0;
        sr_ = lowByte(sr_ << 1 | sr_ >> 7);
    } else if (!shiftsOut() && rising) {
        sr_ = lowByte(sr_ << 1 | (half(Side::B).line2 ? 1 : 0));
    }
    if (rising && shiftMode() != ShiftMode::OutForEver && bitsToShift_ != 0 && --bitsToShift_ == 0) {
        ifr_ |= shiftFlag;
    }
}

} // namespace hexbench
