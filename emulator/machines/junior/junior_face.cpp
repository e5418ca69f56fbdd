#include "emulator/machines/junior/junior_face.h"

namespace hexbench {
namespace {

// The Junior has no case: it is a circuit board with the display and the keys soldered on.

constexpr Rgb board{0x1F6B45};
constexpr Rgb copper{0x2F8659};
constexpr Rgb tin{0xC3C8C6};
constexpr Rgb chipBody{0x1D1D1F};
constexpr Rgb boardPrint{0xF1F3EC};
constexpr Rgb hexKey{0x38383C};
constexpr Rgb commandKey{0xC9C6BC};
constexpr Rgb stopKey{0xB5432F};
constexpr Rgb goKey{0xD9A425};

/// A chip that lies across the board, with its pins and the tracks that leave them.
void addChip(std::vector<Plate>& plates, double x, double y, int pins, std::string_view label) {
    constexpr double pinPitch = 2.54;
    constexpr double height = 13;
    for (int pin = 0; pin < pins / 2; ++pin) {
        const double left = x + 0.7 + pin * pinPitch;
        plates.push_back({{left + 0.2, y - 5, 0.7, height + 10}, copper});
        plates.push_back({{left, y - 1.4, 1.1, height + 2.8}, tin, 0.3});
    }
    plates.push_back({{x, y, pins * pinPitch / 2, height}, chipBody, 0.6, label, Rgb{0xBDBDB8}, 4.6});
}

std::vector<Plate> juniorPlates() {
    std::vector<Plate> plates{
        {{0, 0, 180, 128}, Rgb{0x154A30}, 3},
        {{0.7, 0.5, 178.6, 126.5}, board, 2.6},
        {{8, 8, 54, 10}, board, 0, "JUNIOR", boardPrint, 9},
        {{8, 18, 54, 7}, board, 0, "COMPUTER", boardPrint, 5.6},
        {{69, 7, 104, 30}, Rgb{0x140606}, 1.5},
    };
    for (const double x : {2.0, 174.5}) {
        for (const double y : {2.0, 122.0}) {
            plates.push_back({{x, y, 3.5, 3.5}, tin, 1.75});
        }
    }
    addChip(plates, 9, 35, 40, "6502");
    addChip(plates, 9, 58, 40, "6532");
    addChip(plates, 9, 81, 24, "2708");
    plates.push_back({{46, 82, 14, 11}, tin, 4, "1 MHz", chipBody, 3.4});
    return plates;
}

Box keyBox(int column, int row) {
    constexpr double pitch = 17;
    const double gap = column >= 4 ? 3 : 0;
    return {69 + column * pitch + gap, 44 + row * (pitch + 3), pitch - 1, pitch + 1};
}

} // namespace

Face juniorFace() {
    Face face{.width = 180,
              .height = 128,
              .plates = juniorPlates(),
              .display = {71, 9, 100, 26},
              .displayBackground = Rgb{0x240909},
              .displayInk = Rgb{0xFF4630},
              .digitsBeforeGap = 4};
    constexpr std::string_view digits = "0123456789ABCDEF";
    for (int digit = 0; digit < 16; ++digit) {
        const std::string_view key = digits.substr(static_cast<std::size_t>(digit), 1);
        face.keyCaps.push_back({key, keyBox(digit % 4, 3 - digit / 4), key, {}, hexKey, boardPrint});
    }
    face.keyCaps.insert(
        face.keyCaps.end(),
        {
            {"ST", keyBox(4, 0), "ST", {}, stopKey, boardPrint, HostKey::None, 'S'},
            {"RS", keyBox(5, 0), "RST", {}, stopKey, boardPrint, HostKey::Escape},
            {"AD", keyBox(4, 1), "AD", {}, commandKey, chipBody, HostKey::None, 'M'},
            {"DA", keyBox(5, 1), "DA", {}, commandKey, chipBody, HostKey::None, 'V'},
            {"PC", keyBox(4, 2), "PC", {}, commandKey, chipBody, HostKey::None, 'P'},
            {"+", keyBox(5, 2), "+", {}, commandKey, chipBody, HostKey::Right},
            {"GO", {keyBox(4, 3).x, keyBox(4, 3).y, 33, 18}, "GO", {}, goKey, chipBody, HostKey::Return},
            {"STEP", {22, 102, 26, 18}, "STEP", {}, tin, boardPrint, HostKey::None, 'T'},
        });
    return face;
}

} // namespace hexbench
