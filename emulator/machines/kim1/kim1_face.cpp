#include "emulator/machines/kim1/kim1_face.h"

#include "emulator/machines/trainer/trainer_description.h"

#include <array>

namespace hexbench {
namespace {

// The real board stands upright. It is drawn wider here so that the keys are large enough to press, with its
// parts in their order: connectors on the left, chips in the middle, display over keypad on the right.

constexpr Rgb kimBoard{0x2A6238};
constexpr Rgb kimTracks{0x437F4C};
constexpr Rgb kimGold{0xD2AE4B};
constexpr Rgb kimPrint{0xF1F3EC};
constexpr Rgb kimKey{0x333336};

void addEdgeConnector(std::vector<Plate>& plates, double top) {
    constexpr int contacts = 22;
    constexpr double pitch = 2.4;
    plates.push_back({{0, top, 10, contacts * pitch + 1.5}, kimBoard, 1});
    for (int contact = 0; contact < contacts; ++contact) {
        const double y = top + 1.2 + contact * pitch;
        plates.push_back({{7, y + 0.4, 7, 0.7}, kimTracks});
        plates.push_back({{0.6, y, 7, 1.5}, kimGold, 0.4});
    }
}

std::vector<Plate> kim1Plates() {
    std::vector<Plate> plates{
        {{7, 0, 193, 136}, Rgb{0x1B4426}, 3},
        {{7, 0.5, 192.3, 134.5}, kimBoard, 2.6},
        {{18, 4, 38, 13}, kimBoard, 0, "KIM-1", kimPrint, 11},
        {{59, 6, 14, 9}, trainer::tin, 3.5, "1 MHz", trainer::chipBody, 3.4},
        {{105, 4, 90, 25}, Rgb{0x140606}, 1.5},
        {{109, 31, 82, 102}, Rgb{0x0E0E0F}, 2.5},
    };
    addEdgeConnector(plates, 8);
    addEdgeConnector(plates, 73);
    trainer::addChip(plates, 19, 26, 40, "6502", kimTracks);
    trainer::addChip(plates, 19, 52, 40, "6530-002", kimTracks);
    trainer::addChip(plates, 19, 78, 40, "6530-003", kimTracks);
    for (int bit = 0; bit < 8; ++bit) {
        trainer::addChip(plates, 79, 9 + bit * 12.5, 16, "6102", kimTracks);
    }
    trainer::addChip(plates, 79, 121, 16, "74145", kimTracks);
    trainer::addChip(plates, 19, 102, 14, "565", kimTracks);
    trainer::addChip(plates, 43, 102, 8, "311", kimTracks);
    plates.push_back({{60, 100, 10, 10}, Rgb{0x2B5FA8}, 1});
    plates.push_back({{62, 102, 6, 6}, trainer::tin, 3});
    return plates;
}

Box kimKeyBox(std::size_t place) {
    const std::size_t row = place / 4;
    return {112 + static_cast<double>(place % 4) * 19.3, 33.2 + static_cast<double>(row) * 16.4, 18.1, 15.4};
}

KeyCap kimSwitch(std::string_view name, Box box, char hostCharacter) {
    return {name, box, name, {}, trainer::tin, kimPrint, HostKey::None, hostCharacter};
}

} // namespace

Face kim1Face() {
    Face face{.width = 200,
              .height = 136,
              .plates = kim1Plates(),
              .display = {107, 5.5, 86, 22},
              .displayBackground = Rgb{0x240909},
              .displayInk = Rgb{0xFF4630},
              .digitsBeforeGap = 4};
    constexpr std::array<std::string_view, 24> keypad{
        "GO", "ST", "RS", "SST", //
        "AD", "DA", "PC", "+",   //
        "C",  "D",  "E",  "F",   //
        "8",  "9",  "A",  "B",   //
        "4",  "5",  "6",  "7",   //
        "0",  "1",  "2",  "3",   //
    };
    for (std::size_t place = 0; place < keypad.size(); ++place) {
        face.keyCaps.push_back(keypad[place] == "SST"
                                   ? kimSwitch("SST", kimKeyBox(place), 'T')
                                   : trainer::keyCap(keypad[place], kimKeyBox(place), kimKey, kimPrint));
    }
    face.keyCaps.insert(face.keyCaps.end(), {kimSwitch("TTY", {16, 117, 18.5, 15.4}, 'Y'),
                                             kimSwitch("IRQ", {36.5, 117, 18.5, 15.4}, 'I'),
                                             kimSwitch("NMI", {57, 117, 18.5, 15.4}, 'N')});
    return face;
}

} // namespace hexbench
