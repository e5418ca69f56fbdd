#pragma once

#include "emulator/machines/machine.h"

#include <memory>

namespace hexbench::hx20 {

/// Joins the high-speed serial connectors of two machines, and keeps the second in step with the first. The
/// bytes cross at fixed moments, so each is up to a millisecond late.
class NullModem {
public:
    explicit NullModem(std::unique_ptr<Machine> peer) : peer_(std::move(peer)) {}

    Machine& peer() { return *peer_; }
    /// The first machine must not run past this, by more than an instruction, without a call of catchUp().
    Cycles nextCrossing() const { return nextCrossing_; }
    void catchUp(Machine& first);

    void transferState(StateArchive& archive) { archive(*peer_, nextCrossing_, firstSeen_, peerSeen_); }

private:
    static constexpr Cycles crossingInterval = 512;

    std::unique_ptr<Machine> peer_;
    Cycles nextCrossing_ = crossingInterval;
    std::uint64_t firstSeen_ = 0;
    std::uint64_t peerSeen_ = 0;
};

} // namespace hexbench::hx20
