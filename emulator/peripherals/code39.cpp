#include "emulator/peripherals/code39.h"

#include "core/base/text.h"

#include <array>

namespace hexbench {
namespace {

/// In each ten the bars count alike, and the one wide space tells the tens apart.
constexpr std::string_view withWideBars = "UVWXYZ-. *1234567890ABCDEFGHIJKLMNOPQRST";
/// These have no wide bar, and one narrow space.
constexpr std::string_view withNarrowBars = "%+/$";
/// Two of five, with the first bar in bit 0.
constexpr std::array<Byte, 10> wideBars{0x11, 0x12, 0x03, 0x14, 0x05, 0x06, 0x18, 0x09, 0x0A, 0x0C};

bool appendCharacter(char character, std::vector<Byte>& widths) {
    unsigned bars = 0;
    unsigned spaces = 0;
    if (const std::size_t index = withWideBars.find(character); index != std::string_view::npos) {
        bars = wideBars[index % wideBars.size()];
        spaces = 1U << index / wideBars.size();
    } else if (const std::size_t narrow = withNarrowBars.find(character); narrow != std::string_view::npos) {
        spaces = 0x0FU & ~(1U << narrow);
    } else {
        return false;
    }
    // The fifth space is the gap before the next character.
    for (int element = 0; element < 5; ++element) {
        widths.push_back((bars >> element & 1) != 0 ? 3 : 1);
        widths.push_back((spaces >> element & 1) != 0 ? 3 : 1);
    }
    return true;
}

} // namespace

Result<std::vector<Byte>> code39Pattern(std::string_view text) {
    const bool framed = text.size() >= 2 && text.front() == '*' && text.back() == '*';
    const std::string capitals = upperCase(framed ? text.substr(1, text.size() - 2) : text);
    const auto refuse = [framed](std::size_t index, Message message) {
        return Diagnostic{
            Severity::Error, {{}, 1, static_cast<int>(index) + (framed ? 2 : 1)}, std::move(message)};
    };
    if (capitals.size() > longestCode39) {
        return refuse(longestCode39, {TRANSLATABLE("Code39", "a label holds at most %1 characters"),
                                      {std::to_string(longestCode39)}});
    }
    std::vector<Byte> widths;
    appendCharacter('*', widths);
    for (std::size_t index = 0; index < capitals.size(); ++index) {
        if (capitals[index] == '*' || !appendCharacter(capitals[index], widths)) {
            return refuse(index,
                          {TRANSLATABLE("Code39", "Code 39 has only letters, digits, the space and %1"),
                           {"- . $ / + %"}});
        }
    }
    appendCharacter('*', widths);
    widths.pop_back();
    return widths;
}

} // namespace hexbench
