#include "core/base/image.h"

#include <algorithm>

namespace hexbench {

void Image::write(Address start, std::span<const Byte> bytes) {
    for (const Byte byte : bytes) {
        write(start++, byte);
    }
}

std::span<const Byte> Image::bytes(Address start, std::size_t count) const {
    return {bytes_.data() + start, std::min(count, addressSpaceSize - start)};
}

std::optional<AddressRange> Image::extent() const {
    if (empty()) {
        return std::nullopt;
    }
    AddressRange range{0x0000, 0xFFFF};
    while (!contains(range.first)) {
        ++range.first;
    }
    while (!contains(range.last)) {
        --range.last;
    }
    return range;
}

std::vector<Segment> Image::segments() const {
    std::vector<Segment> result;
    for (std::size_t address = 0; address < addressSpaceSize; ++address) {
        if (!written_[address]) {
            continue;
        }
        if (address == 0 || !written_[address - 1]) {
            result.push_back({lowWord(address), {}});
        }
        result.back().bytes.push_back(bytes_[address]);
    }
    return result;
}

} // namespace hexbench
