#pragma once

#include "emulator/machines/description.h"

/// The parts of a description that the KIM-1 and the Junior Computer share.
namespace hexbench::trainer {

// The first KeyIds are the matrix, row by row, and equal the monitor's key codes.
inline constexpr std::size_t keyRows = 3;
inline constexpr std::size_t keyColumns = 7;
inline constexpr KeyId stopKey{21};
inline constexpr KeyId resetKey{22};
inline constexpr KeyId stepSwitch{23};

inline constexpr std::string_view hexKeyNames = "0123456789ABCDEF";

/// The keypad and the single-step switch, in the order of their KeyIds.
std::vector<KeyDescription> keys(std::string_view stepSwitchName);

inline constexpr Rgb tin{0xC3C8C6};
inline constexpr Rgb chipBody{0x1D1D1F};

/// Adds a chip that lies across the board, with its pins and the tracks that leave them.
void addChip(std::vector<Plate>& plates, double x, double y, int pins, std::string_view label, Rgb tracks);

/// A key of the keypad, with the host's key that stands for it on both machines.
KeyCap keyCap(std::string_view key, Box box, Rgb colour, Rgb legendColour);

} // namespace hexbench::trainer
