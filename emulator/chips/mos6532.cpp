#include "emulator/chips/mos6532.h"

namespace hexbench {
namespace {

constexpr Byte pinA0 = 0x01;
constexpr Byte pinA1 = 0x02;
constexpr Byte pinA2 = 0x04;
constexpr Byte pinA3 = 0x08;
constexpr Byte pinA4 = 0x10;
constexpr Byte pinRs = 0x80;
constexpr Byte pinPa7 = 0x80;

} // namespace

Byte Mos6532::read(Byte offset, Cycles now) {
    const Byte value = peek(offset, now);
    const Register selected = readable(offset);
    if (selected == Register::Timer) {
        timer_.acknowledge(now);
        timerInterrupt_ = (offset & pinA3) != 0;
    } else if (selected == Register::Flags) {
        edgeSeen_ = false;
    }
    return value;
}

Byte Mos6532::peek(Byte offset, Cycles now) const {
    switch (readable(offset)) {
    // Port A always reads its pins, so an output that is held low from outside reads as 0. Port B does not.
    case Register::DataA: return portA_.pins();
    case Register::DirectionA: return portA_.direction;
    case Register::DataB: return portB_.latchedPins();
    case Register::DirectionB: return portB_.direction;
    case Register::Timer: return timer_.count(now);
    case Register::Ram: return ram_[offset];
    default: return lowByte((timer_.timedOut(now) ? timerFlag : 0) | (edgeSeen_ ? edgeFlag : 0));
    }
}

void Mos6532::write(Byte offset, Byte value, Cycles now) {
    const Byte pinsBefore = portA_.pins();
    switch (writable(offset)) {
    case Register::DataA: portA_.data = value; break;
    case Register::DirectionA: portA_.direction = value; break;
    case Register::DataB: portB_.data = value; break;
    case Register::DirectionB: portB_.direction = value; break;
    case Register::Timer:
        timer_.start(value, static_cast<IntervalTimer::Divider>(offset & (pinA1 | pinA0)), now);
        timerInterrupt_ = (offset & pinA3) != 0;
        break;
    case Register::Ram: ram_[offset] = value; break;
    default:
        risingEdge_ = (offset & pinA0) != 0;
        edgeInterrupt_ = (offset & pinA1) != 0;
        break;
    }
    detectEdge(pinsBefore);
}

void Mos6532::reset() {
    portA_.reset();
    portB_.reset();
    timerInterrupt_ = edgeInterrupt_ = risingEdge_ = edgeSeen_ = false;
}

void Mos6532::setInputA(Byte levels) {
    const Byte pinsBefore = portA_.pins();
    portA_.outside = levels;
    detectEdge(pinsBefore);
}

bool Mos6532::isPortAData(Byte offset) {
    return readable(offset) == Register::DataA;
}

bool Mos6532::isPortBData(Byte offset) {
    return readable(offset) == Register::DataB;
}

bool Mos6532::isPortRegister(Byte offset) {
    return readable(offset) <= Register::DirectionB;
}

void Mos6532::transferState(StateArchive& archive) {
    archive(ram_, portA_, portB_, timer_, timerInterrupt_, edgeInterrupt_, risingEdge_, edgeSeen_);
}

Mos6532::Register Mos6532::readable(Byte offset) {
    if ((offset & pinRs) == 0) {
        return Register::Ram;
    }
    if ((offset & pinA2) == 0) {
        return static_cast<Register>(offset & (pinA1 | pinA0));
    }
    return (offset & pinA0) == 0 ? Register::Timer : Register::Flags;
}

Mos6532::Register Mos6532::writable(Byte offset) {
    if ((offset & pinRs) == 0 || (offset & pinA2) == 0) {
        return readable(offset);
    }
    return (offset & pinA4) != 0 ? Register::Timer : Register::EdgeControl;
}

void Mos6532::detectEdge(Byte pinsBefore) {
    const bool high = (portA_.pins() & pinPa7) != 0;
    const bool wasHigh = (pinsBefore & pinPa7) != 0;
    if (high != wasHigh && high == risingEdge_) {
        edgeSeen_ = true;
    }
}

} // namespace hexbench
