#include "emulator/machines/trainer/trainer_description.h"

#include <array>

namespace hexbench::trainer {

std::vector<KeyDescription> keys(std::string_view stepSwitchName) {
    std::vector<KeyDescription> all;
    for (std::size_t digit = 0; digit < hexKeyNames.size(); ++digit) {
        all.push_back({hexKeyNames.substr(digit, 1), hexKeyNames[digit]});
    }
    all.insert(all.end(), {{"AD"}, {"DA"}, {"+", '+'}, {"GO"}, {"PC"}, {"ST"}, {"RS"}});
    all.push_back({.name = stepSwitchName, .kind = KeyKind::Switch});
    return all;
}

void addChip(std::vector<Plate>& plates, double x, double y, int pins, std::string_view label, Rgb tracks) {
    constexpr double pinPitch = 2.54;
    const double height = pins >= 24 ? 13 : 6;
    for (int pin = 0; pin < pins / 2; ++pin) {
        const double left = x + 0.7 + pin * pinPitch;
        plates.push_back({{left + 0.2, y - 5, 0.7, height + 10}, tracks});
        plates.push_back({{left, y - 1.4, 1.1, height + 2.8}, tin, 0.3});
    }
    plates.push_back({{x, y, pins * pinPitch / 2, height}, chipBody, 0.6, label, Rgb{0xBDBDB8}, 4.6});
}

KeyCap keyCap(std::string_view key, Box box, Rgb colour, Rgb legendColour) {
    struct Binding {
        std::string_view key;
        HostKey hostKey = HostKey::None;
        char hostCharacter = '\0';
    };
    static constexpr std::array<Binding, 7> bindings{{
        {"ST", HostKey::None, 'S'},
        {"RS", HostKey::Escape},
        {"AD", HostKey::None, 'M'},
        {"DA", HostKey::None, 'V'},
        {"PC", HostKey::None, 'P'},
        {"+", HostKey::Right},
        {"GO", HostKey::Return},
    }};
    KeyCap cap{key, box, key, {}, colour, legendColour};
    for (const Binding& binding : bindings) {
        if (binding.key == key) {
            cap.hostKey = binding.hostKey;
            cap.hostCharacter = binding.hostCharacter;
        }
    }
    return cap;
}

} // namespace hexbench::trainer
