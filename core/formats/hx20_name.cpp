#include "core/formats/hx20_name.h"

#include <algorithm>

namespace hexbench {
namespace {

/// BASIC keeps its own marks in the rest of the type.
constexpr std::size_t extensionSize = 3;

struct KindMarks {
    Byte content = 0;
    Byte ascii = 0;
    MessageId name;
};

/// In the order of the enum.
constexpr std::array<KindMarks, 6> kindMarks{{
    {0x00, 0x00, TRANSLATABLE("Formats", "BASIC program")},
    {0x00, 0xFF, TRANSLATABLE("Formats", "BASIC program as text")},
    {0x01, 0x00, TRANSLATABLE("Formats", "data")},
    {0x01, 0xFF, TRANSLATABLE("Formats", "text")},
    {0x02, 0x00, TRANSLATABLE("Formats", "machine code")},
    {' ', ' ', TRANSLATABLE("Formats", "unknown kind")},
}};

} // namespace

Hx20Name Hx20Name::of(std::string_view name, std::string_view type) {
    std::vector<Byte> bytes;
    appendField(bytes, name, blank.size());
    appendField(bytes, type, blank.size());
    return in(bytes);
}

Hx20Name Hx20Name::in(std::span<const Byte> bytes) {
    Hx20Name result;
    std::copy_n(bytes.begin(), blank.size(), result.name.begin());
    std::copy_n(bytes.subspan(blank.size()).begin(), blank.size(), result.type.begin());
    return result;
}

std::optional<Hx20Name> Hx20Name::parse(std::string_view text) {
    const std::size_t dot = std::min(text.find('.'), text.size());
    const std::string_view stem = text.substr(0, dot);
    const std::string_view extension = text.substr(std::min(dot + 1, text.size()));
    const auto fits = [](std::string_view field, std::size_t size) {
        return field.size() <= size && std::all_of(field.begin(), field.end(), isHx20NameCharacter);
    };
    if (stem.empty() || !fits(stem, blank.size()) || !fits(extension, extensionSize)) {
        return std::nullopt;
    }
    return of(upperCase(stem), upperCase(extension));
}

Hx20FileKind Hx20Name::kind() const {
    for (std::size_t index = 0; index < kindMarks.size(); ++index) {
        if (type[extensionSize] == kindMarks[index].content &&
            type[extensionSize + 1] == kindMarks[index].ascii) {
            return static_cast<Hx20FileKind>(index);
        }
    }
    return Hx20FileKind::Other;
}

Hx20Name Hx20Name::as(Hx20FileKind kind) const {
    const KindMarks& marks = kindMarks[static_cast<std::size_t>(kind)];
    return {name, {type[0], type[1], type[2], marks.content, marks.ascii}};
}

std::string Hx20Name::text() const {
    const std::string extension = printableField(std::span(type).first(extensionSize));
    return printableField(name) + (extension.empty() ? "" : '.' + extension);
}

MessageId kindName(Hx20FileKind kind) {
    return kindMarks[static_cast<std::size_t>(kind)].name;
}

bool isHx20NameCharacter(char letter) {
    return letter > ' ' && letter <= '~' &&
           std::string_view("\"(),.*:?/\\").find(letter) == std::string_view::npos;
}

Message badHx20Name(const std::string& text) {
    return {TRANSLATABLE("Formats", "\"%1\" cannot name a file on the HX-20; use up to eight letters and "
                                    "digits, and perhaps a dot and up to three more"),
            {text}};
}

std::string printableField(std::span<const Byte> bytes) {
    std::string text;
    for (const Byte byte : bytes) {
        text += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '?';
    }
    return text.erase(text.find_last_not_of(' ') + 1);
}

void appendField(std::vector<Byte>& bytes, std::string_view text, std::size_t size) {
    for (std::size_t index = 0; index < size; ++index) {
        bytes.push_back(lowByte(index < text.size() ? text[index] : ' '));
    }
}

void appendName(std::vector<Byte>& bytes, const Hx20Name& name) {
    for (const Hx20Name::Field& field : {name.name, name.type}) {
        for (const Byte byte : field) {
            bytes.push_back(byte);
        }
    }
}

} // namespace hexbench
