#include "emulator/machines/hx20/memory.h"

#include <algorithm>

namespace hexbench::hx20 {

Memory::Memory(const Image& firmware, const MachineOptions& options) {
    bytes_.fill(openBus);
    for (const Segment& rom : firmware.segments()) {
        placeRom(rom);
    }
    for (const Segment& rom : options.roms) {
        placeRom(rom);
    }
    for (const AddressRange& wanted : options.expansionRam) {
        const AddressRange fitted{std::max(wanted.first, expansionSlot.first),
                                  std::min(wanted.last, expansionSlot.last)};
        if (fitted.first <= fitted.last) {
            ram_.push_back(fitted);
        }
    }
    for (const AddressRange& range : ram_) {
        for (std::size_t address = range.first; address <= range.last; ++address) {
            bytes_[address] = 0;
            isRam_[address] = true;
        }
    }
}

void Memory::transferState(StateArchive& archive) {
    for (const AddressRange& range : ram_) {
        archive.memory(std::span(bytes_).subspan(range.first, range.size()));
    }
}

void Memory::placeRom(const Segment& rom) {
    std::copy_n(rom.bytes.begin(), std::min(rom.bytes.size(), addressSpaceSize - rom.start),
                &bytes_[rom.start]);
}

} // namespace hexbench::hx20
