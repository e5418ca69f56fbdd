#pragma once

#include "emulator/debug/input.h"
#include "emulator/debug/stepper.h"

#include <limits>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>

namespace hexbench {

enum class StopReason : std::uint8_t {
    Breakpoint,
    Arrived, ///< At the address of runTo().
    Stepped,
    Returned, ///< The program that call() started has made its final return.
    Halt,
    Fault,
};

/// Owns a machine, gives it its inputs at their times, and runs it until there is a reason to stop. It knows
/// no host time: the caller says how far to go. A run from start to end is
///
///     debugger.boot();
///     debugger.load(program.image);
///     debugger.call(*program.startAddress());
///     const auto stop = debugger.advance(debugger.machine().now() + cycles);
class Debugger {
public:
    explicit Debugger(std::unique_ptr<Machine> machine);

    const Machine& machine() const { return *machine_; }

    /// Runs until the firmware is idle, for five emulated seconds at most and not past `until`. Breakpoints
    /// do not count.
    void boot(Cycles until = std::numeric_limits<Cycles>::max());
    void load(const Image& image);
    /// Calls a program as a subroutine. A breakpoint on its first instruction counts.
    void call(Address entry);
    /// Whether a called program has neither returned nor been ended by a ResetInput.
    bool programActive() const { return callerStack_.has_value(); }

    void apply(const Input& input);
    /// The input arrives between steps, as soon as its time has come.
    void schedule(TimedInput input);

    const std::set<KeyId>& switchesOn() const { return switchesOn_; }

    void setBreakpoints(std::span<const Address> addresses);

    // What advance() is to aim for. Each leaves the instruction that the machine stands at, even if it has a
    // breakpoint, and lasts until the next stop.
    void resume();
    void runTo(Address address);
    void step(StepKind kind);
    bool stepping() const { return stepper_.has_value(); }

    /// Runs until the clock has reached `until`, which gives no reason, or until it stops.
    std::optional<StopReason> advance(Cycles until);
    /// The same, for one step of the CPU at most.
    std::optional<StopReason> advanceOneStep(Cycles until);

private:
    std::optional<StopReason> runOnce(Cycles until, bool singleStep);
    std::optional<StopReason> reasonToStayHere() const;
    bool hasReturned(const RunResult& run) const;
    void deliverDueInputs();
    void rebuildStops();

    std::unique_ptr<Machine> machine_;
    std::multimap<Cycles, Input> pending_;
    std::set<KeyId> switchesOn_;
    AddressSet breakpoints_;
    AddressSet stops_; ///< Every address at which there may be something to decide.
    std::optional<Address> target_;
    std::optional<Stepper> stepper_;
    std::optional<Word> callerStack_;
    bool leaving_ = false;
};

} // namespace hexbench
