#pragma once

#include "app/controller/snapshot.h"
#include "core/base/program.h"

namespace hexbench {

/// Memory from `start` on, one instruction a line, as a Program whose only file is called `name`. So it is
/// shown, stepped and given breakpoints just as source is. Addresses are named after the symbols of `known`.
Program disassembleMemory(Cpu cpu, const MachineValues& values, Address start, const std::string& name,
                          std::span<const Program* const> known);

/// Whether such a Program has a line for `address`, and still shows what memory holds.
bool disassemblyShows(const Program& disassembly, Address address, const MachineValues& values);

} // namespace hexbench
