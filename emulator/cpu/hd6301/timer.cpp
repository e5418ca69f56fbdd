#include "emulator/cpu/hd6301/timer.h"

namespace hexbench::hd6301 {
namespace {

constexpr Byte timerFlags = tcsr::tof | tcsr::ocf | tcsr::icf;
/// What a write to the counter's high byte loads, whatever is written.
constexpr Word counterPreset = 0xFFF8;
/// Nothing is compared in the cycle that writes a high byte or in the next, so half a value cannot match.
constexpr Cycles compareInhibit = 2;

} // namespace

void Timer::reset(Cycles now) {
    *this = {};
    load(0, now);
}

Byte Timer::peek(Register name, Cycles now) const {
    switch (name) {
    case Register::Tcsr: return tcsr_;
    case Register::CounterHigh: return highByte(count(now));
    case Register::CounterLow: return lowIsLatched_ ? latchedLow_ : lowByte(count(now));
    case Register::CompareHigh: return highByte(outputCompare_);
    case Register::CompareLow: return lowByte(outputCompare_);
    case Register::CaptureHigh: return highByte(inputCapture_);
    case Register::CaptureLow: return lowByte(inputCapture_);
    }
    return 0;
}

Byte Timer::read(Register name, Cycles now) {
    const Byte value = peek(name, now);
    switch (name) {
    case Register::Tcsr: flagsSeen_ = tcsr_ & timerFlags; break;
    case Register::CounterHigh:
        latchedLow_ = lowByte(count(now));
        lowIsLatched_ = true;
        acknowledge(tcsr::tof);
        break;
    case Register::CounterLow: lowIsLatched_ = false; break;
    case Register::CaptureHigh: acknowledge(tcsr::icf); break;
    default: break;
    }
    return value;
}

void Timer::write(Register name, Byte value, Cycles now) {
    if (name == Register::CounterHigh || name == Register::CompareHigh) {
        compareFrom_ = now + compareInhibit;
    }
    switch (name) {
    case Register::Tcsr: tcsr_ = lowByte((tcsr_ & timerFlags) | (value & ~timerFlags)); break;
    case Register::CounterHigh:
        writtenHigh_ = value;
        load(counterPreset, now + 1);
        break;
    case Register::CounterLow: load(makeWord(writtenHigh_, value), now + 1); break;
    case Register::CompareHigh:
    case Register::CompareLow:
        outputCompare_ = name == Register::CompareHigh ? makeWord(value, lowByte(outputCompare_))
                                                       : makeWord(highByte(outputCompare_), value);
        acknowledge(tcsr::ocf);
        scheduleMatch(now + 1);
        break;
    default: break;
    }
}

std::optional<Cycles> Timer::catchUp(Cycles now) {
    if (now >= nextOverflow_) {
        tcsr_ |= tcsr::tof;
        nextOverflow_ = cycleOf(0, now + 1);
    }
    if (now < nextMatch_) {
        return std::nullopt;
    }
    const Cycles match = nextMatch_;
    tcsr_ |= tcsr::ocf;
    outputLevel_ = (tcsr_ & tcsr::olvl) != 0;
    scheduleMatch(now);
    return match;
}

void Timer::inputEdge(bool rising, Cycles when) {
    if (rising == ((tcsr_ & tcsr::iedg) != 0)) {
        inputCapture_ = count(when);
        tcsr_ |= tcsr::icf;
    }
}

Vector Timer::request() const {
    const auto both = [this](Byte flag, Byte enable) { return (tcsr_ & flag) != 0 && (tcsr_ & enable) != 0; };
    if (both(tcsr::icf, tcsr::eici)) {
        return Vector::InputCapture;
    }
    if (both(tcsr::ocf, tcsr::eoci)) {
        return Vector::OutputCompare;
    }
    return both(tcsr::tof, tcsr::etoi) ? Vector::TimerOverflow : Vector::None;
}

void Timer::transferState(StateArchive& archive) {
    archive(tcsr_, flagsSeen_, offset_, outputCompare_, inputCapture_, writtenHigh_, latchedLow_,
            lowIsLatched_, outputLevel_, compareFrom_, nextMatch_, nextOverflow_);
}

void Timer::load(Word value, Cycles when) {
    offset_ = lowWord(value - when);
    nextOverflow_ = cycleOf(0, when + 1);
    scheduleMatch(when);
}

void Timer::scheduleMatch(Cycles from) {
    nextMatch_ = cycleOf(outputCompare_, std::max(from, compareFrom_)) + 1;
}

void Timer::acknowledge(Byte flag) {
    tcsr_ &= lowByte(~(flag & flagsSeen_));
    flagsSeen_ &= lowByte(~flag);
}

} // namespace hexbench::hd6301
