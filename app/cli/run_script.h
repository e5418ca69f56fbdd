#pragma once

#include "app/cli/arguments.h"
#include "emulator/debug/script_player.h"

namespace hexbench::cli {

/// The texts of `--keys` and `--tty`, in the order in which they were given.
std::vector<ScriptPart> readScript(Arguments& arguments, const MachineDescription& machine);

} // namespace hexbench::cli
