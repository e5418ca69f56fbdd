#include "emulator/machines/hx20/board.h"

namespace hexbench::hx20 {

Board::Board(Memory memory, const Upd7227::CharacterSet& lcdCharacters)
    : memory_(std::move(memory)), lcd_(lcdCharacters) {
    reset();
}

RunResult Board::run(Cycles until, const AddressSet& stops) {
    return runSteps(master_, until, stops);
}

void Board::setKey(KeyId key, bool down) {
    keyboard_.setKey(key, down);
    updateIrq1();
}

void Board::setClock(const DateTime& time) {
    clock_.setTime(time, master_.now());
    updateIrq1();
}

void Board::reset() {
    setLatch(0);
    lcd_.reset();
    master_.reset();
    updateIrq1();
}

// The other inputs rest high: no external interrupt, a good battery, nothing plugged in.
Byte Board::portInputs(hd6301::Port port, Cycles /*now*/) const {
    if (port != hd6301::Port::P1) {
        return 0xFF;
    }
    return lowByte(~(port1::slaveFlag | (keyInterrupt() ? port1::keyInterrupt : 0)));
}

void Board::catchUp(Cycles now) {
    clock_.catchUp(now);
    updateIrq1();
}

Byte Board::readIo(Address address, Cycles now) {
    if (io::clock.contains(address)) {
        const Byte value = clock_.read(lowByte(address), now);
        updateIrq1();
        return value;
    }
    if (address == io::lcdData || address == io::lcdClock) {
        lcd_.clock(now);
    }
    return peekIo(address, now);
}

Byte Board::peekIo(Address address, Cycles now) const {
    switch (address) {
    case io::keyReturns: return lowByte(keyboard_.returns());
    case io::status:
        return lowByte((openBus & ~(status::keyReturns | status::lcdOutput)) |
                       (highByte(keyboard_.returns()) & status::keyReturns) |
                       (lcd_.output(now) ? status::lcdOutput : 0));
    default: return io::clock.contains(address) ? clock_.peek(lowByte(address), now) : openBus;
    }
}

void Board::writeIo(Address address, Byte value, Cycles now) {
    switch (address) {
    case io::keyLines: keyboard_.selectLines(value); break;
    case io::latch: setLatch(value); break;
    case io::lcdData: lcd_.load(value); return;
    default:
        if (io::clock.contains(address)) {
            clock_.write(lowByte(address), value, now);
        }
    }
    updateIrq1();
}

void Board::setLatch(Byte value) {
    latch_ = value;
    lcd_.select(value & latch::lcdController, (value & latch::lcdCommand) != 0);
}

} // namespace hexbench::hx20
