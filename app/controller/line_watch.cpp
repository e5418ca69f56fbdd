#include "app/controller/line_watch.h"

#include "app/controller/frame_breakpoint.h"
#include "emulator/peripherals/serial_link.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Cycles linkBytesPerSecond = SerialLink::baud / 10;

std::uint64_t firstByteOf(const PlannedFault& fault, const Machine& machine) {
    const SerialLink* link = machine.attachments().link;
    return fault.fromNow && link != nullptr ? link->bytesSent(fault.mishap.sender) : 0;
}

} // namespace

std::uint64_t nanosecondsOf(Cycles time, const MachineDescription& machine) {
    const Cycles rate = machine.cyclesPerSecond;
    return time / rate * epsp::nanosecondsPerSecond + time % rate * epsp::nanosecondsPerSecond / rate;
}

void LineWatch::join(Debugger& debugger, std::uint64_t powerOnCount) {
    powerOnCount_ = powerOnCount;
    reader_ = {};
    player_ = {};
    stopFrame_ = 0;
    mailbox_->put({powerOnCount, {}, 0});
    if (breakpoint_) {
        breakpoint_->followLife(powerOnCount);
    }
    applyFaults(debugger, false);
}

void LineWatch::started(Debugger& debugger) {
    follow(debugger);
    for (ArmedFault& fault : faults_) {
        fault.firstByte = firstByteOf(fault.plan, debugger.machine());
    }
    applyFaults(debugger, true);
}

std::uint64_t LineWatch::follow(Debugger& debugger) {
    const Machine& machine = debugger.machine();
    const TrafficBatch batch{powerOnCount_, reader_.read(machine),
                             nanosecondsOf(machine.now(), machine.description())};
    if (!batch.events.empty()) {
        mailbox_->put(batch);
    }
    if (const std::optional<LinkInput> input = player_.play(batch.events, batch.now)) {
        debugger.apply(*input);
    }
    return breakpoint_ ? breakpoint_->take(batch.events, batch.now) : 0;
}

std::optional<StopReason> LineWatch::advance(Debugger& debugger, Cycles until, const Run& run) {
    const Machine& machine = debugger.machine();
    const Cycles byteTime = machine.description().cyclesPerSecond / linkBytesPerSecond;
    for (;;) {
        const Cycles start = machine.now();
        const Cycles end = breakpoint_ || player_.busy() ? std::min(until, start + byteTime) : until;
        const std::optional<StopReason> reason = run(end);
        stopFrame_ = follow(debugger);
        if (stopFrame_ != 0 && !reason) {
            debugger.resume(); // As at any stop, a step or a run to the cursor is over.
            return StopReason::Breakpoint;
        }
        if (reason || machine.now() >= until || machine.now() < end) {
            return reason;
        }
    }
}

bool LineWatch::busy(const Machine& machine) const {
    const SerialLink* link = machine.attachments().link;
    return link != nullptr && machine.powered() && (player_.busy() || link->nextEvent() != noEvent);
}

void LineWatch::setBreakpoint(std::shared_ptr<FrameBreakpoint> breakpoint) {
    breakpoint_ = std::move(breakpoint);
    if (breakpoint_) {
        for (const TrafficBatch& batch : mailbox_->takeCopy()) {
            breakpoint_->followLife(batch.powerOnCount);
            breakpoint_->take(batch.events, batch.now);
        }
    }
}

void LineWatch::addFault(Debugger& debugger, const PlannedFault& fault) {
    faults_.push_back({fault, firstByteOf(fault, debugger.machine())});
    applyFaults(debugger, true);
}

void LineWatch::removeFault(Debugger& debugger, std::size_t index) {
    if (index < faults_.size()) {
        faults_.erase(faults_.begin() + static_cast<std::ptrdiff_t>(index));
        applyFaults(debugger, true);
    }
}

void LineWatch::applyFaults(Debugger& debugger, bool alsoFromNow) const {
    MishapsInput input;
    for (const ArmedFault& fault : faults_) {
        if (alsoFromNow || !fault.plan.fromNow) {
            input.mishaps.push_back(fault.plan.mishap);
            input.mishaps.back().number += fault.firstByte;
        }
    }
    debugger.apply(input);
}

void LineWatch::send(const Machine& machine, LineScript script) {
    if (machine.attachments().link != nullptr && machine.powered()) {
        player_.add(std::move(script));
    }
}

} // namespace hexbench
