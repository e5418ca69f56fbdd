#include "emulator/chips/interval_timer.h"

#include <array>

namespace hexbench {

void IntervalTimer::start(Byte count, Divider divider, Cycles now) {
    divider_ = divider;
    timeOut_ = now + count * period() + 1;
}

Byte IntervalTimer::count(Cycles now) const {
    return lowByte(timedOut(now) ? 0xFF - (now - timeOut_) : (timeOut_ - 1 - now) / period());
}

void IntervalTimer::acknowledge(Cycles now) {
    if (now > timeOut_) {
        // The divider has kept running, in step with the time-out.
        const Cycles nextTick = now + period() - (now - timeOut_) % period();
        timeOut_ = nextTick + count(now) * period();
    }
}

void IntervalTimer::transferState(StateArchive& archive) {
    archive(timeOut_);
    archive.bounded(divider_, Divider::By1024);
}

Cycles IntervalTimer::period() const {
    static constexpr std::array<Cycles, 4> periods{1, 8, 64, 1024};
    return periods[static_cast<std::size_t>(divider_)];
}

} // namespace hexbench
