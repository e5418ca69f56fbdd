#pragma once

#include "app/controller/attachment_keeper.h"
#include "app/controller/battery_store.h"
#include "app/controller/line_watch.h"
#include "app/controller/partner_keeper.h"
#include "app/controller/snapshot.h"
#include "app/controller/speed.h"

#include <chrono>

namespace hexbench {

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

    Runner(const MachineSetup& setup, const DateTime& clock, BatterySettings battery = {});
    Runner(const Runner&) = delete;
    Runner& operator=(const Runner&) = delete;
    ~Runner();

    void powerOn(const MachineSetup& setup, const DateTime& clock);
    void launch(const Launch& launch, const DateTime& clock);
    /// Switches the machine off, clears the RAM that its battery keeps, and switches it on.
    void coldStart(const DateTime& clock);
    void setKeepingMemory(bool keeping);
    /// Writes that RAM to its file.
    void storeMemory();
    /// Puts a program into the machine as it runs.
    void load(const Image& image);
    void resume();
    void runTo(Address address);
    /// Does nothing unless the machine is paused.
    void step(StepKind kind);
    void pause();
    void reset();
    /// Resets the machine and brings up its terminal monitor. Memory is kept.
    void startTerminal();
    void setSpeed(Speed speed);
    /// Whether to run flat out while the machine uses a tape.
    void setFastTape(bool fast) { fastTape_ = fast; }
    void setBreakpoints(std::vector<Address> addresses);
    void edit(const Input& input);
    void pressKey(KeyInput input);
    /// See KeyTypist. The machine runs flat out while it lasts.
    void type(std::string_view text);
    void cancelTyping() { typist_.cancel(); }
    /// What has been recorded comes in the snapshots after the end.
    void recordSound(bool recording);
    LineWatch& line() { return line_; }
    void addFault(const PlannedFault& fault) { line_.addFault(*debugger_, fault); }
    void removeFault(std::size_t index) { line_.removeFault(*debugger_, index); }
    void sendOnLine(LineScript script) { line_.send(machine(), std::move(script)); }
    /// Whether there is a second machine is settled at power-on.
    void setPartners(const PartnerSetup& partners);
    void reachDrive(std::size_t drive, const DriveJob& job) { partners_.reachDrive(*debugger_, drive, job); }
    void setPeerProgram(std::optional<PeerProgram> program) { partners_.setPeerProgram(std::move(program)); }
    void pressPeerKey(KeyInput input) { partners_.pressPeerKey(input); }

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

    void leaveMachine();
    void startMachine(const DateTime& clock, bool withTerminal);
    void boot(bool withTerminal);
    void letFirmwareRun();
    void flipSwitch(KeyInput input);
    /// Lets the firmware go on if a program has returned.
    void wake();
    bool tapeIsBusy() const;
    void beginRun();
    void stop(std::optional<StopReason> reason);
    bool stopIf(std::optional<StopReason> reason);
    /// Runs the debugger, or else `run`, and stops if there is a reason to.
    bool advance(Cycles until, const LineWatch::Run& run = {});
    bool advanceOneStep(Cycles until);
    bool slowMotion() const;
    std::optional<HostTime> runDevices(HostTime now);
    HostTime runSlice(HostTime now);
    HostTime runPaced(HostTime now, double timesRealTime);
    HostTime runSlowly(HostTime now);
    Cycles dueCycles(HostTime now, double timesRealTime);
    std::shared_ptr<const MachineValues> readValues() const;
    const Machine& machine() const { return debugger_->machine(); }

    MachineSetup setup_;
    std::unique_ptr<Debugger> debugger_;
    std::unique_ptr<KeyPacer> keys_;
    std::vector<Address> breakpoints_;
    std::map<KeyId, bool> switches_; ///< Those that the user has moved.
    Speed speed_;
    bool fastTape_ = true;
    std::uint64_t powerOnCount_ = 0;
    AttachmentKeeper attachments_;
    PartnerKeeper partners_;
    BatteryStore battery_;
    bool stuckAtStart_ = false;
    SoundTrack sound_;
    KeyTypist typist_;
    LineWatch line_;

    RunState state_ = RunState::Idle;
    std::optional<StopReason> stopReason_;
    std::uint64_t stopCount_ = 0;
    Cycles runStart_ = 0;
    Cycles runEnd_ = 0;
    std::optional<Anchor> anchor_;
    std::optional<HostTime> nextInstruction_;

    std::shared_ptr<const MachineValues> before_;
    std::shared_ptr<const MachineValues> values_;
    HostTime valuesTaken_;
};

} // namespace hexbench
