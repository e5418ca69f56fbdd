#include "emulator/machines/junior/junior_board.h"

#include <algorithm>

namespace hexbench {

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
    case Chip::Expansion: expansion_[address - junior::expansionSlot.first] = value; break;
    case Chip::Riot:
        riot_.write(lowByte(address), value, now_);
        followPorts();
        break;
    case Chip::Rom:
    case Chip::None: break;
    }
}

void JuniorBoard::setMatrixKey(std::size_t code, bool down) {
    constexpr unsigned firstColumn = 0x40;
    const unsigned column = firstColumn >> code % junior::keyColumns;
    Byte& row = pressed_.at(code / junior::keyColumns);
    row = lowByte(down ? row | column : row & ~column);
    followPorts();
}

void JuniorBoard::reset() {
    riot_.reset();
    followPorts();
    keypadScans_ = 0;
}

void JuniorBoard::transferState(StateArchive& archive) {
    archive(now_, ram_, riot_, leds_, pressed_, keypadScans_);
    archive.memory(expansion_);
}

void JuniorBoard::decodeAddresses(std::span<const AddressRange> expansionRam) {
    chips_.assign(addressSpaceSize, Chip::None);
    const auto select = [this](std::size_t base, AddressRange range, Chip chip) {
        std::fill_n(&chips_[base + range.first], range.size(), chip);
    };
    for (std::size_t repeat = 0; repeat < addressSpaceSize; repeat += junior::decodedLines + 1) {
        select(repeat, junior::ram, Chip::Ram);
        select(repeat, junior::riot, Chip::Riot);
        select(repeat, junior::monitorRom, Chip::Rom);
    }
    for (const AddressRange& wanted : expansionRam) {
        const AddressRange fitted{std::max(wanted.first, junior::expansionSlot.first),
                                  std::min(wanted.last, junior::expansionSlot.last)};
        if (fitted.first <= fitted.last) {
            select(0, fitted, Chip::Expansion);
            const AddressRange needed{junior::expansionSlot.first, fitted.last};
            expansion_.resize(std::max(expansion_.size(), needed.size()));
        }
    }
}

void JuniorBoard::program(const Segment& segment) {
    Address address = segment.start;
    for (const Byte value : segment.bytes) {
        if (junior::monitorRom.contains(address)) {
            rom_[address - junior::monitorRom.first] = value;
        }
        ++address;
    }
}

Byte JuniorBoard::readRiot(Byte offset) {
    if (Mos6532::isPortAData(offset) && decoderOutput() == junior::keyRows - 1 && keypadScans_ < 0xFF) {
        ++keypadScans_;
    }
    return riot_.read(offset, now_);
}

/// The decoder has ten outputs; inputs 10 to 15 select none of them.
std::size_t JuniorBoard::decoderOutput() const {
    return riot_.portB().pins() >> 1 & 0x0F;
}

void JuniorBoard::followPorts() {
    constexpr std::size_t firstDigitOutput = 4;
    const std::size_t output = decoderOutput();
    riot_.setInputA(lowByte(output < junior::keyRows ? ~pressed_[output] : 0xFF));
    const std::size_t digit = output >= firstDigitOutput ? output - firstDigitOutput : LedDisplay::digitCount;
    leds_.drive(digit, lowByte(~riot_.portA().pins()), now_);
}

} // namespace hexbench
