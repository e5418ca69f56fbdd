#pragma once

#include "emulator/debug/input.h"

#include <string_view>
#include <vector>

namespace hexbench {

/// The keys to hold down together to type `character`, SHIFT first; none if the machine cannot type it.
/// A letter that the machine has in one case only is taken in either.
std::vector<KeyId> keysForCharacter(const MachineDescription& description, char character);

/// Turns the text of `--keys` into presses and releases that begin after `start`. The text holds characters,
/// `{NAME}`, chords such as `{CTRL+@}`, and `{WAIT cycles}`; naming a switch flips it. An error's position
/// has the column in `script` and no file.
Result<std::vector<TimedInput>> parseKeyScript(std::string_view script, const MachineDescription& description,
                                               Cycles start);

} // namespace hexbench
