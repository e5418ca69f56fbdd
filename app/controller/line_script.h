#pragma once

#include "emulator/debug/input.h"

#include <deque>

namespace hexbench {

/// Bytes that the user sends on the high-speed line, in the place of either end.
struct LineScript {
    struct Step {
        std::vector<Byte> bytes;
        /// What the answer must begin with for the script to go on. With none, no answer is waited for.
        std::optional<Byte> expected;
    };

    Sender sender = Sender::Machine;
    std::vector<Step> steps;
};

/// Plays scripts one after the other, in the machine's time. Each step waits for the answer to the last.
class LineScriptPlayer {
public:
    void add(LineScript script);
    bool busy() const { return !scripts_.empty(); }
    /// Takes the latest traffic, and gives what is to be sent now.
    std::optional<LinkInput> play(std::span<const LineEvent> events, std::uint64_t now);

private:
    bool stepIsOver(std::uint64_t now) const;

    std::deque<LineScript> scripts_;
    std::size_t sent_ = 0; ///< Steps of the first script.
    std::size_t unsentBytes_ = 0;
    std::uint64_t lastByte_ = 0;
    std::optional<Byte> answer_;
};

} // namespace hexbench
