#pragma once

#include "emulator/debug/input.h"

#include <map>

namespace hexbench {

/// Gives key presses and releases their times: in order, as soon as may be, and slowly enough for the
/// firmware to see each one. So no key is lost to a quick typist, or to a click while the machine is paused.
class KeyPacer {
public:
    explicit KeyPacer(const MachineDescription& description) : description_(&description) {}

    TimedInput pace(KeyInput input, Cycles now);

private:
    const MachineDescription* description_;
    std::map<KeyId, Cycles> pressedAt_;
    Cycles latest_ = 0;
    Cycles nextPress_ = 0;
};

} // namespace hexbench
