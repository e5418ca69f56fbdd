#include "emulator/peripherals/microcassette.h"

namespace hexbench {
namespace {

// The bits of the command register.
constexpr Byte capstanBits = 0x1B;
constexpr Byte playCommand = 0x01;
constexpr Byte windCommand = 0x11;
constexpr Byte rewindCommand = 0x0A;
constexpr Byte headMotor = 0x20;
constexpr Byte eraseHead = 0x80;

constexpr std::uint64_t windingSpeed = 12;
/// The cam loads the head in one half of a turn, and unloads it in the other.
constexpr Cycles camHalfTurnsPerSecond = 5;
constexpr std::size_t mostMicrocassetteCrossings = 30'000'000;

/// `tape`, with the stretch from `from` to `to` erased and `written` in its place. What is written starts and
/// ends low, and what follows keeps its polarity.
Recording overwritten(const Recording& tape, TapeTime from, TapeTime to,
                      const std::vector<TapeTime>& written) {
    const std::vector<TapeTime>& old = tape.crossings;
    const auto before = std::lower_bound(old.begin(), old.end(), from) - old.begin();
    const auto after = std::upper_bound(old.begin(), old.end(), to) - old.begin();
    Recording result{{old.begin(), old.begin() + (before - before % 2)}, std::max(tape.length, to)};
    result.crossings.insert(result.crossings.end(), written.begin(),
                            written.end() - static_cast<std::ptrdiff_t>(written.size() % 2));
    result.crossings.insert(result.crossings.end(),
                            old.begin() + std::min(after + after % 2, std::ssize(old)), old.end());
    return result;
}

} // namespace

bool Microcassette::headMotorRuns() const {
    return powered_ && (command_ & headMotor) != 0;
}

Cycles Microcassette::camAt(Cycles now) const {
    return cam_ + (headMotorRuns() ? elapsed(since_, now) : 0);
}

bool Microcassette::headOnTape(Cycles now) const {
    return camAt(now) / (cyclesPerSecond_ / camHalfTurnsPerSecond) % 2 != 0;
}

TapeMotion Microcassette::motion(Cycles now) const {
    if (!powered_ || !loaded_) {
        return TapeMotion::Stopped;
    }
    switch (command_ & capstanBits) {
    case playCommand:
        return (command_ & eraseHead) != 0 && headOnTape(now) && !writeProtected_ ? TapeMotion::Recording
                                                                                  : TapeMotion::Playing;
    case windCommand: return TapeMotion::Winding;
    case rewindCommand: return TapeMotion::Rewinding;
    default: return TapeMotion::Stopped;
    }
}

TapeTime Microcassette::positionAt(Cycles now) const {
    if (motion_ == TapeMotion::Stopped) {
        return position_;
    }
    const bool fast = motion_ == TapeMotion::Winding || motion_ == TapeMotion::Rewinding;
    const std::uint64_t moved =
        tapeTicksIn(elapsed(since_, now), cyclesPerSecond_) * (fast ? windingSpeed : 1);
    return static_cast<TapeTime>(motion_ == TapeMotion::Rewinding
                                     ? position_ - std::min<std::uint64_t>(position_, moved)
                                     : std::min<std::uint64_t>(position_ + moved, length()));
}

void Microcassette::stopMotors(Cycles now) {
    if (motion_ == TapeMotion::Recording && positionAt(now) > position_) {
        tape_ = tape(now);
        ++revision_;
    }
    written_.clear();
    position_ = positionAt(now);
    cam_ = camAt(now);
    since_ = std::max(since_, now);
    motion_ = TapeMotion::Stopped;
}

void Microcassette::startMotors(Cycles now) {
    motion_ = motion(now);
}

void Microcassette::drive(const Pins& pins, Cycles now) {
    const bool clocked = pins.clock && !clock_;
    if (clocked || pins.power != powered_) {
        stopMotors(now);
        command_ = clocked ? lowByte(command_ << 1 | int{pins.command}) : command_;
        powered_ = pins.power;
        startMotors(now);
    }
    clock_ = pins.clock;
    if (pins.writeData != writeData_) {
        writeData_ = pins.writeData;
        record(now);
    }
}

void Microcassette::record(Cycles now) {
    const TapeTime position = positionAt(now);
    if (motion_ == TapeMotion::Recording && writeData_ == (written_.size() % 2 == 0) && position < length() &&
        (written_.empty() || position > written_.back()) &&
        written_.size() + tape_.crossings.size() < mostMicrocassetteCrossings) {
        written_.push_back(position);
    }
}

bool Microcassette::readOutput(Cycles now) const {
    if (clock_) {
        return loaded_ && !writeProtected_;
    }
    if (motion_ != TapeMotion::Playing || !headOnTape(now)) {
        return true;
    }
    const std::vector<TapeTime>& crossings = tape_.crossings;
    return (std::upper_bound(crossings.begin(), crossings.end(), positionAt(now)) - crossings.begin()) % 2 ==
           0;
}

Cycles Microcassette::nextEdge(Cycles after) const {
    if (clock_ || motion_ != TapeMotion::Playing) {
        return noEvent;
    }
    const auto next = std::upper_bound(tape_.crossings.begin(), tape_.crossings.end(), positionAt(after));
    if (next == tape_.crossings.end() || *next > length()) {
        return noEvent;
    }
    const Cycles ticks = *next - position_;
    return std::max(after + 1,
                    since_ + (ticks * cyclesPerSecond_ + tapeTicksPerSecond - 1) / tapeTicksPerSecond);
}

bool Microcassette::senseOutput(Cycles now) const {
    return clock_ ? headOnTape(now) : counterSignal(now);
}

void Microcassette::insert(std::optional<Recording> tape, Cycles now) {
    stopMotors(now);
    loaded_ = tape.has_value();
    tape_ = std::move(tape).value_or(Recording{});
    position_ = 0;
    ++revision_;
    startMotors(now);
}

void Microcassette::seek(TapeTime position, Cycles now) {
    stopMotors(now);
    position_ = std::min(position, length());
    startMotors(now);
}

void Microcassette::setWriteProtected(bool writeProtected, Cycles now) {
    stopMotors(now);
    writeProtected_ = writeProtected;
    startMotors(now);
}

MicrocassetteStatus Microcassette::status(Cycles now) const {
    const TapeTime position = positionAt(now);
    return {loaded_,  writeProtected_, headOnTape(now),        motion_,
            position, length(),        position / countLength, revision_};
}

Recording Microcassette::tape(Cycles now) const {
    if (motion_ != TapeMotion::Recording) {
        return tape_;
    }
    return overwritten(tape_, position_, std::max(positionAt(now), written_.empty() ? 0 : written_.back()),
                       written_);
}

void Microcassette::transferState(StateArchive& archive) {
    archive(tape_.length, loaded_, writeProtected_, revision_, command_, powered_, clock_, writeData_,
            position_, cam_, since_);
    archive.bounded(motion_, TapeMotion::Rewinding);
    archive.sequence(tape_.crossings, mostMicrocassetteCrossings);
    archive.sequence(written_, mostMicrocassetteCrossings);
}

} // namespace hexbench
