#pragma once

#include <array>
#include <string_view>

namespace hexbench::hx20 {

inline constexpr std::size_t firstGraphicCharacter = 0x80;

/// The nearest Unicode to each of the HX-20's graphic characters, as UTF-8.
inline constexpr std::array<std::string_view, 32> graphicCharacters{
    "┼", "┴", "┬", "┤", "├", "─", "│", "┌", "┐", "└", "┘", "▒", "█", "▄", "▌", "●",
    "○", "♠", "♥", "♦", "♣", "♪", "☎", "✈", "🚗", "🍷", "🚶", "↑", "↓", "×", "÷", "±",
};

} // namespace hexbench::hx20
