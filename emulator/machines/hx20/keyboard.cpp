#include "emulator/machines/hx20/keyboard.h"

namespace hexbench::hx20 {
namespace {

/// A key with its number in the Software Reference Manual's table 2.2.
struct MatrixKey {
    Byte number;
    KeyDescription description;
};

const std::vector<MatrixKey>& matrixKeys() {
    static const std::vector<MatrixKey> keys = [] {
        constexpr std::string_view plain = R"(0123456789:;,-./@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]\)";
        constexpr std::string_view shifted = R"(_!"#$%&'()*+<=>?^abcdefghijklmnopqrstuvwxyz{}|)";
        std::vector<MatrixKey> all{
            {0x2E, {"RIGHT"}},
            {0x2F, {"LEFT"}},
            {0x30, {"RETURN"}},
            {0x31, {"SPACE", ' ', ' '}},
            {0x32, {"TAB"}},
            {0x35, {"NUM"}},
            {0x36, {"GRPH"}},
            {0x37, {"CAPS"}},
            {0x38, {"CLEAR"}},
            {0x39, {"SCRN"}},
            {0x3A, {"BREAK"}},
            {0x3B, {"PAUSE"}},
            {0x3C, {"DEL"}},
            {0x3D, {"MENU"}},
            {0x40, {"PF1"}},
            {0x41, {"PF2"}},
            {0x42, {"PF3"}},
            {0x43, {"PF4"}},
            {0x44, {"PF5"}},
            {0x45, {"FEED"}},
            {0x4D, {.name = "SHIFT", .kind = KeyKind::Shift}},
            {0x4E, {.name = "CTRL", .kind = KeyKind::Control}},
        };
        for (std::size_t number = 0; number < plain.size(); ++number) {
            all.push_back({lowByte(number), {plain.substr(number, 1), plain[number], shifted[number]}});
        }
        const auto addSwitch = [&all](Byte number, std::string_view name, bool on) {
            all.push_back({number, {.name = name, .kind = KeyKind::Switch, .startsOn = on}});
        };
        addSwitch(0x48, "DIP1", true);
        addSwitch(0x49, "DIP2", true);
        addSwitch(0x4A, "DIP3", true);
        addSwitch(0x4B, "DIP4", false);
        addSwitch(0x4F, "PRINTER", true);
        return all;
    }();
    return keys;
}

constexpr std::array<std::string_view, startingPositions.size()> switchNames{"POWER", "LOWBATT", "DSR", "CTS",
                                                                             "CD"};

} // namespace

std::vector<KeyDescription> keyDescriptions() {
    std::vector<KeyDescription> descriptions;
    for (const MatrixKey& key : matrixKeys()) {
        descriptions.push_back(key.description);
    }
    for (std::size_t index = 0; index < switchNames.size(); ++index) {
        descriptions.push_back({.name = switchNames.at(index),
                                .kind = KeyKind::Switch,
                                .startsOn = startingPositions.at(index)});
    }
    return descriptions;
}

std::optional<Switch> switchOf(KeyId key) {
    const std::size_t index = static_cast<std::size_t>(key) - matrixKeys().size();
    return index < switchNames.size() ? std::optional(static_cast<Switch>(index)) : std::nullopt;
}

Keyboard::Keyboard() {
    for (std::size_t index = 0; index < matrixKeys().size(); ++index) {
        if (matrixKeys()[index].description.startsOn) {
            setKey(static_cast<KeyId>(index), true);
        }
    }
}

void Keyboard::setKey(KeyId key, bool down) {
    const auto index = static_cast<std::size_t>(key);
    if (index >= matrixKeys().size()) {
        return;
    }
    // The numbers run along each line for D0 to D7, and then across the lines for D8 and for D9.
    const unsigned number = matrixKeys()[index].number;
    const bool acrossLines = number >= 0x40;
    Word& line = closed_[acrossLines ? number % 8 : number / 8];
    const unsigned contact = 1U << (acrossLines ? number / 8 : number % 8);
    line = lowWord(down ? line | contact : line & ~contact);
    settle();
}

void Keyboard::selectLines(Byte lines) {
    lines_ = lines;
    settle();
}

void Keyboard::transferState(StateArchive& archive) {
    archive(closed_, lines_);
    settle();
}

// The keys have no diodes, so a low return pulls down every line that a key joins it to: 1, 8 and 9 together
// read as 0 too. The contacts on D9 stay closed for long, and must be kept from doing that.
void Keyboard::settle() {
    pulledLow_ = 0;
    Word before = 0;
    do {
        before = pulledLow_;
        for (std::size_t line = 0; line < closed_.size(); ++line) {
            if ((lines_ >> line & 1) == 0) {
                pulledLow_ |= closed_[line];
            } else if ((closed_[line] & pulledLow_ & keyReturns) != 0) {
                pulledLow_ = lowWord(pulledLow_ | (closed_[line] & keyReturns));
            }
        }
    } while (pulledLow_ != before);
}

} // namespace hexbench::hx20
