#include "emulator/chips/mos6530.h"

namespace hexbench {
namespace {

constexpr Address flagLine = 0x01;
constexpr Address choiceLines = 0x03;
constexpr Address timerLine = 0x04;
constexpr Address interruptLine = 0x08;

} // namespace

Mos6530::Register Mos6530::registerAt(Address address) {
    return (address & timerLine) != 0 ? Register::Timer : static_cast<Register>(address & choiceLines);
}

Byte Mos6530::read(Address address, Cycles now) {
    const Byte value = peek(address, now);
    if ((address & (timerLine | flagLine)) == timerLine) {
        timer_.acknowledge(now);
        interruptEnabled_ = (address & interruptLine) != 0;
    }
    return value;
}

Byte Mos6530::peek(Address address, Cycles now) const {
    switch (registerAt(address)) {
    case Register::DataA: return portA_.latchedPins();
    case Register::DirectionA: return portA_.direction;
    case Register::DataB: return lowByte((portB_.data & portB_.direction) | (pinsB(now) & ~portB_.direction));
    case Register::DirectionB: return portB_.direction;
    case Register::Timer: break;
    }
    if ((address & flagLine) == 0) {
        return timer_.count(now);
    }
    return timer_.timedOut(now) ? timerFlag : Byte{0};
}

void Mos6530::write(Address address, Byte value, Cycles now) {
    switch (registerAt(address)) {
    case Register::DataA: portA_.data = value; break;
    case Register::DirectionA: portA_.direction = value; break;
    case Register::DataB: portB_.data = value; break;
    case Register::DirectionB: portB_.direction = value; break;
    case Register::Timer:
        timer_.start(value, static_cast<IntervalTimer::Divider>(address & choiceLines), now);
        interruptEnabled_ = (address & interruptLine) != 0;
        break;
    }
}

void Mos6530::reset() {
    portA_.reset();
    portB_.reset();
    interruptEnabled_ = false;
}

} // namespace hexbench
