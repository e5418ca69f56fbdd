#include "emulator/machines/junior/junior_face.h"

#include "emulator/machines/trainer/trainer_description.h"

namespace hexbench {
namespace {

// The Junior has no case: it is a circuit board with the display and the keys soldered on.

constexpr Rgb board{0x1F6B45};
constexpr Rgb copper{0x2F8659};
constexpr Rgb boardPrint{0xF1F3EC};
constexpr Rgb hexKey{0x38383C};
constexpr Rgb commandKey{0xC9C6BC};
constexpr Rgb stopKey{0xB5432F};
constexpr Rgb goKey{0xD9A425};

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
            plates.push_back({{x, y, 3.5, 3.5}, trainer::tin, 1.75});
        }
    }
    trainer::addChip(plates, 9, 35, 40, "6502", copper);
    trainer::addChip(plates, 9, 58, 40, "6532", copper);
    trainer::addChip(plates, 9, 81, 24, "2708", copper);
    plates.push_back({{46, 82, 14, 11}, trainer::tin, 4, "1 MHz", trainer::chipBody, 3.4});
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
    for (int digit = 0; digit < 16; ++digit) {
        const std::string_view key = trainer::hexKeyNames.substr(static_cast<std::size_t>(digit), 1);
        face.keyCaps.push_back({key, keyBox(digit % 4, 3 - digit / 4), key, {}, hexKey, boardPrint});
    }
    KeyCap reset = trainer::keyCap("RS", keyBox(5, 0), stopKey, boardPrint);
    reset.legend = "RST";
    face.keyCaps.insert(
        face.keyCaps.end(),
        {
            trainer::keyCap("ST", keyBox(4, 0), stopKey, boardPrint),
            reset,
            trainer::keyCap("AD", keyBox(4, 1), commandKey, trainer::chipBody),
            trainer::keyCap("DA", keyBox(5, 1), commandKey, trainer::chipBody),
            trainer::keyCap("PC", keyBox(4, 2), commandKey, trainer::chipBody),
            trainer::keyCap("+", keyBox(5, 2), commandKey, trainer::chipBody),
            trainer::keyCap("GO", {keyBox(4, 3).x, keyBox(4, 3).y, 33, 18}, goKey, trainer::chipBody),
            {"STEP", {22, 102, 26, 18}, "STEP", {}, trainer::tin, boardPrint, HostKey::None, 'T'},
        });
    return face;
}

} // namespace hexbench
