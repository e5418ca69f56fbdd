#include "emulator/machines/hx20/hx20_face.h"

namespace hexbench {
namespace {

// The case is 290 by 215 mm. The LCD is drawn much larger than it is, so that it can be read in a dock.
// The switches, which lie on the sides and underneath, are drawn in a row below the keys.

constexpr Rgb shell{0xD9D4C5};
constexpr Rgb silver{0xB9B7B0};
constexpr Rgb well{0x2B2724};
constexpr Rgb typingKey{0x4B443F};
constexpr Rgb modeKey{0x7A7269};
constexpr Rgb redKey{0xB5432F};
constexpr Rgb keyPrint{0xF4F0E6};
constexpr Rgb casePrint{0x35312D};

constexpr double keyPitch = 18.6;
constexpr double keySize = 17.4;

std::vector<Plate> hx20Plates() {
    return {
        {{0, 0, 290, 226}, Rgb{0x9E998B}, 6},
        {{1, 0.6, 288, 223.6}, shell, 5.4},
        {{4, 4, 282, 78}, silver, 3},
        // The microprinter, with its paper.
        {{7, 7, 50, 72}, Rgb{0xA6A49D}, 2},
        {{11, 39, 42, 7}, well, 1},
        {{14, 11, 36, 31}, Rgb{0xFBFAF5}, 0.4},
        {{10, 44, 44, 2.4}, Rgb{0x6E6D69}, 0.6},
        // The LCD's frame.
        {{60, 7, 170, 72}, well, 2.5},
        {{66, 9, 34, 11}, well, 0, "EPSON", keyPrint, 8},
        {{194, 9, 30, 11}, well, 0, "HX-20", Rgb{0xC9C4B8}, 7},
        // The cover of the plug-in bay.
        {{233, 7, 50, 72}, Rgb{0xA6A49D}, 2},
        {{4, 108, 282, 100}, well, 3},
        {{4, 209.5, 282, 12.5}, typingKey, 3},
    };
}

std::vector<Plate> microcassettePlates() {
    return {
        {{236, 18, 44, 36}, Rgb{0x3A3734}, 2},
        {{240, 28, 36, 16}, Rgb{0x1B1A19}, 8},
        {{243, 31, 10, 10}, Rgb{0xD5D2CA}, 5},
        {{263, 31, 10, 10}, Rgb{0xD5D2CA}, 5},
        {{246, 34, 4, 4}, Rgb{0x1B1A19}, 2},
        {{266, 34, 4, 4}, Rgb{0x1B1A19}, 2},
        {{234, 60, 48, 10}, Rgb{0xA6A49D}, 0, "MICROCASSETTE", casePrint, 5},
    };
}

std::vector<Plate> cartridgePlates() {
    return {
        {{236, 18, 44, 36}, Rgb{0x3A3734}, 2},
        {{241, 27, 34, 18}, Rgb{0x1B1A19}, 1, "ROM", keyPrint, 8},
        {{234, 60, 48, 10}, Rgb{0xA6A49D}, 0, "CARTRIDGE", casePrint, 5},
    };
}

void addSwitches(std::vector<KeyCap>& caps) {
    double x = 5;
    const auto add = [&](std::string_view key, std::string_view legend, double width) {
        caps.push_back({key, {x, 211.2, width, 9}, legend, {}, shell, keyPrint});
        x += width;
    };
    add("POWER", "POWER", 48);
    add("PRINTER", "PRINTER", 53);
    add("LOWBATT", "LOWBATT", 55);
    add("DIP1", "DIP 1", 41);
    add("DIP2", "2", 27);
    add("DIP3", "3", 27);
    add("DIP4", "4", 27);
}

/// Lays keys side by side.
class KeyRow {
public:
    KeyRow(std::vector<KeyCap>& caps, double x, double y) : caps_(caps), x_(x), y_(y) {}

