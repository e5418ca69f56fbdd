#pragma once

#include "core/base/program.h"

#include <span>

namespace hexbench::formats {

// What every format made of records has in common.

unsigned byteSum(std::span<const Byte> bytes);

/// The written stretches, cut into pieces of at most `size` bytes.
std::vector<Segment> piecesOf(const Image& image, std::size_t size);

/// `count`, the address with its high byte first, then `data`.
std::vector<Byte> recordBody(std::size_t count, Address address, std::span<const Byte> data = {});

/// The entry point for a file to name, or 0 where its lowest address will do.
Address entryToName(const Program& program);

/// End records have no way to leave the entry point out, so 0 stands for none.
std::optional<Address> namedEntry(Address field);

/// The first address at which `bytes` differ from what `image` already holds.
std::optional<Address> firstConflict(const Image& image, Address start, std::span<const Byte> bytes);

} // namespace hexbench::formats
