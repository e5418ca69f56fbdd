#include "emulator/debug/debugger.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Cycles longestBootSeconds = 5;
constexpr Cycles idleChecksPerSecond = 1000;

const AddressSet& everyAddress() {
    static const AddressSet all = AddressSet().set();
    return all;
}

} // namespace

Debugger::Debugger(std::unique_ptr<Machine> machine) : machine_(std::move(machine)) {
    const std::vector<KeyDescription>& keys = machine_->description().keys;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (keys[index].startsOn) {
            switchesOn_.insert(static_cast<KeyId>(index));
        }
    }
    rebuildStops();
}

void Debugger::boot(Cycles until) {
    const Cycles second = machine_->description().cyclesPerSecond;
    until = std::min(until, machine_->now() + longestBootSeconds * second);
    const AddressSet nowhere;
    while (!machine_->firmwareIdle() && machine_->now() < until) {
        const Cycles next = std::min(until, machine_->now() + second / idleChecksPerSecond);
        if (machine_->run(next, nowhere).result != StepResult::Done) {
            return;
        }
    }
}

void Debugger::load(const Image& image) {
    for (Segment& segment : image.segments()) {
        apply(MemoryInput{std::move(segment)});
    }
}

void Debugger::call(Address entry) {
    apply(CallInput{entry});
}

void Debugger::apply(const Input& input) {
    deliver(input, *machine_);
    if (const auto* key = std::get_if<KeyInput>(&input); key != nullptr && !key->down) {
        switchesOn_.erase(key->key);
    } else if (key != nullptr && machine_->description().key(key->key).kind == KeyKind::Switch) {
        switchesOn_.insert(key->key);
    }
    const bool calls = std::holds_alternative<CallInput>(input);
    if (calls || std::holds_alternative<ResetInput>(input)) {
        resume();
        leaving_ = false;
        callerStack_ = calls ? std::optional(machine_->stackPointer()) : std::nullopt;
    }
}

void Debugger::schedule(TimedInput input) {
    pending_.emplace(input.time, std::move(input.input));
}

void Debugger::setBreakpoints(std::span<const Address> addresses) {
    breakpoints_.reset();
    for (const Address address : addresses) {
        breakpoints_[address] = true;
    }
    rebuildStops();
}

void Debugger::resume() {
    stepper_.reset();
    target_.reset();
    leaving_ = true;
    rebuildStops();
}

void Debugger::runTo(Address address) {
    resume();
    target_ = address;
    rebuildStops();
}

void Debugger::step(StepKind kind) {
    resume();
    stepper_.emplace(kind, *machine_);
}

std::optional<StopReason> Debugger::advance(Cycles until) {
    std::optional<StopReason> reason;
    do {
        reason = runOnce(until, false);
    } while (!reason && machine_->now() < until);
    return reason;
}

std::optional<StopReason> Debugger::advanceOneStep(Cycles until) {
    return runOnce(until, true);
}

std::optional<StopReason> Debugger::runOnce(Cycles until, bool singleStep) {
    deliverDueInputs();
    std::optional<StopReason> reason = leaving_ ? std::nullopt : reasonToStayHere();
    if (!reason && machine_->now() < until) {
        leaving_ = false;
        if (stepper_) {
            stepper_->beforeStep(*machine_);
        }
        const RunResult run =
            machine_->run(pending_.empty() ? until : std::min(until, pending_.begin()->first),
                          singleStep || stepper_ ? everyAddress() : stops_);
        if (stepper_) {
            stepper_->afterStep(*machine_);
        }
        if (run.result != StepResult::Done) {
            reason = run.result == StepResult::Halt ? StopReason::Halt : StopReason::Fault;
        } else if (hasReturned(run)) {
            callerStack_.reset();
            reason = StopReason::Returned;
        } else {
            deliverDueInputs();
            reason = reasonToStayHere();
        }
    }
    if (reason) {
        resume();
    }
    return reason;
}

std::optional<StopReason> Debugger::reasonToStayHere() const {
    if (stepper_ && stepper_->complete(*machine_)) {
        return StopReason::Stepped;
    }
    if (machine_->nextStep() != NextStep::Instruction) {
        return std::nullopt;
    }
    const Address pc = machine_->programCounter();
    if (pc == target_) {
        return StopReason::Arrived;
    }
    return breakpoints_[pc] ? std::optional(StopReason::Breakpoint) : std::nullopt;
}

bool Debugger::hasReturned(const RunResult& run) const {
    // A break, a reset or a jump can lead to the same address, and none of them is the program's end.
    constexpr int returnAddressSize = 2;
    return callerStack_ && machine_->programCounter() == machine_->description().returnAddress &&
           lowByte(machine_->stackPointer() - *callerStack_) == returnAddressSize &&
           instructionAt(*machine_, run.lastStep).flow == Flow::Return;
}

void Debugger::deliverDueInputs() {
    while (!pending_.empty() && pending_.begin()->first <= machine_->now()) {
        apply(pending_.extract(pending_.begin()).mapped());
    }
}

void Debugger::rebuildStops() {
    stops_ = breakpoints_;
    stops_[machine_->description().returnAddress] = true;
    if (target_) {
        stops_[*target_] = true;
    }
}

} // namespace hexbench
