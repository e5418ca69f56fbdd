#include "emulator/machines/kim1/kim1_board.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Byte kimSerialInPin = 0x80;
constexpr Byte kimJumperPin = 0x01;
constexpr Byte kimTapePin = 0x80;
constexpr Byte kimTapeOffPin = 0x20;
constexpr Byte kimSerialOutPin = 0x01;

constexpr Byte pulledLowIf(bool low, Byte pin) {
    return lowByte(low ? ~pin : 0xFF);
}

} // namespace

Kim1Board::Kim1Board(const MachineOptions& options)
    : chips_(addressSpaceSize, Chip::None), memory_(kim1::decodedLines + 1, 0xFF) {
    select(kim1::ram, Chip::Ram);
    select(kim1::userIo, Chip::Io);
    select(kim1::systemIo, Chip::Io);
    select(kim1::chipRam, Chip::Ram);
    fit(options.expansionRam, kim1::lowSlot, Chip::Ram);
    std::fill_n(&chips_[kim1::tapeRom.first], kim1::tapeRom.size() + kim1::monitorRom.size(), Chip::Rom);
    fit(options.expansionRam, {kim1::highSlot.first, kim1::vectors.first - 1}, Chip::HighRam);
    // A memory board turns the KIM's own decoder off above 8 KB. Otherwise a program that looks for the end
    // of RAM, as BASIC does, would run on into a repeat of page zero.
    const bool hasMemoryBoard = memory_.size() > kim1::highSlot.first;
    for (std::size_t address = hasMemoryBoard ? kim1::vectors.first : kim1::highSlot.first;
         address < addressSpaceSize; ++address) {
        chips_[address] = chips_[address & kim1::decodedLines];
    }
    for (const Segment& segment : kim1Description().firmware->image.segments()) {
        program(segment);
    }
    for (const Segment& segment : options.roms) {
        program(segment);
    }
}

void Kim1Board::setKey(KeyId key, bool down) {
    if (key < trainer::stopKey) {
        panel_.setKey(key, down);
    } else if (key == kim1::ttyJumper) {
        jumperFitted_ = down;
    } else if (key == kim1::irqWire) {
        irqWired_ = down;
    } else if (key == kim1::nmiWire) {
        nmiWired_ = down;
        followUserPorts();
    }
}

void Kim1Board::followUserPorts() {
    const Word switches = lowWord(ports_.switches() | ~kim1::userPins);
    user_.setInputA(lowByte(switches));
    user_.setInputB(highByte(switches));
    interruptShown_ = user_.interrupting(now_);
    const bool wasLow = std::exchange(nmiLow_, nmiWired_ && (user_.pinsB(now_) & Mos6530::interruptPin) == 0);
    nmiEdge_ = nmiEdge_ || (nmiLow_ && !wasLow);
    ports_.show(lowWord(makeWord(user_.pinsB(now_), user_.portA().pins()) | ~kim1::userPins),
                makeWord(user_.portB().direction, user_.portA().direction) & kim1::userPins, now_);
}

void Kim1Board::reset() {
    system_.reset();
    user_.reset();
    followSystemPorts();
    followUserPorts();
    panel_.forgetScans();
}

void Kim1Board::transferState(StateArchive& archive) {
    archive(now_, system_, user_, panel_, terminal_, deck_, ports_, jumperFitted_, irqWired_, nmiWired_,
            nmiLow_, nmiEdge_, interruptShown_);
    const std::span<Byte> cells(memory_);
    archive.memory(cells.first(kim1::tapeRom.first));
    archive.memory(cells.subspan(kim1::highSlot.first));
}

void Kim1Board::select(AddressRange range, Chip chip) {
    memory_.resize(std::max<std::size_t>(memory_.size(), range.last + 1));
    std::fill_n(&chips_[range.first], range.size(), chip);
    std::fill_n(&memory_[range.first], range.size(), 0);
}

void Kim1Board::fit(std::span<const AddressRange> wanted, AddressRange slot, Chip chip) {
    for (const AddressRange& range : wanted) {
        if (range.first <= slot.last && range.last >= slot.first) {
            select({std::max(range.first, slot.first), std::min(range.last, slot.last)}, chip);
        }
    }
}

void Kim1Board::program(const Segment& segment) {
    Address address = segment.start;
    for (const Byte value : segment.bytes) {
        if (kim1::tapeRom.contains(address) || kim1::monitorRom.contains(address)) {
            memory_[address] = value;
        }
        ++address;
    }
}

Byte Kim1Board::readIo(Address address) {
    if (isUserIo(address)) {
        return user_.read(address, now_);
    }
    const Mos6530::Register selected = Mos6530::registerAt(address);
    if (selected == Mos6530::Register::DataA) {
        panel_.noteRead();
        system_.setInputA(systemInputA(terminal_.sample(now_)));
    } else if (selected == Mos6530::Register::DataB) {
        system_.setInputB(pulledLowIf(hearsTape() && !deck_.sampleLowTone(now_), kimTapePin));
    }
    return system_.read(address, now_);
}

Byte Kim1Board::peekIo(Address address) const {
    if (isUserIo(address)) {
        return user_.peek(address, now_);
    }
    Mos6530 chip = system_;
    chip.setInputA(systemInputA(terminal_.level(now_)));
    chip.setInputB(pulledLowIf(hearsTape() && !deck_.lowTone(now_), kimTapePin));
    return chip.peek(address, now_);
}

void Kim1Board::writeIo(Address address, Byte value) {
    if (isUserIo(address)) {
        user_.write(address, value, now_);
        followUserPorts();
        return;
    }
    system_.write(address, value, now_);
    if (Mos6530::registerAt(address) != Mos6530::Register::Timer) {
        followSystemPorts();
    }
}

bool Kim1Board::hearsTape() const {
    return (system_.portB().driven() & kimTapeOffPin) == 0 && (system_.portB().direction & kimTapePin) == 0;
}

Byte Kim1Board::systemInputA(bool serialLevel) const {
    const bool jumperSelected = jumperFitted_ && panel_.decoderOutput() == KeypadDisplay::spareOutput;
    return panel_.columns() & pulledLowIf(jumperSelected, kimJumperPin) &
           pulledLowIf(!serialLevel, kimSerialInPin);
}

void Kim1Board::followSystemPorts() {
    const Byte portB = system_.portB().driven();
    panel_.drive(portB, system_.portA().driven(), now_);
    terminal_.drive((portB & kimSerialOutPin) != 0, now_);
    deck_.drive((portB & kimTapePin) != 0, now_);
}

} // namespace hexbench
