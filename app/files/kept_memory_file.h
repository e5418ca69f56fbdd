#pragma once

#include "emulator/machines/description.h"

#include <QString>

namespace hexbench {

/// Reads what Machine::keptMemory() gave. Refuses a file that belongs to another machine.
Result<std::vector<Segment>> readKeptMemory(const QString& path, const MachineDescription& machine);

/// Replaces the file whole or leaves it as it was.
std::optional<Diagnostic> writeKeptMemory(const QString& path, const MachineDescription& machine,
                                          std::span<const Segment> memory);

} // namespace hexbench
