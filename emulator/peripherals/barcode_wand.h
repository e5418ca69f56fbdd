#pragma once

#include "emulator/peripherals/elapsed.h"
#include "emulator/state/state_archive.h"

#include <deque>

namespace hexbench {

/// A bar-code wand, and the hand that draws it across labels. The hand waits until the wand has had power for
/// a moment. In the air the wand sees no light, so it reads black.
class BarcodeWand {
public:
    explicit BarcodeWand(Cycles cyclesPerSecond) : cyclesPerSecond_(cyclesPerSecond) {}

    // The machine's side.

    void setPower(bool on, Cycles now);
    bool black() const { return black_; }
    Cycles nextEdge() const { return powered_ && !widths_.empty() ? nextEdge_ : noEvent; }
    /// Goes on to that edge.
    void passEdge();

    // The user's side.

    /// Queues a label: the widths of its bars and spaces in turn, in narrow bars of 2 ms.
    void sweep(std::span<const Byte> widths, Cycles now);
    bool powered() const { return powered_; }
    /// Whether a label is being swept or waits for that.
    bool busy() const { return !widths_.empty(); }

    void transferState(StateArchive& archive);

private:
    Cycles narrowTime() const { return cyclesPerSecond_ / 500; }

    Cycles cyclesPerSecond_;
    bool powered_ = false;
    bool black_ = true;
    std::deque<Byte> widths_; ///< Of what follows each edge to come.
    Cycles nextEdge_ = 0;
};

} // namespace hexbench
