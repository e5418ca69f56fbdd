#pragma once

#include "core/base/diagnostic.h"
#include "core/formats/hx20_name.h"

#include <optional>

// The HX-20's ROM cartridge (Software Reference Manual, chapter 8). It starts with a directory of 32-byte
// entries: name, type, start and end + 1 as four hex digits each, and date. FF in place of a name ends it.
namespace hexbench {

inline constexpr std::size_t smallestCartridge = 0x800;
inline constexpr std::size_t largestCartridge = 0x8000;
inline constexpr std::size_t mostCartridgeFiles = 31;

/// A file for an HX-20's cartridge or tape.
struct NamedFile {
    Hx20Name name;
    std::vector<Byte> bytes;
    std::string date = "000000"; ///< MMDDYY

    bool operator==(const NamedFile&) const = default;
};

struct CartridgeEntry : NamedFile {
    std::size_t number = 0;        ///< Its place in the directory, from 0.
    std::optional<Address> start;  ///< None if the addresses are unreadable.
    std::optional<Message> damage; ///< Names the entry. The bytes are those that can be read.
};

/// That of a ROM from the 2716 to the 27256.
constexpr bool isCartridgeSize(std::size_t size) {
    return size >= smallestCartridge && size <= largestCartridge && (size & (size - 1)) == 0;
}

/// An image of `size` bytes, or else the smallest that holds `files`. Unused bytes are FF.
Result<std::vector<Byte>> buildCartridge(std::span<const NamedFile> files, const std::string& fileName,
                                         std::optional<std::size_t> size = {});

/// All but the deleted entries. Fails if there are entries and none of them makes sense.
Result<std::vector<CartridgeEntry>> readCartridge(std::span<const Byte> image, const std::string& fileName);

} // namespace hexbench
