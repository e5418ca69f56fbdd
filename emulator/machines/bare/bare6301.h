#pragma once

#include "emulator/machines/registry.h"

namespace hexbench {

/// The processor of an HD6301 with 64 KB of RAM, and no devices: not even those of its own chip.
MachineType bare6301Type();

} // namespace hexbench
