#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace hexbench {

/// A colour as 0xRRGGBB.
enum class Rgb : std::uint32_t {};

/// A rectangle on a machine's face, in about millimetres from its top left corner.
struct Box {
    double x = 0;
    double y = 0;
    double width = 0;
    double height = 0;
};

/// A coloured part of the case or the board, and what is printed on it.
struct Plate {
    Box box;
    Rgb colour{};
    double cornerRadius = 0;
    std::string_view text;
    Rgb textColour{};
    double textHeight = 0;
};

/// A key of the host's keyboard that types no character.
enum class HostKey : std::uint8_t {
    None,
    Return,
    Tab,
    Backspace,
    Escape,
    Insert,
    Home,
    End,
    PageUp,
    Left,
    Right,
    Pause,
    CapsLock,
};

struct KeyCap {
    std::string_view key; ///< The name of a KeyDescription.
    Box box;
    std::string_view legend;
    std::string_view upperLegend;
    Rgb colour{};
    Rgb legendColour{};
    HostKey hostKey = HostKey::None;
    char hostCharacter = '\0'; ///< In upper case. Stands for a key that types no character itself.
    bool withAlt = false;      ///< The host's key counts only with Alt held.
};

/// How a machine looks from the front. Plates are drawn in order, then the display, then the keys.
struct Face {
    double width = 0;
    double height = 0;
    std::vector<Plate> plates;
    Box display;
    Rgb displayBackground{};
    Rgb displayInk{};
    std::size_t digitsBeforeGap = 0; ///< Sets the first digits of a segment display apart.
    std::vector<KeyCap> keyCaps;
    // Drawn over the plates while that option is plugged in.
    std::vector<Plate> microcassettePlates;
    std::vector<Plate> cartridgePlates;
};

} // namespace hexbench
