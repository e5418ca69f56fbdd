#include "app/controller/emulation_thread.h"

#include <utility>

namespace hexbench {
namespace {

using HostClock = std::chrono::steady_clock;

constexpr std::chrono::milliseconds frameTime{16};

} // namespace

EmulationThread::EmulationThread(std::unique_ptr<Runner> runner, Publisher publish)
    : runner_(std::move(runner)), publish_(std::move(publish)), thread_([this] { serve(); }) {}

EmulationThread::~EmulationThread() {
    {
        const std::scoped_lock lock(mutex_);
        ending_ = true;
    }
    wake_.notify_one();
    thread_.join();
}

void EmulationThread::post(Command command) {
    {
        const std::scoped_lock lock(mutex_);
        commands_.push_back(std::move(command));
    }
    wake_.notify_one();
}

void EmulationThread::serve() {
    std::uint64_t commandsDone = 0;
    Runner::HostTime nextFrame = HostClock::now();
    std::optional<Runner::HostTime> wakeAt = nextFrame;
    while (const auto commands = takeCommands(wakeAt)) {
        for (const Command& command : *commands) {
            command(*runner_);
            ++commandsDone;
        }
        const Runner::HostTime now = HostClock::now();
        wakeAt = runner_->work(now);
        if (now >= nextFrame) {
            auto snapshot = std::make_shared<Snapshot>(runner_->snapshot(now));
            snapshot->commandsDone = commandsDone;
            publish_(std::move(snapshot));
            nextFrame = now + frameTime;
        } else {
            // What has just happened is still to be shown.
            wakeAt = std::min(wakeAt.value_or(nextFrame), nextFrame);
        }
    }
}

std::optional<std::deque<EmulationThread::Command>>
EmulationThread::takeCommands(std::optional<Runner::HostTime> until) {
    std::unique_lock lock(mutex_);
    const auto called = [this] { return ending_ || !commands_.empty(); };
    if (!until) {
        wake_.wait(lock, called);
    } else if (*until > HostClock::now()) {
        wake_.wait_until(lock, *until, called);
    }
    if (ending_) {
        return std::nullopt;
    }
    return std::exchange(commands_, {});
}

} // namespace hexbench
