#pragma once

#include "core/base/types.h"

#include <array>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace hexbench {

/// A CP/M file name: eight characters and a type of three, filled out with spaces, and without the top bits,
/// which hold attributes.
struct DiskName {
    static constexpr std::size_t stemSize = 8;
    static constexpr std::size_t size = 11;

    std::array<Byte, size> bytes{};

    /// From the first 11 of `field`.
    static DiskName in(std::span<const Byte> field);
    /// From "game.bas" or "GAME", in capitals. None unless it fits and has only name characters.
    static std::optional<DiskName> parse(std::string_view text);

    /// Whether a directory may hold it: printable, not blank, and with no `?`.
    bool isSound() const;
    /// `?` in `pattern` stands for any character.
    bool matches(const DiskName& pattern) const;
    /// As in "GAME.BAS", in printable ASCII whatever the bytes are.
    std::string text() const;
    /// A name with no meaning to any host: no folder, dot or device. Two names may give the same.
    std::string hostName() const;

    bool operator==(const DiskName&) const = default;
    bool operator<(const DiskName& other) const { return bytes < other.bytes; }
};

} // namespace hexbench
