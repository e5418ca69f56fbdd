#pragma once

#include "emulator/machines/description.h"

namespace hexbench::hx20 {

/// Where both Epson's firmware and ours start the stack.
inline constexpr Address stackTop = 0x04AF;

const MachineDescription& describe();

} // namespace hexbench::hx20
