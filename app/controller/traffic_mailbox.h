#pragma once

#include "core/epsp/line_event.h"

#include <functional>
#include <mutex>
#include <optional>
#include <vector>

namespace hexbench {

/// What has crossed a machine's serial lines since the batch before. Each life begins with an empty one.
struct TrafficBatch {
    std::uint64_t powerOnCount = 0; ///< As in a Snapshot.
    std::vector<LineEvent> events;
    std::uint64_t now = 0; ///< The machine's time, in nanoseconds.
};

/// Carries traffic from the emulation thread to the window's. Unlike a snapshot, none of it may be skipped.
class TrafficMailbox {
public:
    /// `notify` is called by put(), on its thread, when there is something to take again.
    void setListener(std::function<void()> notify);
    void put(const TrafficBatch& batch);
    std::vector<TrafficBatch> take();
    /// The listener is so far behind that the machine must wait for it.
    bool isFull() const;

    /// Copies all that has not been taken by now, and all that follows, until takeCopy() is called as often.
    void beginCopy();
    std::vector<TrafficBatch> takeCopy();

private:
    mutable std::mutex mutex_;
    std::function<void()> notify_;
    std::vector<TrafficBatch> waiting_;
    std::vector<std::vector<TrafficBatch>> copies_;
};

} // namespace hexbench
