#pragma once

#include "core/base/types.h"

#include <array>
#include <span>
#include <string>
#include <vector>

namespace hexbench {

/// A file's name as the HX-20 stores it on a tape and in a cartridge: a name and a type of eight bytes each,
/// filled out with spaces.
struct Hx20Name {
    using Field = std::array<Byte, 8>;
    static constexpr Field blank{' ', ' ', ' ', ' ', ' ', ' ', ' ', ' '};

    Field name = blank;
    Field type = blank;

    /// `name` and `type` are cut or filled out to eight bytes.
    static Hx20Name of(std::string_view name, std::string_view type = {});
    /// From the first 16 of `bytes`.
    static Hx20Name in(std::span<const Byte> bytes);

    /// As in "GAME" or "GAME.BAS", in printable ASCII whatever the bytes are.
    std::string text() const;
    bool operator==(const Hx20Name&) const = default;
};

/// `bytes` without trailing spaces, with `?` for each that is not printable ASCII.
std::string printableField(std::span<const Byte> bytes);
/// Appends `text`, cut or filled out with spaces to `size` bytes.
void appendField(std::vector<Byte>& bytes, std::string_view text, std::size_t size);
void appendName(std::vector<Byte>& bytes, const Hx20Name& name);

} // namespace hexbench
