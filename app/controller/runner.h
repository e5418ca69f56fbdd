#pragma once

#include "app/controller/snapshot.h"
#include "app/controller/speed.h"
#include "emulator/debug/key_pacer.h"
#include "emulator/machines/registry.h"

#include <chrono>

namespace hexbench {

/// A kind of machine and what is fitted to it. ROM dumps are the user's own affair, and do not make two
/// differ.
struct MachineSetup {
    const MachineType* type = nullptr;
    MachineOptions options;

    bool operator==(const MachineSetup& other) const {
        return type == other.type && options.expansionRam == other.options.expansionRam;
    }
};

/// A program to load into a freshly started machine.
struct Launch {
    Image image;
    Address entry = 0;
    bool holdAtEntry = false;
    std::optional<Address> runTo;
    bool usesTerminal = false; ///< The terminal monitor is started before the call.
};

/// Runs a machine at a chosen speed. It lives on the emulation thread, and reads no clock itself: the host's
/// time is an argument, so that tests can make it up.
class Runner {
public:
    using HostTime = std::chrono::steady_clock::time_point;

    Runner(const MachineSetup& setup, const DateTime& clock);

    void powerOn(const MachineSetup& setup, const DateTime& clock);
    void launch(const Launch& launch, const DateTime& clock);
    void resume();
    void runTo(Address address);
    /// Does nothing unless the machine is paused.
    void step(StepKind kind);
    void pause();
    void reset();
    /// Resets the machine and brings up its terminal monitor. Memory is kept.
    void startTerminal();
    void setSpeed(Speed speed);
    /// Whether to run flat out while the machine uses the cassette.
    void setFastTape(bool fast) { fastTape_ = fast; }
    void setBreakpoints(std::vector<Address> addresses);
    void edit(const Input& input);
    void pressKey(KeyInput input);

    /// Does a short slice of the work that is due at `now`. Returns when to call it again; never, if the
    /// machine stands still.
    std::optional<HostTime> work(HostTime now);

    Snapshot snapshot(HostTime now);

private:
    /// Ties the host's time to the machine's.
    struct Anchor {
        HostTime host;
        Cycles cycles = 0;
    };

    void startMachine(const DateTime& clock, bool withTerminal);
    std::vector<Input> settingsToCarryOver();
    bool tapeIsBusy() const;
    void beginRun();
    void stop(std::optional<StopReason> reason);
    bool stopIf(std::optional<StopReason> reason);
    bool slowMotion() const;
    HostTime runPaced(HostTime now, double timesRealTime);
    HostTime runSlowly(HostTime now);
    Cycles dueCycles(HostTime now, double timesRealTime);
    std::shared_ptr<const MachineValues> readValues() const;
    const Machine& machine() const { return debugger_->machine(); }

    MachineSetup setup_;
    std::unique_ptr<Debugger> debugger_;
    std::unique_ptr<KeyPacer> keys_;
    std::vector<Address> breakpoints_;
    std::set<KeyId> switchesOn_; ///< By the user.
    Speed speed_;
    bool fastTape_ = true;
    std::uint64_t powerOnCount_ = 0;
    AttachmentSnapshots attachments_;

    RunState state_ = RunState::Idle;
    std::optional<StopReason> stopReason_;
    std::uint64_t stopCount_ = 0;
    Cycles runStart_ = 0;
    std::optional<Anchor> anchor_;
    std::optional<HostTime> nextInstruction_;

    std::shared_ptr<const MachineValues> before_;
    std::shared_ptr<const MachineValues> values_;
    HostTime valuesTaken_;
};

} // namespace hexbench
