#include "emulator/machines/hx20/memory.h"

#include <algorithm>

namespace hexbench::hx20 {

Memory::Memory(const Image& firmware, const MachineOptions& options) {
    bytes_.fill(openBus);
    for (const AddressRange& wanted : options.expansionRam) {
        const AddressRange fitted{std::max(wanted.first, expansionSlot.first),
                                  std::min(wanted.last, expansionSlot.last)};
        if (fitted.first <= fitted.last) {
            ram_.push_back(fitted);
        }
    }
    if (options.expansionUnit) {
        ram_.push_back(expansionSlot);
        otherBank_ = *options.expansionUnit;
        otherBank_.resize(bankedRom.size(), openBus);
    }
    for (const AddressRange& range : ram_) {
        for (std::size_t address = range.first; address <= range.last; ++address) {
            bytes_[address] = 0;
            isRam_[address] = true;
        }
    }
    for (const std::vector<Segment>& roms : {firmware.segments(), options.roms}) {
        for (const Segment& rom : roms) {
            placeRom(rom.start, rom.bytes);
        }
    }
    placeRom(optionSocket.first,
             std::span(options.optionRom).first(std::min(options.optionRom.size(), optionSocket.size())));
}

void Memory::selectBank(Bank bank) {
    if (bank != bank_ && !otherBank_.empty()) {
        std::swap_ranges(otherBank_.begin(), otherBank_.end(), &bytes_[bankedRom.first]);
        bank_ = bank;
    }
}

void Memory::transferState(StateArchive& archive) {
    for (const AddressRange& range : ram_) {
        archive.memory(std::span(bytes_).subspan(range.first, range.size()));
    }
    Bank bank = bank_;
    archive.bounded(bank, Bank::Expansion);
    selectBank(bank);
}

void Memory::placeRom(Address start, std::span<const Byte> rom) {
    for (std::size_t offset = 0; offset < std::min(rom.size(), addressSpaceSize - start); ++offset) {
        bytes_[start + offset] = rom[offset];
        isRam_[start + offset] = false;
    }
}

} // namespace hexbench::hx20
