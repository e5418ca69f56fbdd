#pragma once

#include "core/base/types.h"

#include <bitset>
#include <optional>
#include <span>
#include <vector>

namespace hexbench {

/// Bytes that follow each other in memory.
struct Segment {
    Address start = 0;
    std::vector<Byte> bytes;

    bool operator==(const Segment&) const = default;
};

/// The bytes that a program places in the 64 KB address space. It knows which addresses were written.
class Image {
public:
    void write(Address address, Byte value) {
        bytes_[address] = value;
        written_[address] = true;
    }
    /// Addresses wrap at $FFFF; callers that must refuse that check first.
    void write(Address start, std::span<const Byte> bytes);

    bool contains(Address address) const { return written_[address]; }
    /// 0 where nothing was written.
    Byte at(Address address) const { return bytes_[address]; }
    /// `count` bytes from `start`, cut off at the end of the address space.
    std::span<const Byte> bytes(Address start, std::size_t count) const;

    bool empty() const { return written_.none(); }
    /// The number of addresses written.
    std::size_t size() const { return written_.count(); }
    /// From the lowest to the highest address written.
    std::optional<AddressRange> extent() const;
    /// The written stretches, in order of address.
    std::vector<Segment> segments() const;

    bool operator==(const Image&) const = default;

private:
    std::vector<Byte> bytes_ = std::vector<Byte>(addressSpaceSize);
    std::bitset<addressSpaceSize> written_;
};

} // namespace hexbench
