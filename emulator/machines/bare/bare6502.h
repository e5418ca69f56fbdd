#pragma once

#include "emulator/machines/registry.h"

namespace hexbench {

/// A 6502 with 64 KB of zeroed RAM and nothing else.
MachineType bare6502Type();

} // namespace hexbench
