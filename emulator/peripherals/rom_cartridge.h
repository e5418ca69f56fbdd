#pragma once

#include "emulator/state/state_archive.h"

namespace hexbench {

/// The HX-20's ROM cartridge: a ROM between an address counter and a shift register.
class RomCartridge {
public:
    static constexpr std::size_t largest = 0x8000;

    struct Pins {
        bool power = false;
        bool counterClear =
            false; ///< The manual says that low clears, but Epson's slave clears with a high pulse.
        bool registerRuns = false; ///< Low clears the shift register.
        bool shift = false;        ///< Low makes the clock load a byte. A falling edge counts the address up.
        bool clock = false;        ///< Acts as it rises.
    };

    /// The ROM is the smallest that holds `image`, and repeats through the counter's range.
    void insert(std::vector<Byte> image);
    void drive(const Pins& pins);
    /// The register's top bit.
    bool output() const { return (register_ & 0x80) != 0; }

    const std::vector<Byte>& image() const { return image_; }
    Word address() const { return address_; }
    bool powered() const { return powered_; }

    void transferState(StateArchive& archive);

private:
    Byte addressedByte() const;

    std::vector<Byte> image_;
    Word address_ = 0;
    Byte register_ = 0;
    bool powered_ = false;
    bool shift_ = false;
    bool clock_ = false;
};

} // namespace hexbench
