#include "app/controller/runner.h"

#include "emulator/debug/script_player.h"

#include <algorithm>
#include <utility>

namespace hexbench {
namespace {

using namespace std::chrono_literals;
using Seconds = std::chrono::duration<double>;

constexpr auto pacingInterval = 10ms;
constexpr auto valuesInterval = 100ms;
/// After a longer delay, such as the host's sleep, the lost time is given up and not raced through.
constexpr auto longestCatchUp = 500ms;
/// Commands wait for the end of a slice, which takes well under a millisecond at this length.
constexpr Cycles sliceCycles = 50'000;
/// A step that ends within this part of an emulated second is made at once, whatever the speed.
constexpr Cycles instantStepsPerSecond = 4;

} // namespace

Runner::Runner(const MachineSetup& setup, const DateTime& clock) {
    powerOn(setup, clock);
}

void Runner::powerOn(const MachineSetup& setup, const DateTime& clock) {
    if (setup.type != setup_.type) {
        switchesOn_.clear();
        breakpoints_.clear();
    }
    setup_ = setup;
    startMachine(clock, false);
}

/// The terminal, the cassette and the wiring stand beside the machine, and stay as they are when it is
/// switched off.
std::vector<Input> Runner::settingsToCarryOver() {
    std::vector<Input> inputs;
    if (debugger_) {
        debugger_->apply(DeckModeInput{DeckMode::Stopped});
        attachments_.update(machine());
    }
    if (const auto terminal = std::exchange(attachments_.terminal, {})) {
        inputs.emplace_back(BaudInput{terminal->baud});
    }
    if (const auto ports = std::exchange(attachments_.ports, {})) {
        inputs.emplace_back(SwitchesInput{ports->switches});
    }
    if (attachments_.deck) {
        inputs.emplace_back(TapeInput{*attachments_.deck->tape});
        inputs.emplace_back(TapeSeekInput{attachments_.deck->status.position});
    }
    return inputs;
}

void Runner::startMachine(const DateTime& clock, bool withTerminal) {
    const CassetteDeck* deck = debugger_ ? machine().attachments().deck : nullptr;
    const DeckMode deckMode = deck != nullptr ? deck->status(machine().now()).mode : DeckMode::Stopped;
    const std::vector<Input> settings = settingsToCarryOver();
    debugger_ = std::make_unique<Debugger>(setup_.type->create(setup_.options));
    const MachineDescription& description = machine().description();
    keys_ = std::make_unique<KeyPacer>(description);
    ++powerOnCount_;
    for (const Input& input : settings) {
        debugger_->apply(input);
    }
    const auto jumper =
        description.terminal ? description.keyNamed(description.terminal->jumper) : std::nullopt;
    withTerminal = withTerminal || (jumper && switchesOn_.contains(*jumper));
    if (withTerminal) {
        fitTerminal(*debugger_);
    }
    debugger_->boot();
    if (withTerminal) {
        startTerminalMonitor(*debugger_);
    }
    debugger_->apply(DeckModeInput{deckMode});
    debugger_->apply(ClockInput{clock});
    for (const KeyId key : switchesOn_) {
        debugger_->apply(KeyInput{key, true});
    }
    debugger_->setBreakpoints(breakpoints_);
    beginRun();
    state_ = RunState::Idle;
}

void Runner::launch(const Launch& launch, const DateTime& clock) {
    startMachine(clock, launch.usesTerminal);
    debugger_->load(launch.image);
    debugger_->call(launch.entry);
    beginRun();
    if (launch.holdAtEntry || launch.runTo == launch.entry) {
        stop(StopReason::Stepped);
    } else if (launch.runTo) {
        debugger_->runTo(*launch.runTo);
    }
}

void Runner::beginRun() {
    state_ = RunState::Running;
    stopReason_.reset();
    runStart_ = machine().now();
    anchor_.reset();
    nextInstruction_.reset();
    before_ = readValues();
    values_.reset();
}

void Runner::resume() {
    if (state_ == RunState::Paused || state_ == RunState::Finished) {
        debugger_->resume();
        beginRun();
        state_ = debugger_->programActive() ? RunState::Running : RunState::Idle;
    }
}

void Runner::runTo(Address address) {
    debugger_->runTo(address);
    beginRun();
}

void Runner::step(StepKind kind) {
    if (state_ == RunState::Paused) {
        debugger_->step(kind);
        beginRun();
        stopIf(debugger_->advance(machine().now() +
                                  machine().description().cyclesPerSecond / instantStepsPerSecond));
    }
}

void Runner::pause() {
    if (state_ == RunState::Idle || state_ == RunState::Running) {
        stop(std::nullopt);
    }
}

void Runner::reset() {
    debugger_->apply(ResetInput{});
    beginRun();
    state_ = RunState::Idle;
}

void Runner::startTerminal() {
    debugger_->setBreakpoints({});
    debugger_->apply(TerminalControlInput::CancelTyping);
    fitTerminal(*debugger_);
    debugger_->apply(ResetInput{});
    debugger_->boot();
    startTerminalMonitor(*debugger_);
    debugger_->setBreakpoints(breakpoints_);
    beginRun();
    state_ = RunState::Idle;
}

void Runner::setSpeed(Speed speed) {
    speed_ = speed;
    anchor_.reset();
    nextInstruction_.reset();
}

void Runner::setBreakpoints(std::vector<Address> addresses) {
    breakpoints_ = std::move(addresses);
    debugger_->setBreakpoints(breakpoints_);
}

void Runner::edit(const Input& input) {
    debugger_->apply(input);
    values_.reset();
    if (std::holds_alternative<TapeInput>(input)) {
        attachments_.deck.reset();
    } else if (state_ == RunState::Finished && std::holds_alternative<TerminalTextInput>(input)) {
        resume();
    }
    const auto* edited = std::get_if<RegisterInput>(&input);
    if (state_ == RunState::Finished && edited != nullptr &&
        edited->index == machine().description().cpu.indexOf(RegisterRole::ProgramCounter)) {
        stop(std::nullopt);
    }
}

void Runner::pressKey(KeyInput input) {
    if (machine().description().key(input.key).kind == KeyKind::Switch) {
        if (input.down) {
            switchesOn_.insert(input.key);
        } else {
            switchesOn_.erase(input.key);
        }
        debugger_->apply(input);
        return;
    }
    if (input.down && state_ == RunState::Finished) {
        resume();
    }
    debugger_->schedule(keys_->pace(input, machine().now()));
}

void Runner::stop(std::optional<StopReason> reason) {
    state_ = reason == StopReason::Returned ? RunState::Finished : RunState::Paused;
    stopReason_ = reason;
    ++stopCount_;
    values_.reset();
}

bool Runner::stopIf(std::optional<StopReason> reason) {
    if (reason) {
        stop(reason);
    }
    return reason.has_value();
}

bool Runner::tapeIsBusy() const {
    const CassetteDeck* deck = machine().attachments().deck;
    return deck != nullptr && deck->status(machine().now()).inUse;
}

bool Runner::slowMotion() const {
    return speed_.unit == Speed::Unit::InstructionsPerSecond && state_ == RunState::Running &&
           !debugger_->stepping();
}

std::optional<Runner::HostTime> Runner::work(HostTime now) {
    if (state_ == RunState::Paused || state_ == RunState::Finished) {
        return std::nullopt;
    }
    if (slowMotion()) {
        return runSlowly(now);
    }
    if (speed_.unit == Speed::Unit::FlatOut || (fastTape_ && tapeIsBusy())) {
        anchor_.reset();
        stopIf(debugger_->advance(machine().now() + sliceCycles));
        return now;
    }
    // Nobody wants to watch the idle firmware, or a routine that they stepped over, in slow motion.
    const double rate = speed_.unit == Speed::Unit::TimesRealTime ? speed_.rate : 1;
    return runPaced(now, state_ == RunState::Idle || debugger_->stepping() ? std::max(rate, 1.0) : rate);
}

Runner::HostTime Runner::runPaced(HostTime now, double timesRealTime) {
    const Cycles due = dueCycles(now, timesRealTime);
    stopIf(debugger_->advance(std::min(due, machine().now() + sliceCycles)));
    return machine().now() < due ? now : now + pacingInterval;
}

Runner::HostTime Runner::runSlowly(HostTime now) {
    const auto interval = std::chrono::duration_cast<HostTime::duration>(Seconds(1 / speed_.rate));
    if (!nextInstruction_ || now - *nextInstruction_ > longestCatchUp) {
        nextInstruction_ = now + interval;
    }
    if (machine().nextStep() == NextStep::Wait) {
        // A sleep has no instructions to count, so it passes in real time.
        const Cycles due = dueCycles(now, 1);
        while (machine().nextStep() == NextStep::Wait && machine().now() < due &&
               !stopIf(debugger_->advanceOneStep(due))) {
        }
        nextInstruction_.reset();
        return now + pacingInterval;
    }
    anchor_.reset();
    if (now >= *nextInstruction_) {
        before_ = readValues();
        *nextInstruction_ += interval;
        stopIf(debugger_->advanceOneStep(machine().now() + 1));
    }
    return *nextInstruction_;
}

Cycles Runner::dueCycles(HostTime now, double timesRealTime) {
    const double rate = timesRealTime * static_cast<double>(machine().description().cyclesPerSecond);
    const auto cyclesIn = [rate](Seconds time) { return static_cast<Cycles>(time.count() * rate); };
    if (!anchor_ ||
        anchor_->cycles + cyclesIn(now - anchor_->host) > machine().now() + cyclesIn(longestCatchUp)) {
        anchor_ = {now, machine().now()};
    }
    return anchor_->cycles + cyclesIn(now - anchor_->host);
}

std::shared_ptr<const MachineValues> Runner::readValues() const {
    auto values = std::make_shared<MachineValues>();
    for (std::size_t index = 0; index < machine().description().cpu.registers.size(); ++index) {
        values->registers.push_back(machine().readRegister(index));
    }
    for (std::size_t address = 0; address < addressSpaceSize; ++address) {
        values->memory[address] = machine().peek(lowWord(address));
    }
    return values;
}

Snapshot Runner::snapshot(HostTime now) {
    attachments_.update(machine());
    Snapshot snapshot{.description = &machine().description(),
                      .powerOnCount = powerOnCount_,
                      .now = machine().now(),
                      .state = state_,
                      .programActive = debugger_->programActive(),
                      .stepping = state_ == RunState::Running && debugger_->stepping(),
                      .stopReason = stopReason_,
                      .stopCount = stopCount_,
                      .nextStep = machine().nextStep(),
                      .cyclesSinceStop = machine().now() - runStart_,
                      .picture = machine().picture(),
                      .displayText = machine().displayText(),
                      .switchesOn = debugger_->switchesOn(),
                      .attachments = attachments_};
    snapshot.followable = snapshot.standsStill() || slowMotion();
    if (!values_ || slowMotion() || (!snapshot.standsStill() && now - valuesTaken_ >= valuesInterval)) {
        values_ = readValues();
        valuesTaken_ = now;
    }
    snapshot.values = values_;
    snapshot.before = snapshot.followable ? before_ : nullptr;
    return snapshot;
}

} // namespace hexbench
