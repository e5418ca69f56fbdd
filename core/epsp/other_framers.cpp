#include "core/epsp/other_framers.h"

#include "core/epsp/slave_commands.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

constexpr std::size_t longestRun = 264; // A block of tape fits.
constexpr double shortestPause = 1e8;
constexpr double charactersInPause = 4;

constexpr Byte breakCommand = 0x0C;
constexpr Byte melodyEnd = 0xFF;

bool isRefusal(Byte answer) {
    return answer == 0x0F || answer == 0x2F || answer == 0x6F;
}

} // namespace

bool Run::isOver(std::uint64_t now) const {
    return empty() ||
           static_cast<double>(timeBetween(events_.back().nanoseconds, now)) >
               std::max(shortestPause, charactersInPause * characterTime(events_.back().details.format));
}

bool Run::mayTake(const LineEvent& event) const {
    return !isOver(event.nanoseconds) && events_.size() < longestRun && event.sender == events_.back().sender;
}

void Run::add(FrameStore& store, const LineEvent& event) {
    if (empty()) {
        number_ = store.reserve();
    }
    events_.push_back(event);
}

void Run::release(FrameStore& store, const Frame& frame) {
    store.fill(number_, frame, events_);
    events_.clear();
}

void TextFramer::take(FrameStore& store, const LineEvent& event) {
    const Byte character = event.line == SerialLine::Terminal ? event.data & 0x7F : event.data;
    const bool isBreak = (event.details.faults & linefault::breakSignal) != 0;
    // A line keeps its CR, its LF and the NULs that give a teleprinter time.
    const bool belongs = !(hasCr_ || hasLf_) || character == 0 || (character == '\r' && !hasCr_) ||
                         (character == '\n' && !hasLf_);
    if (isBreak || !belongs || !run_.mayTake(event)) {
        finish(store);
    }
    line_ = event.line;
    run_.add(store, event);
    hasCr_ = hasCr_ || character == '\r';
    hasLf_ = hasLf_ || character == '\n';
    if (isBreak) {
        finish(store);
    }
}

void TextFramer::release(FrameStore& store, bool unfinished) {
    if (!run_.empty()) {
        store.beginTransaction(line_, Outcome::None);
        run_.release(store, {.kind = FrameKind::Characters, .unfinished = unfinished});
    }
    hasCr_ = hasLf_ = false;
}

void SlaveFramer::take(FrameStore& store, const LineEvent& event) {
    if (!stream_.mayTake(event)) {
        finish(store);
    }
    if (event.sender == Sender::Machine) {
        takeFromMaster(store, event);
    } else if (phase_ == Phase::Reading && unanswered_ == 0) {
        stream_.add(store, event);
        hasRead_ = true;
        if (length_ > 0 && --length_ == 0) {
            store.transaction(SerialLine::Slave).outcome = Outcome::Ok;
        }
    } else {
        takeAnswer(store, event);
    }
}

void SlaveFramer::releaseStream(FrameStore& store, bool unfinished) {
    if (!stream_.empty()) {
        stream_.release(store, {.command = command_,
                                .kind = FrameKind::Data,
                                .inMessage = true,
                                .inReply = true,
                                .unfinished = unfinished});
    }
}

void SlaveFramer::takeFromMaster(FrameStore& store, const LineEvent& event) {
    const FrameNumber number = store.reserve();
    Frame frame{.command = command_, .inMessage = true};
    // The master cancels a command by overrunning the slave with breaks.
    const bool overruns = unanswered_ != 0 && event.data == breakCommand;
    if (phase_ == Phase::Parameters && !overruns) {
        frame.kind = FrameKind::Parameter;
        frame.detail = ++parameters_;
        length_ = makeWord(lowByte(length_), event.data);
        endParameters();
    } else if (phase_ == Phase::Writing && !overruns) {
        frame.kind = FrameKind::Data;
        const bool melody = slaveCommand(command_).sequel == Sequel::WritesMelody;
        phase_ = (melody ? event.data == melodyEnd : --length_ == 0) ? Phase::Idle : Phase::Writing;
    } else {
        takeCommand(store, number, event.data, frame);
    }
    unanswered_ = number;
    store.fill(number, frame, {&event, 1});
}

void SlaveFramer::takeCommand(FrameStore& store, FrameNumber number, Byte code, Frame& frame) {
    frame.kind = FrameKind::Command;
    frame.command = code;
    Transaction& running = store.transaction(SerialLine::Slave);
    if (running.outcome == Outcome::Pending && command_ == breakCommand && code == breakCommand) {
        return;
    }
    // The slave ends a block where the tape does, which may be before the length that was asked for.
    if (running.outcome == Outcome::Pending && hasRead_ && code != breakCommand) {
        running.outcome = Outcome::Ok;
    }
    if (running.outcome == Outcome::Pending) {
        const bool silent = unanswered_ != 0 && code != breakCommand;
        running.outcome = silent ? Outcome::NoAnswer : Outcome::Cancelled;
        store.flag(silent ? unanswered_ : running.request, silent ? Finding::Timeout : Finding::Cancelled);
    }
    store.beginTransaction(SerialLine::Slave, Outcome::Pending);
    store.transaction(SerialLine::Slave).request = number;
    hasCommand_ = true;
    hasRead_ = false;
    command_ = code;
    parameters_ = 0;
    length_ = 0;
    phase_ = Phase::Parameters;
    endParameters();
}

void SlaveFramer::endParameters() {
    const SlaveCommand& command = slaveCommand(command_);
    if (parameters_ < command.parameterBytes()) {
        return;
    }
    switch (command.sequel) {
    case Sequel::WritesBlock: phase_ = length_ > 0 ? Phase::Writing : Phase::Idle; break;
    case Sequel::WritesMelody: phase_ = Phase::Writing; break;
    case Sequel::ReadsBlock:
    case Sequel::ReadsOn: phase_ = Phase::Reading; break;
    default: phase_ = Phase::Idle; break;
    }
}

void SlaveFramer::takeAnswer(FrameStore& store, const LineEvent& event) {
    constexpr Byte breakAnswer = 0x02;
    const FrameNumber number = store.reserve();
    Frame frame{.link = unanswered_,
                .command = command_,
                .detail = parameters_,
                .kind = FrameKind::Answer,
                .inMessage = hasCommand_,
                .inReply = true};
    Transaction& transaction = store.transaction(SerialLine::Slave);
    const bool isValue = unanswered_ != 0 && answersWithValue(frame);
    if (hasCommand_ && !isValue && isRefusal(event.data)) {
        frame.findings.add(Finding::Refused);
        transaction.outcome = Outcome::Refused;
        phase_ = Phase::Idle;
    } else if (unanswered_ == 0) {
        frame.findings.addIf(hasCommand_ && command_ != breakCommand, Finding::OutOfTurn);
    } else if (!isValue && event.data == breakAnswer && command_ != breakCommand) {
        // What looked like a parameter or data was a break.
        frame.findings.add(Finding::Cancelled);
        transaction.outcome = Outcome::Cancelled;
        phase_ = Phase::Idle;
    } else if (phase_ == Phase::Idle || (phase_ == Phase::Reading && length_ == 0)) {
        transaction.outcome = Outcome::Ok;
        transaction.reply = number;
    }
    unanswered_ = 0;
    store.fill(number, frame, {&event, 1});
}

} // namespace hexbench::epsp
