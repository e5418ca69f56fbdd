#include "app/controller/traffic_mailbox.h"

#include <utility>

namespace hexbench {
namespace {

constexpr std::size_t mostWaitingEvents = 1 << 16;

void joinBatch(std::vector<TrafficBatch>& batches, const TrafficBatch& batch) {
    if (batches.empty() || batches.back().powerOnCount != batch.powerOnCount) {
        batches.push_back(batch);
        return;
    }
    TrafficBatch& last = batches.back();
    last.events.insert(last.events.end(), batch.events.begin(), batch.events.end());
    last.now = batch.now;
}

} // namespace

void TrafficMailbox::setListener(std::function<void()> notify) {
    const std::scoped_lock lock(mutex_);
    notify_ = std::move(notify);
}

void TrafficMailbox::put(const TrafficBatch& batch) {
    const std::scoped_lock lock(mutex_);
    if (waiting_.empty() && notify_) {
        notify_();
    }
    joinBatch(waiting_, batch);
    for (std::vector<TrafficBatch>& copy : copies_) {
        joinBatch(copy, batch);
    }
}

std::vector<TrafficBatch> TrafficMailbox::take() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(waiting_, {});
}

bool TrafficMailbox::isFull() const {
    const std::scoped_lock lock(mutex_);
    return notify_ && !waiting_.empty() && waiting_.back().events.size() >= mostWaitingEvents;
}

void TrafficMailbox::beginCopy() {
    const std::scoped_lock lock(mutex_);
    copies_.push_back(waiting_);
}

std::vector<TrafficBatch> TrafficMailbox::takeCopy() {
    const std::scoped_lock lock(mutex_);
    std::vector<TrafficBatch> copy = std::move(copies_.at(0));
    copies_.erase(copies_.begin());
    return copy;
}

} // namespace hexbench
