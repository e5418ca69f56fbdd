#pragma once

#include "app/controller/line_script.h"
#include "app/controller/traffic_mailbox.h"
#include "emulator/debug/debugger.h"
#include "emulator/debug/traffic_reader.h"

namespace hexbench {

class FrameBreakpoint;

/// A fault that is injected in each life of the machine.
struct PlannedFault {
    Mishap mishap;
    /// Its number counts from when it is planned, and after a power-on from when the firmware has started.
    bool fromNow = false;
};

/// The runner's part in the serial lines: it passes their traffic on, stops at frames, injects faults and
/// sends what the user has composed.
class LineWatch {
public:
    using Run = std::function<std::optional<StopReason>(Cycles until)>;

    const std::shared_ptr<TrafficMailbox>& mailbox() const { return mailbox_; }

    /// For a new machine, before it has run.
    void join(Debugger& debugger, std::uint64_t powerOnCount);
    /// Once its firmware has started.
    void started(Debugger& debugger);
    /// Passes on what is new. Gives the frame that has come to match the breakpoint, or 0.
    std::uint64_t follow(Debugger& debugger);
    /// Lets `run` go as far as `until`: in one piece, or else a byte's time at once while that is needed.
    std::optional<StopReason> advance(Debugger& debugger, Cycles until, const Run& run);
    /// The frame at which the last advance() stopped, or 0.
    std::uint64_t stopFrame() const { return stopFrame_; }
    /// Whether there is more to come on the high-speed line, even if the CPU stands still.
    bool busy(const Machine& machine) const;

    /// Null for none. For any other, TrafficMailbox::beginCopy() was called as its capture was taken.
    void setBreakpoint(std::shared_ptr<FrameBreakpoint> breakpoint);
    void addFault(Debugger& debugger, const PlannedFault& fault);
    void removeFault(Debugger& debugger, std::size_t index);
    void send(const Machine& machine, LineScript script);

private:
    struct ArmedFault {
        PlannedFault plan;
        std::uint64_t firstByte = 0;
    };

    void applyFaults(Debugger& debugger, bool alsoFromNow) const;

    std::shared_ptr<TrafficMailbox> mailbox_ = std::make_shared<TrafficMailbox>();
    TrafficReader reader_;
    std::uint64_t powerOnCount_ = 0;
    std::shared_ptr<FrameBreakpoint> breakpoint_;
    std::uint64_t stopFrame_ = 0;
    std::vector<ArmedFault> faults_;
    LineScriptPlayer player_;
};

std::uint64_t nanosecondsOf(Cycles time, const MachineDescription& machine);

} // namespace hexbench
