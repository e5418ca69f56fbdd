#pragma once

#include "emulator/machines/machine.h"

#include <variant>

namespace hexbench {

struct KeyInput {
    KeyId key{};
    bool down = false;

    bool operator==(const KeyInput&) const = default;
};

struct MemoryInput {
    Segment segment;
};

struct RegisterInput {
    std::size_t index = 0;
    Word value = 0;
};

struct ClockInput {
    DateTime time;
};

struct ResetInput {};

struct CallInput {
    Address entry = 0;
};

/// Everything that can reach a machine from outside. Its state and these, with their times, fix its future.
using Input = std::variant<KeyInput, MemoryInput, RegisterInput, ClockInput, ResetInput, CallInput>;

struct TimedInput {
    Cycles time = 0;
    Input input;
};

void deliver(const Input& input, Machine& machine);

} // namespace hexbench
