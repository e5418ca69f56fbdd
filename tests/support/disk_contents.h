#pragma once

#include "core/formats/disk_image.h"

#include <algorithm>
#include <random>

namespace hexbench::test {

/// `text` fits 8.3.
inline DiskName diskName(std::string_view text) {
    return DiskName::parse(text).value();
}

/// The same bytes for the same size, and no two records alike.
inline std::vector<Byte> diskNoise(std::size_t size) {
    std::minstd_rand random(static_cast<unsigned>(size) + 1);
    std::vector<Byte> bytes(size);
    std::generate(bytes.begin(), bytes.end(), [&random] { return highByte(random()); });
    return bytes;
}

/// The file exists.
inline std::vector<Byte> diskContent(const DiskImage& disk, std::string_view name) {
    return disk.read(disk.find(diskName(name)).value());
}

/// The names with a space after each, and a `!` after those of damaged files.
inline std::string diskListing(const DiskImage& disk) {
    std::string names;
    for (const DiskFile& file : disk.files()) {
        names += file.name.text() + (file.damage ? "! " : " ");
    }
    return names;
}

} // namespace hexbench::test
