// How the Runner switches a machine off and on, and what outlasts that.

#include "app/controller/runner.h"

#include "emulator/debug/peer_start.h"
#include "emulator/debug/script_player.h"

namespace hexbench {
namespace {

/// The firmware reads these as it starts. Others, such as STEP or LOWBATT, would keep it from starting.
bool isReadAtStart(const KeyDescription& key) {
    return key.name.starts_with("DIP");
}

} // namespace

Runner::Runner(const MachineSetup& setup, const DateTime& clock, BatterySettings battery)
    : battery_(std::move(battery)) {
    powerOn(setup, clock);
}

Runner::~Runner() {
    storeMemory();
}

void Runner::powerOn(const MachineSetup& setup, const DateTime& clock) {
    leaveMachine();
    if (setup.type != setup_.type) {
        switches_.clear();
        breakpoints_.clear();
    }
    setup_ = setup;
    startMachine(clock, false);
}

void Runner::launch(const Launch& launch, const DateTime& clock) {
    leaveMachine();
    startMachine(clock, launch.usesTerminal);
    if (setup_.partners.peer && setup_.partners.peer->runs == PeerRuns::SameProgram) {
        callOnPeer(*debugger_, launch.image, launch.entry);
    }
    debugger_->load(launch.image);
    debugger_->call(launch.entry);
    beginRun();
    if (launch.holdAtEntry || launch.runTo == launch.entry) {
        stop(StopReason::Stepped);
    } else if (launch.runTo) {
        debugger_->runTo(*launch.runTo);
    }
}

void Runner::coldStart(const DateTime& clock) {
    leaveMachine();
    battery_.clear(setup_);
    startMachine(clock, false);
}

void Runner::setKeepingMemory(bool keeping) {
    storeMemory();
    battery_.setKeeping(keeping);
}

void Runner::storeMemory() {
    battery_.note(setup_, machine().keptMemory());
    battery_.flush();
}

void Runner::leaveMachine() {
    if (debugger_) {
        attachments_.takeFrom(*debugger_);
        partners_.takeFrom(machine());
        sound_.follow(machine());
        battery_.note(setup_, machine().keptMemory());
    }
    typist_.cancel();
}

void Runner::startMachine(const DateTime& clock, bool withTerminal) {
    MachineOptions options = setup_.options;
    options.keptMemory = battery_.recall(setup_);
    options.peer = setup_.partners.peer.has_value();
    debugger_ = std::make_unique<Debugger>(setup_.type->create(options));
    const MachineDescription& description = machine().description();
    keys_ = std::make_unique<KeyPacer>(description);
    ++powerOnCount_;
    line_.join(*debugger_, powerOnCount_);
    attachments_.fitTo(*debugger_);
    partners_.fitTo(*debugger_, setup_.partners.devices);
    debugger_->apply(PlugInput{setup_.plugIn});
    std::erase_if(switches_,
                  [&](const auto& each) { return description.key(each.first).name == powerSwitchName; });
    for (const auto& [key, on] : switches_) {
        if (isReadAtStart(description.key(key))) {
            debugger_->apply(KeyInput{key, on});
        }
    }

    const auto jumper = terminalJumper(description);
    boot(withTerminal || (jumper && switches_.contains(*jumper) && switches_.at(*jumper)));
    stuckAtStart_ = !options.keptMemory.empty() && !machine().firmwareIdle();
    partners_.start(*debugger_, clock);

    debugger_->apply(DeckModeInput{attachments_.deckMode()});
    debugger_->apply(ClockInput{clock});
    for (const auto& [key, on] : switches_) {
        // The jumper stays in for a program that needs it.
        if (on || key != jumper) {
            debugger_->apply(KeyInput{key, on});
        }
    }
    sound_.join(machine());
    line_.started(*debugger_);
    letFirmwareRun();
}

void Runner::boot(bool withTerminal) {
    if (withTerminal) {
        fitTerminal(*debugger_);
    }
    debugger_->boot();
    coldStartIfNeeded(*debugger_);
    if (withTerminal) {
        startTerminalMonitor(*debugger_);
    }
}

void Runner::reset() {
    typist_.cancel();
    debugger_->apply(ResetInput{});
    letFirmwareRun();
}

void Runner::startTerminal() {
    debugger_->setBreakpoints({});
    debugger_->apply(TerminalControlInput::CancelTyping);
    fitTerminal(*debugger_);
    debugger_->apply(ResetInput{});
    boot(true);
    line_.follow(*debugger_);
    letFirmwareRun();
}

void Runner::letFirmwareRun() {
    debugger_->setBreakpoints(breakpoints_);
    beginRun();
    state_ = RunState::Idle;
}

void Runner::flipSwitch(KeyInput input) {
    const std::string_view name = machine().description().key(input.key).name;
    const bool wasOn = machine().powered();
    switches_[input.key] = input.down;
    debugger_->apply(input);
    if (!wasOn && machine().powered()) {
        reset(); // So that the debugger knows that the program is over.
    } else if (name == powerSwitchName || name == lowBatterySwitchName) {
        wake();
    }
}

} // namespace hexbench
