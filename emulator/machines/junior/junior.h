#pragma once

#include "emulator/machines/registry.h"

namespace hexbench {

/// The Elektor Junior Computer, with the RAM of its interface board.
MachineType juniorType();

} // namespace hexbench
