#pragma once

#include "emulator/state/state_archive.h"

namespace hexbench {

/// The timer of the 6530 and 6532. It holds only the cycle of its time-out and works out the rest when asked.
///
/// Loaded with N, it times out N x divider + 1 cycles later. From then on its flag is set and it counts down
/// from $FF once a cycle. At power-on it has timed out already.
class IntervalTimer {
public:
    enum class Divider : std::uint8_t { By1, By8, By64, By1024 };

    void start(Byte count, Divider divider, Cycles now);
    bool timedOut(Cycles now) const { return now >= timeOut_; }
    Byte count(Cycles now) const;
    /// What a read of the count does: it clears the flag and brings back the divider, unless the time-out
    /// falls in this very cycle.
    void acknowledge(Cycles now);

    void transferState(StateArchive& archive);

private:
    Cycles period() const;

    Cycles timeOut_ = 0;
    Divider divider_ = Divider::By1024;
};

} // namespace hexbench
