#pragma once

#include "emulator/machines/registry.h"

namespace hexbench {

/// The Elektor Junior Computer, with its interface board.
MachineType juniorType();

} // namespace hexbench
