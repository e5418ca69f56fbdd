#pragma once

#include "app/controller/snapshot.h"
#include "core/base/program.h"

#include <string_view>

namespace hexbench {

// Between a program's source lines and a machine's addresses.

std::optional<int> fileIndexOf(const Program& program, std::string_view name);

/// The line that made the instruction at `address`, if memory still holds that opcode there.
std::optional<SourceLine> sourceLineAt(const Program& program, Address address, const MachineValues& values);

/// Where to stop for a breakpoint on `line`: once for each time that the line was assembled. A line that
/// makes nothing, such as a label or a comment, stands for the instruction that follows it. Data gives no
/// address.
std::vector<Address> breakAddresses(const Program& program, SourceLine line);

/// The lines of `edited` that are not what the machine holds, in order. Instructions are compared with
/// memory. Data is compared with what was `loaded`, since a program may change its own variables.
std::vector<SourceLine> staleLines(const Program& edited, const Image& loaded, const MachineValues& values);

} // namespace hexbench
