#include "app/controller/runner.h"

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

void Runner::load(const Image& image) {
    debugger_->load(image);
    values_.reset();
    wake();
}

void Runner::wake() {
    if (state_ == RunState::Finished) {
        resume();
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
        advance(machine().now() + machine().description().cyclesPerSecond / instantStepsPerSecond);
    }
}

void Runner::pause() {
    if (state_ == RunState::Idle || state_ == RunState::Running) {
        stop(std::nullopt);
    }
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
    attachments_.noteInput(input, machine());
    if (std::holds_alternative<TerminalTextInput>(input)) {
        wake();
    }
    const auto* edited = std::get_if<RegisterInput>(&input);
    if (state_ == RunState::Finished && edited != nullptr &&
        edited->index == machine().description().cpu.indexOf(RegisterRole::ProgramCounter)) {
        stop(std::nullopt);
    }
}

void Runner::pressKey(KeyInput input) {
    if (machine().description().key(input.key).kind == KeyKind::Switch) {
        flipSwitch(input);
        return;
    }
    if (input.down) {
        wake();
    }
    debugger_->schedule(keys_->pace(input, machine().now()));
}

void Runner::type(std::string_view text) {
    typist_.add(text);
    wake();
}

void Runner::recordSound(bool recording) {
    sound_.follow(machine());
    if (recording) {
        sound_.startRecording(machine().description().cyclesPerSecond);
    } else {
        sound_.stopRecording();
    }
}

void Runner::setPartners(const PartnerSetup& partners) {
    setup_.partners = partners;
    debugger_->apply(PartnersInput{partners.devices});
}

void Runner::stop(std::optional<StopReason> reason) {
    state_ = reason == StopReason::Returned ? RunState::Finished : RunState::Paused;
    stopReason_ = reason;
    ++stopCount_;
    anchor_.reset();
    runEnd_ = machine().now();
    values_.reset();
}

bool Runner::stopIf(std::optional<StopReason> reason) {
    if (reason) {
        stop(reason);
    }
    return reason.has_value();
}

bool Runner::advance(Cycles until, const LineWatch::Run& run) {
    const LineWatch::Run freely = [this](Cycles end) { return debugger_->advance(end); };
    return stopIf(line_.advance(*debugger_, until, run ? run : freely));
}

bool Runner::advanceOneStep(Cycles until) {
    return advance(machine().now(), [this, until](Cycles) { return debugger_->advanceOneStep(until); });
}

bool Runner::tapeIsBusy() const {
    const ConstAttachments parts = machine().attachments();
    const Cycles now = machine().now();
    return (parts.deck != nullptr && parts.deck->status(now).inUse) ||
           (parts.slot != nullptr && parts.slot->microcassette().status(now).motion != TapeMotion::Stopped);
}

bool Runner::slowMotion() const {
    return speed_.unit == Speed::Unit::InstructionsPerSecond && state_ == RunState::Running &&
           !debugger_->stepping();
}

std::optional<Runner::HostTime> Runner::work(HostTime now) {
    if (state_ == RunState::Paused) {
        return std::nullopt;
    }
    if (line_.mailbox()->isFull()) {
        return now + pacingInterval;
    }
    partners_.deliverPeerKeys(*debugger_);
    const std::optional<HostTime> next = state_ == RunState::Finished ? runDevices(now) : runSlice(now);
    sound_.follow(machine());
    return next;
}

/// A program that has returned may have left a tone to be played or a line to be printed. A second machine
/// goes on too.
std::optional<Runner::HostTime> Runner::runDevices(HostTime now) {
    const bool busy = machine().devicesBusy() || line_.busy(machine());
    if (!busy && machine().attachments().peer == nullptr) {
        anchor_.reset();
        return std::nullopt;
    }
    const bool flatOut = (busy && speed_.unit == Speed::Unit::FlatOut) || (fastTape_ && tapeIsBusy());
    if (flatOut) {
        anchor_.reset();
    }
    const double rate = speed_.unit == Speed::Unit::TimesRealTime ? std::max(speed_.rate, 1.0) : 1;
    const Cycles due = flatOut ? noEvent : dueCycles(now, rate);
    advance(std::min(due, machine().now() + sliceCycles), [this](Cycles until) {
        debugger_->apply(HoldInput{elapsed(machine().now(), until)});
        return std::nullopt;
    });
    return machine().now() < due ? now : now + pacingInterval;
}

Runner::HostTime Runner::runSlice(HostTime now) {
    if (typist_.busy() && machine().powered()) {
        anchor_.reset();
        advance(machine().now() + sliceCycles,
                [this](Cycles until) { return typist_.advance(*debugger_, *keys_, until); });
        return now;
    }
    if (slowMotion()) {
        return runSlowly(now);
    }
    if (speed_.unit == Speed::Unit::FlatOut || (fastTape_ && tapeIsBusy())) {
        anchor_.reset();
        advance(machine().now() + sliceCycles);
        return now;
    }
    // Nobody wants to watch the idle firmware, or a routine that they stepped over, in slow motion.
    const double rate = speed_.unit == Speed::Unit::TimesRealTime ? speed_.rate : 1;
    return runPaced(now, state_ == RunState::Idle || debugger_->stepping() ? std::max(rate, 1.0) : rate);
}

Runner::HostTime Runner::runPaced(HostTime now, double timesRealTime) {
    const Cycles due = dueCycles(now, timesRealTime);
    advance(std::min(due, machine().now() + sliceCycles));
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
        while (machine().nextStep() == NextStep::Wait && machine().now() < due && !advanceOneStep(due)) {
        }
        nextInstruction_.reset();
        return now + pacingInterval;
    }
    anchor_.reset();
    if (now >= *nextInstruction_) {
        before_ = readValues();
        *nextInstruction_ += interval;
        advanceOneStep(machine().now() + 1);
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
    stuckAtStart_ = stuckAtStart_ && !(state_ == RunState::Idle && machine().firmwareIdle());
    const bool stopped = state_ == RunState::Paused || state_ == RunState::Finished;
    Snapshot snapshot{.description = &machine().description(),
                      .powerOnCount = powerOnCount_,
                      .now = machine().now(),
                      .powered = machine().powered(),
                      .stuckAtStart = stuckAtStart_,
                      .batteryProblem = battery_.problem(),
                      .state = state_,
                      .programActive = debugger_->programActive(),
                      .stepping = state_ == RunState::Running && debugger_->stepping(),
                      .stopReason = stopReason_,
                      .stopCount = stopCount_,
                      .nextStep = machine().nextStep(),
                      .cyclesSinceStop = (stopped ? runEnd_ : machine().now()) - runStart_,
                      .picture = machine().picture(),
                      .displayText = machine().displayText(),
                      .switchesOn = debugger_->switchesOn(),
                      .attachments = attachments_.update(machine()),
                      .partners = partners_.update(*debugger_),
                      .sound = sound_.snapshot(machine()),
                      .typing = typist_.progress()};
    snapshot.stopFrame = stopReason_ ? line_.stopFrame() : 0;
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
