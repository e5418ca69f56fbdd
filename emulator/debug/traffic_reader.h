#pragma once

#include "emulator/machines/machine.h"

namespace hexbench {

/// Follows the serial lines of one life of a machine. Read it at least once in each emulated second.
class TrafficReader {
public:
    /// What has crossed any line since the last call, in order of time. A terminal's character is known only
    /// as it ends, so it may be older than something in an earlier batch.
    std::vector<LineEvent> read(const Machine& machine);

private:
    std::uint64_t linkSeen_ = 0;
    std::uint64_t terminalSeen_ = 0;
};

} // namespace hexbench
