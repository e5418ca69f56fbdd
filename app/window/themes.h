#pragma once

#include <cstdint>

namespace hexbench {

enum class ColourScheme : std::uint8_t { System, Light, Dark };

/// Sets the application's palette, from which the editor and the docks take their colours.
void applyColourScheme(ColourScheme scheme);

} // namespace hexbench
