#include "emulator/machines/junior/junior_via.h"

namespace hexbench {

Byte JuniorVia::read(Address address, Cycles now) {
    catchUp(now);
    const Byte value = chip_.read(Mos6522::registerAt(address));
    followChip();
    return value;
}

void JuniorVia::write(Address address, Byte value, Cycles now) {
    catchUp(now);
    chip_.write(Mos6522::registerAt(address), value);
    followChip();
}

void JuniorVia::catchUp(Cycles now) {
    while (nextEvent_ <= now) {
        chip_.pass(nextEvent_ - time_);
        time_ = nextEvent_;
        followChip();
    }
    chip_.pass(now - time_);
    time_ = now;
}

void JuniorVia::followSwitches(Cycles now) {
    catchUp(now);
    chip_.setInput(Mos6522::Side::A, lowByte(ports_.switches()));
    chip_.setInput(Mos6522::Side::B, highByte(ports_.switches()));
    followChip();
}

void JuniorVia::reset(Cycles now) {
    catchUp(now);
    chip_.reset();
    followChip();
}

void JuniorVia::transferState(StateArchive& archive, Cycles now) {
    archive(chip_, ports_);
    time_ = now;
    nextEvent_ = now + chip_.cyclesToEvent();
}

void JuniorVia::followChip() {
    using Side = Mos6522::Side;
    ports_.show(makeWord(chip_.pins(Side::B), chip_.pins(Side::A)),
                makeWord(chip_.outputs(Side::B), chip_.outputs(Side::A)), time_);
    nextEvent_ = time_ + chip_.cyclesToEvent();
}

} // namespace hexbench
