#pragma once

#include "app/controller/runner.h"

#include <condition_variable>
#include <deque>
#include <functional>
#include <mutex>
#include <thread>

namespace hexbench {

/// The one thread that owns the machine. Commands go in; snapshots come out, at most once a screen frame.
class EmulationThread {
public:
    using Command = std::function<void(Runner&)>;
    using Publisher = std::function<void(SnapshotPtr)>;

    /// `publish` is called on the new thread.
    EmulationThread(std::unique_ptr<Runner> runner, Publisher publish);
    EmulationThread(const EmulationThread&) = delete;
    EmulationThread& operator=(const EmulationThread&) = delete;
    ~EmulationThread();

    void post(Command command);

private:
    void serve();
    /// Waits until there are commands or the time has come. Gives nothing when the thread is to end.
    std::optional<std::deque<Command>> takeCommands(std::optional<Runner::HostTime> until);

    std::unique_ptr<Runner> runner_;
    Publisher publish_;
    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<Command> commands_;
    bool ending_ = false;
    std::thread thread_;
};

} // namespace hexbench
