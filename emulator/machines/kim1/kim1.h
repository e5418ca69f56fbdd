#pragma once

#include "emulator/machines/registry.h"

namespace hexbench {

/// MOS Technology's KIM-1, with a terminal and a cassette recorder on its application connector.
MachineType kim1Type();

} // namespace hexbench
