#include "emulator/peripherals/rom_cartridge.h"

#include <bit>

namespace hexbench {

void RomCartridge::insert(std::vector<Byte> image) {
    image_ = std::move(image);
    image_.resize(std::min(image_.size(), largest));
}

Byte RomCartridge::addressedByte() const {
    constexpr std::size_t smallest = 0x800;
    const std::size_t index = address_ % std::bit_ceil(std::max(image_.size(), smallest));
    if (!powered_) {
        return 0x00; // The data lines are pulled down.
    }
    return index < image_.size() ? image_[index] : 0xFF;
}

void RomCartridge::drive(const Pins& pins) {
    powered_ = pins.power;
    if (pins.clock && !clock_) {
        register_ = pins.shift ? lowByte(register_ << 1) : addressedByte();
    }
    if (shift_ && !pins.shift) {
        ++address_;
    }
    shift_ = pins.shift;
    clock_ = pins.clock;
    address_ = pins.counterClear ? 0 : address_;
    register_ = pins.registerRuns ? register_ : 0;
}

void RomCartridge::transferState(StateArchive& archive) {
    archive(address_, register_, powered_, shift_, clock_);
    archive.sequence(image_, largest);
}

} // namespace hexbench
