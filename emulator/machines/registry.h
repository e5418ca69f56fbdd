#pragma once

#include "emulator/machines/machine.h"

#include <memory>
#include <span>
#include <string_view>

namespace hexbench {

/// A kind of machine. Each machine's folder offers one.
struct MachineType {
    const MachineDescription& (*description)();
    std::unique_ptr<Machine> (*create)(const MachineOptions& options);
};

/// Every kind, in the order of the window's menu.
std::span<const MachineType> machineTypes();

/// As in "hx20, junior".
std::string machineIds();

/// Ignores letter case. Null if there is no such machine.
const MachineType* findMachineType(std::string_view id);

/// The first kind with this CPU; null if there is none.
const MachineType* findMachineFor(Cpu cpu);

} // namespace hexbench
