#pragma once

#include "core/base/program.h"

#include <span>

namespace hexbench::formats {

// The HX-20's binary load module, which SAVEM writes: records of count, address, data and a checksum that
// brings the sum to 0. The last has the count 0, and its address is the entry point.

enum class ModuleLikeness : std::uint8_t {
    None,
    Damaged, ///< It starts with sound records.
    Whole,
};

/// A load module has no signature; only its checksums tell it from a raw binary.
ModuleLikeness likenessToLoadModule(std::span<const Byte> bytes);

Build readLoadModule(std::span<const Byte> bytes, const std::string& fileName);
std::vector<Byte> writeLoadModule(const Program& program);

/// Without what follows the end record. A tape's last block is filled out with the remains of the one before.
std::vector<Byte> withoutBlockFill(std::span<const Byte> bytes);
/// The records that are left whole in a module of which stretches are lost.
std::vector<Byte> soundRecordsOf(std::span<const Byte> bytes);

} // namespace hexbench::formats
