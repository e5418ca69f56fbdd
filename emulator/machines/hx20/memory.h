#pragma once

#include "emulator/machines/machine.h"

namespace hexbench::hx20 {

inline constexpr AddressRange builtInRam{0x0000, 0x3FFF};
inline constexpr AddressRange expansionSlot{0x4000, 0x7FFF};

/// What a read gives where nothing answers.
inline constexpr Byte openBus = 0xFF;

/// The RAM and ROM chips on the master's bus. RAM starts as zeros. Expansion RAM hides a ROM in the option
/// socket at $6000.
class Memory {
public:
    Memory(const Image& firmware, const MachineOptions& options);

    Byte read(Address address) const { return bytes_[address]; }
    void write(Address address, Byte value) {
        if (isRam_[address]) {
            bytes_[address] = value;
        }
    }

    void transferState(StateArchive& archive);

private:
    void placeRom(const Segment& rom);

    std::array<Byte, addressSpaceSize> bytes_{};
    AddressSet isRam_;
    std::vector<AddressRange> ram_{builtInRam};
};

} // namespace hexbench::hx20
