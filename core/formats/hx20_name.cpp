#include "core/formats/hx20_name.h"

#include <algorithm>

namespace hexbench {
namespace {

/// BASIC keeps its own marks in the rest of the type.
constexpr std::size_t extensionSize = 3;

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

std::string Hx20Name::text() const {
    const std::string extension = printableField(std::span(type).first(extensionSize));
    return printableField(name) + (extension.empty() ? "" : '.' + extension);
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
