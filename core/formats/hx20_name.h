#pragma once

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/base/types.h"

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace hexbench {

/// What BASIC notes in a file's type, after the extension.
enum class Hx20FileKind : std::uint8_t { Basic, BasicText, Data, Text, MachineCode, Other };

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

    /// From "game" or "game.bas", in capitals. None where BASIC could not name the file.
    static std::optional<Hx20Name> parse(std::string_view text);

    Hx20FileKind kind() const;
    Hx20Name as(Hx20FileKind kind) const;
    /// As in "GAME" or "GAME.BAS", in printable ASCII whatever the bytes are.
    std::string text() const;
    bool operator==(const Hx20Name&) const = default;
};

MessageId kindName(Hx20FileKind kind);
bool isHx20NameCharacter(char letter);
Message badHx20Name(const std::string& text);

/// Leaves the files whose name is `text` in any letter case, or if there are none, is so but for an
/// extension.
template <typename File>
void keepNamed(std::vector<File>& files, std::string_view text) {
    const auto isExact = [text](const File& file) { return equalIgnoringCase(file.name.text(), text); };
    const bool anyExact = std::any_of(files.begin(), files.end(), isExact);
    std::erase_if(files, [&](const File& file) {
        return anyExact ? !isExact(file) : !equalIgnoringCase(Hx20Name{file.name.name}.text(), text);
    });
}

/// `bytes` without trailing spaces, with `?` for each that is not printable ASCII.
std::string printableField(std::span<const Byte> bytes);
/// Appends `text`, cut or filled out with spaces to `size` bytes.
void appendField(std::vector<Byte>& bytes, std::string_view text, std::size_t size);
void appendName(std::vector<Byte>& bytes, const Hx20Name& name);

} // namespace hexbench
