#pragma once

#include "emulator/peripherals/elapsed.h"
#include "emulator/state/state_archive.h"

#include <deque>

namespace hexbench {

/// The far end of the HX-20's high-speed serial connector. It sends the bytes that it is given back to back,
/// at 38,400 bps.
class SerialLink {
public:
    static constexpr Word bitTime = 16;
    static constexpr std::size_t longestQueue = 1 << 16;

    void send(std::span<const Byte> bytes, Cycles now) {
        nextStart_ = std::max(nextStart_, now);
        bytes = bytes.first(std::min(bytes.size(), longestQueue - queue_.size()));
        queue_.insert(queue_.end(), bytes.begin(), bytes.end());
    }

    /// When the next start bit begins.
    Cycles nextEvent() const { return queue_.empty() ? noEvent : nextStart_; }
    /// The byte that begins then.
    Byte take() {
        const Byte byte = queue_.front();
        queue_.pop_front();
        nextStart_ += Cycles{10} * bitTime;
        return byte;
    }

    void transferState(StateArchive& archive) {
        archive(nextStart_);
        archive.sequence(queue_, longestQueue);
    }

private:
    std::deque<Byte> queue_;
    Cycles nextStart_ = 0;
};

} // namespace hexbench
