#pragma once

#include "emulator/machines/description.h"

namespace hexbench {

// Whether a program calls the firmware's routines for a device that the user must get ready first.

/// For the microcassette or the ROM cartridge.
bool usesPlugIn(const Program& program, const MachineDescription& machine);
/// For a deck whose motor the machine switches.
bool usesRemoteDeck(const Program& program, const MachineDescription& machine);
/// For the high-speed serial line, and not for the RS-232C port.
bool usesOnlyHighSpeedLine(const Program& program, const MachineDescription& machine);

} // namespace hexbench
