#pragma once

#include "emulator/debug/input.h"

#include <string_view>
#include <vector>

namespace hexbench {

/// The keys to hold down together to type `character`, SHIFT first; none if the machine cannot type it.
/// A letter that the machine has in one case only is taken in either.
std::vector<KeyId> keysForCharacter(const MachineDescription& description, char character);

struct KeyScript {
    /// Timed from the script's start. Where a switch is named there is only a press, which stands for a flip.
    std::vector<TimedInput> inputs;
    Cycles length = 0;
};

/// Reads the text of `--keys`: characters, `{NAME}`, chords such as `{CTRL+@}`, and `{WAIT cycles}`. An
/// error's position has the column in `script` and no file.
Result<KeyScript> parseKeyScript(std::string_view script, const MachineDescription& description);

} // namespace hexbench
