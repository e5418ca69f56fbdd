#include "emulator/machines/junior/junior_board.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Byte tapeInput(bool lowTone) {
    return lowByte(lowTone ? 0xFF : ~junior::tapePin);
}

} // namespace

JuniorBoard::JuniorBoard(const MachineOptions& options) {
    decodeAddresses(options.expansionRam);
    rom_.fill(unconnected);
    for (const Segment& segment : juniorDescription().firmware->image.segments()) {
        program(segment);
    }
    for (const Segment& segment : options.roms) {
        program(segment);
    }
}

void JuniorBoard::poke(Address address, Byte value) {
    switch (chipAt(address)) {
    case Chip::Ram: ram_[address & junior::ram.last] = value; break;
    case Chip::Expansion: expansion_[address - junior::expansion.first] = value; break;
    case Chip::Riot:
        riot_.write(lowByte(address), value, now_);
        if (Mos6532::isPortRegister(lowByte(address))) {
            driveOutputs();
        }
        break;
    case Chip::Via: via_.write(address, value, now_); break;
    case Chip::Rom:
    case Chip::None: break;
    }
}

void JuniorBoard::setKey(KeyId key, bool down) {
    panel_.setKey(key, down);
    followPorts();
}

void JuniorBoard::reset() {
    riot_.reset();
    via_.reset(now_);
    driveOutputs();
    panel_.forgetScans();
}

void JuniorBoard::transferState(StateArchive& archive) {
    archive(now_, ram_, riot_, panel_, terminal_, deck_);
    via_.transferState(archive, now_);
    archive.memory(expansion_);
}

void JuniorBoard::decodeAddresses(std::span<const AddressRange> expansionRam) {
    chips_.assign(addressSpaceSize, Chip::None);
    const auto select = [this](std::size_t base, AddressRange range, Chip chip) {
        std::fill_n(&chips_[base + range.first], range.size(), chip);
    };
    for (const AddressRange& wanted : expansionRam) {
        const AddressRange fitted{std::max(wanted.first, junior::expansion.first),
                                  std::min(wanted.last, junior::expansion.last)};
        if (fitted.first <= fitted.last) {
            select(0, fitted, Chip::Expansion);
            const AddressRange needed{junior::expansion.first, fitted.last};
            expansion_.resize(std::max(expansion_.size(), needed.size()));
        }
    }
    // An expanded machine decodes every address line. BASIC relies on it: it writes upwards until RAM ends.
    constexpr std::size_t block = junior::decodedLines + 1;
    for (std::size_t repeat = 0; repeat < (expansion_.empty() ? addressSpaceSize : block); repeat += block) {
        select(repeat, junior::ram, Chip::Ram);
        select(repeat, junior::tapeRom, Chip::Rom);
        select(repeat, junior::printerRom, Chip::Rom);
        select(repeat, junior::via, Chip::Via);
        select(repeat, junior::riot, Chip::Riot);
        select(repeat, junior::monitorRom, Chip::Rom);
    }
    select(addressSpaceSize - block, junior::monitorRom, Chip::Rom);
}

void JuniorBoard::program(const Segment& segment) {
    Address address = segment.start;
    for (const Byte value : segment.bytes) {
        if (address < rom_.size()) {
            rom_[address] = value;
        }
        ++address;
    }
}

Byte JuniorBoard::readPorts(Address address) {
    return chipAt(address) == Chip::Via ? via_.read(address, now_) : readRiot(lowByte(address));
}

Byte JuniorBoard::readRiot(Byte offset) {
    if (Mos6532::isPortAData(offset)) {
        terminal_.sample(now_);
        panel_.noteRead();
    } else if (Mos6532::isPortBData(offset)) {
        // Printing reads this port too, but only a reader of tapes switches on the relay.
        const bool playing = (riot_.portB().driven() & junior::playRelayPin) == 0;
        riot_.setInputB(tapeInput(playing ? deck_.sampleLowTone(now_) : deck_.lowTone(now_)));
    }
    riot_.setInputA(inputA());
    return riot_.read(offset, now_);
}

/// The terminal and the tape change their lines without telling the chip.
Byte JuniorBoard::peekRiot(Byte offset) const {
    if (Mos6532::isPortAData(offset)) {
        return riot_.portA().driven() & inputA();
    }
    if (Mos6532::isPortBData(offset)) {
        IoPort port = riot_.portB();
        port.outside = tapeInput(deck_.lowTone(now_));
        return port.latchedPins();
    }
    return riot_.peek(offset, now_);
}

Byte JuniorBoard::inputA() const {
    return lowByte(panel_.columns() & (terminal_.level(now_) ? 0xFF : ~junior::serialInPin));
}

void JuniorBoard::followPorts() {
    // A key pulls a pin low only while a row is selected, and then no digit is lit.
    panel_.drive(riot_.portB().driven(), lowByte(~riot_.portA().driven()), now_);
    riot_.setInputA(inputA());
}

void JuniorBoard::driveOutputs() {
    followPorts();
    const Byte pins = riot_.portB().driven();
    terminal_.drive((pins & junior::serialOutPin) != 0, now_);
    deck_.drive((pins & junior::tapePin) != 0, now_);
}

} // namespace hexbench
