#pragma once

#include "emulator/machines/machine.h"

namespace hexbench::hx20 {

inline constexpr AddressRange builtInRam{0x0000, 0x3FFF};
inline constexpr AddressRange expansionSlot{0x4000, 0x7FFF};
inline constexpr AddressRange optionSocket{0x6000, 0x7FFF};
inline constexpr AddressRange bankedRom{0x8000, 0xBFFF};

/// What a read gives where nothing answers.
inline constexpr Byte openBus = 0xFF;

enum class Bank : std::uint8_t { BuiltIn, Expansion };

/// The RAM and ROM chips on the master's bus. RAM starts as zeros. A ROM in the option socket hides the
/// expansion RAM at its addresses.
class Memory {
public:
    Memory(const Image& firmware, const MachineOptions& options);

    Byte read(Address address) const { return bytes_[address]; }
    void write(Address address, Byte value) {
        if (isRam_[address]) {
            bytes_[address] = value;
        }
    }
    bool isRam(Address address) const { return isRam_[address]; }

    /// Does nothing without the expansion unit.
    void selectBank(Bank bank);

    void transferState(StateArchive& archive);

private:
    void placeRom(Address start, std::span<const Byte> rom);

    std::array<Byte, addressSpaceSize> bytes_{};
    AddressSet isRam_;
    std::vector<AddressRange> ram_{builtInRam};
    std::vector<Byte> otherBank_; ///< The one that is not in `bytes_`.
    Bank bank_ = Bank::BuiltIn;
};

} // namespace hexbench::hx20