    /// One key for each character of `plain`; a space in `shifted` leaves its upper legend off.
    KeyRow& characters(std::string_view plain, std::string_view shifted = {}) {
        for (std::size_t index = 0; index < plain.size(); ++index) {
            const std::string_view key = plain.substr(index, 1);
            wide(key, key, 1, typingKey);
            if (index < shifted.size() && shifted[index] != ' ') {
                caps_.back().upperLegend = shifted.substr(index, 1);
            }
        }
        return *this;
    }

    KeyRow& wide(std::string_view key, std::string_view legend, double units, Rgb colour,
                 HostKey hostKey = HostKey::None) {
        caps_.push_back({key,
                         {x_, y_, (units - 1) * keyPitch + keySize, keySize},
                         legend,
                         {},
                         colour,
                         keyPrint,
                         hostKey});
        x_ += units * keyPitch;
        return *this;
    }

private:
    std::vector<KeyCap>& caps_;
    double x_;
    double y_;
};

void addFunctionKeys(std::vector<KeyCap>& caps) {
    const auto add = [&caps](double x, std::string_view key, std::string_view upper, Rgb colour,
                             HostKey hostKey, char withAlt) {
        const std::string_view legend = key == "CLEAR" ? "CLR" : key;
        caps.push_back(
            {key, {x, 87, 20, 16}, legend, upper, colour, keyPrint, hostKey, withAlt, withAlt != '\0'});
    };
    add(5, "FEED", {}, modeKey, HostKey::None, '\0');
    add(28.5, "PAUSE", {}, modeKey, HostKey::Pause, '\0');
    add(49.5, "MENU", {}, modeKey, HostKey::End, '\0');
    add(70.5, "BREAK", {}, redKey, HostKey::Escape, '\0');
    char digit = '1';
    for (const std::string_view key : {"PF1", "PF2", "PF3", "PF4", "PF5"}) {
        add(94.5 + 21 * (digit - '1'), key, {}, typingKey, HostKey::None, digit);
        ++digit;
    }
    add(202, "NUM", {}, modeKey, HostKey::Insert, '\0');
    add(223, "CLEAR", "HOME", modeKey, HostKey::Home, '\0');
    add(244, "SCRN", {}, modeKey, HostKey::PageUp, '\0');
    add(265, "DEL", "INS", modeKey, HostKey::Backspace, '\0');
}

} // namespace

Face hx20Face() {
    Face face{.width = 290,
              .height = 226,
              .plates = hx20Plates(),
              .display = {63, 22, 164, 52},
              .displayBackground = Rgb{0xB4BF9C},
              .displayInk = Rgb{0x1E261B},
              .microcassettePlates = microcassettePlates(),
              .cartridgePlates = cartridgePlates()};
    std::vector<KeyCap>& caps = face.keyCaps;
    addFunctionKeys(caps);
    addSwitches(caps);
    const auto row = [&caps](int number, double indent) {
        return KeyRow(caps, 8.5 + indent * keyPitch, 112 + number * keyPitch);
    };
    row(0, 0.5).characters("1234567890-[]\\", "!\"#$%&'()_={}|");
    row(1, 0)
        .wide("TAB", "TAB", 1, modeKey, HostKey::Tab)
        .characters("QWERTYUIOP")
        .characters("@", "^")
        .wide("LEFT", "←", 1.35, modeKey, HostKey::Left)
        .wide("RIGHT", "→", 1.35, modeKey, HostKey::Right);
    row(2, 0)
        .wide("CTRL", "CTRL", 1.3, modeKey)
        .characters("ASDFGHJKL")
        .characters(";:", "+*")
        .wide("RETURN", "RETURN", 2.4, redKey, HostKey::Return);
    row(3, 0)
        .wide("SHIFT", "SHIFT", 1.8, modeKey)
        .characters("ZXCVBNM")
        .characters(",./", "<>?")
        .wide("SHIFT", "SHIFT", 1.8, modeKey);
    row(4, 1.4)
        .wide("CAPS", "CAPS", 1.4, modeKey, HostKey::CapsLock)
        .wide("SPACE", {}, 8, typingKey)
        .wide("GRPH", "GRPH", 1.4, modeKey);
    return face;
}

} // namespace hexbench
