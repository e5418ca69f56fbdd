#pragma once

#include "app/controller/emulation_thread.h"

#include <QObject>

namespace hexbench {

struct RomFolder;

/// The interface's only way to the machine. Every call returns at once, and its effect shows in a later
/// snapshot.
class MachineController : public QObject {
    Q_OBJECT

public:
    explicit MachineController(const MachineSetup& setup, const BatterySettings& battery = {});
    ~MachineController() override;

    const MachineSetup& setup() const { return setup_; }
    const MachineDescription& description() const { return setup_.type->description(); }
    /// The latest one; never null.
    const SnapshotPtr& snapshot() const { return snapshot_; }
    /// Whether the latest snapshot shows the effect of every call so far.
    bool settled() const { return snapshot_->commandsDone == commandsSent_; }
    /// Handles events, but no input, until that is so.
    void awaitSettled() const;
    /// Whether a launch or a step has been asked for that no snapshot shows yet, or a step is still running.
    bool stepUnderWay() const { return snapshot_->commandsDone < stepCommand_ || snapshot_->stepping; }
    /// Whether anything has been loaded, typed or edited since power-on.
    bool used() const { return used_; }

    void powerOn(const MachineSetup& setup);
    /// Changes to another kind of machine, fitted as it was last time. The present kind stays as it is.
    void choose(const MachineType& type);
    /// Switches the machine off and on, unless that option is in its bay already.
    void plug(PlugIn option);
    /// The dumps that replace our firmware in this kind of machine from now on; none for ours. If it is the
    /// present kind, it is switched off and on.
    void setRoms(const MachineType& type, const RomFolder& dumps);
    const std::vector<Segment>& roms() const { return setup_.options.roms; }
    void launch(Launch launch);
    void load(Image image);
    void coldStart();
    void setKeepingMemory(bool keeping);
    void resume();
    void runTo(Address address);
    void step(StepKind kind);
    void pause();
    void reset();
    void startTerminal();
    void setSpeed(Speed speed);
    void setFastTape(bool fast);
    void setBreakpoints(std::vector<Address> addresses);
    void edit(Input input);
    void pressKey(KeyInput input);
    void type(std::string text);
    void cancelTyping();
    void recordSound(bool recording);
    /// Null for none. Its capture holds just what trafficHeard() has given so far.
    void setFrameBreakpoint(std::shared_ptr<FrameBreakpoint> breakpoint);
    void addFault(const PlannedFault& fault);
    /// `index` counts those that have been added and not removed.
    void removeFault(std::size_t index);
    void sendOnLine(LineScript script);
    /// The machine runs on, unless a second machine comes or goes.
    void setPartners(const PartnerSetup& partners);
    /// Unlike the other calls, this waits until the machine's thread has done the job.
    void reachDrive(std::size_t drive, const DriveJob& job);
    /// What the second machine runs from the next power-on.
    void setPeerProgram(std::optional<PeerProgram> program);
    void pressPeerKey(KeyInput input);

signals:
    /// Comes before each power-on, when setup() is the new one already.
    void aboutToStart();
    /// The setup's partners have changed without a power-on.
    void partnersChanged();
    /// Comes before the first snapshot of the new machine; no snapshot of the old one follows it.
    void setupChanged();
    void snapshotReady(const hexbench::SnapshotPtr& snapshot);
    /// Every event on the serial lines, once and in order, and before any snapshot of a later time.
    void trafficHeard(const hexbench::TrafficBatch& batch);
    /// With a fitted ROM's file, or with that of the kept RAM.
    void failed(const hexbench::Diagnostic& problem);

private:
    void post(EmulationThread::Command command);
    void offer(SnapshotPtr snapshot);
    void takeOffered();
    void takeTraffic();

    MachineSetup setup_;
    std::map<const MachineType*, MachineSetup> fittings_; ///< What each kind had when it was last on.
    bool used_ = false;
    SnapshotPtr snapshot_;
    std::shared_ptr<const Diagnostic> reportedProblem_;
    std::uint64_t commandsSent_ = 0;
    std::uint64_t powerOnCommand_ = 0;
    std::uint64_t stepCommand_ = 0;
    std::shared_ptr<TrafficMailbox> traffic_;
    std::mutex offerMutex_;
    SnapshotPtr offered_;
    std::unique_ptr<EmulationThread> thread_;
};

} // namespace hexbench
