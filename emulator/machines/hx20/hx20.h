#pragma once

#include "emulator/machines/registry.h"

namespace hexbench {

/// The Epson HX-20.
MachineType hx20Type();

} // namespace hexbench
