#pragma once

#include "emulator/state/state_archive.h"

#include <deque>

namespace hexbench {

/// The levels of sixteen pins from a moment on: port A in the low byte, port B in the high.
struct PinChange {
    Cycles time = 0;
    Word levels = 0;

    void transferState(StateArchive& archive) { archive(time, levels); }
    bool operator==(const PinChange&) const = default;
};

/// What an experimenter wires to a machine's two free ports: a switch to ground and a lamp on each pin, and a
/// speaker on any of them.
class UserPorts {
public:
    static constexpr std::size_t longestLog = 4096;

    /// The machine calls this whenever a pin or a direction may have changed, in order of time.
    void show(Word levels, Word outputs, Cycles now);

    /// 0 where a closed switch pulls the pin low.
    Word switches() const { return switches_; }
    void setSwitches(Word switches) { switches_ = switches; }

    Word levels() const { return log_.empty() ? Word{0xFFFF} : log_.back().levels; }
    Word outputs() const { return outputs_; }
    /// The latest changes, oldest first.
    const std::deque<PinChange>& log() const { return log_; }

    void transferState(StateArchive& archive);

private:
    Word switches_ = 0xFFFF;
    Word outputs_ = 0;
    std::deque<PinChange> log_;
};

} // namespace hexbench
