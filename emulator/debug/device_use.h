#pragma once

#include "emulator/machines/description.h"

namespace hexbench {

// What a program's instructions show that it needs. One without source shows nothing.

/// Whether it calls or jumps into firmware that needs the terminal to have been started.
bool usesTerminal(const Program& program, const MachineDescription& machine);

/// Whether it names one of the user ports.
bool usesPorts(const Program& program, const MachineDescription& machine);

} // namespace hexbench
