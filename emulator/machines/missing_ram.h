#pragma once

#include "emulator/machines/machine.h"

namespace hexbench {

/// A warning for each stretch of `program` that lies where the machine has no RAM, at the source line that
/// placed its first byte if there is one.
std::vector<Diagnostic> findBytesOutsideRam(const Program& program, const std::string& fileName,
                                            const MachineDescription& machine, const MachineOptions& options);

/// The first address of `range` at which the machine neither has RAM nor can be given any.
std::optional<Address> firstUnfittable(AddressRange range, const MachineDescription& machine);

/// The line of `program` that placed the byte at `address`, else the file as a whole.
Position positionOf(Address address, const Program& program, const std::string& fileName);

} // namespace hexbench
