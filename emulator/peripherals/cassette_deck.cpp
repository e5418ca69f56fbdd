#include "emulator/peripherals/cassette_deck.h"

#include "emulator/peripherals/elapsed.h"

#include <algorithm>
#include <utility>

namespace hexbench {
namespace {

constexpr TapeTime longestSilence = 2 * tapeTicksPerSecond;
/// An hour of the high tone has 26 million.
constexpr std::size_t mostCrossings = 30'000'000;

} // namespace

TapeTime CassetteDeck::positionAt(Cycles now) const {
    const std::uint64_t moved =
        mode_ == DeckMode::Playing && motor_ ? tapeTicksIn(elapsed(since_, now), cyclesPerSecond_) : 0;
    return static_cast<TapeTime>(std::min<std::uint64_t>(position_ + moved, tape_.length));
}

bool CassetteDeck::sampleLowTone(Cycles now) {
    if (mode_ == DeckMode::Playing) {
        inUseUntil_ = now + cyclesPerSecond_ / 10;
    }
    return lowTone(now);
}

bool CassetteDeck::lowTone(Cycles now) const {
    if (mode_ != DeckMode::Playing) {
        return true;
    }
    const std::vector<TapeTime>& crossings = tape_.crossings;
    const auto next = std::upper_bound(crossings.begin(), crossings.end(), positionAt(now));
    return next == crossings.begin() || next == crossings.end() || isLowTone(*next - *(next - 1));
}

// Playback is inverted, because after a damaged block Epson's slave settles on that polarity.
bool CassetteDeck::level(Cycles now) const {
    const std::vector<TapeTime>& crossings = tape_.crossings;
    if (mode_ != DeckMode::Playing || !motor_ || crossings.empty()) {
        return false;
    }
    return (std::upper_bound(crossings.begin(), crossings.end(), positionAt(now)) - crossings.begin()) % 2 ==
           0;
}

void CassetteDeck::setRemote(bool closed, Cycles now) {
    if (closed != motor_) {
        position_ = positionAt(now);
        since_ = now;
        motor_ = closed;
    }
}

void CassetteDeck::drive(bool high, Cycles now) {
    if (std::exchange(high_, high) == high || mode_ != DeckMode::Recording || !motor_) {
        return;
    }
    if (wiring_ == DeckWiring::PulsesAndRemote && high != (tape_.crossings.size() % 2 == 0)) {
        return; // The tape is at this level already.
    }
    const auto gap = static_cast<TapeTime>(std::clamp<std::uint64_t>(
        elapsed(tapeTicksIn(since_, cyclesPerSecond_), tapeTicksIn(now, cyclesPerSecond_)), 1,
        longestSilence));
    since_ = now;
    if (tape_.length + gap > longestTape || tape_.crossings.size() >= mostCrossings) {
        mode_ = DeckMode::Stopped;
        return;
    }
    position_ = tape_.length += gap;
    tape_.crossings.push_back(position_);
    inUseUntil_ = now + cyclesPerSecond_ / 10;
}

void CassetteDeck::insert(Recording tape) {
    tape_ = std::move(tape);
    mode_ = DeckMode::Stopped;
    position_ = 0;
}

void CassetteDeck::setMode(DeckMode mode, Cycles now) {
    seek(mode == DeckMode::Recording ? tape_.length : positionAt(now), now);
    mode_ = mode;
}

void CassetteDeck::seek(TapeTime position, Cycles now) {
    position_ = std::min(position, tape_.length);
    since_ = now;
    inUseUntil_ = 0;
    if (mode_ == DeckMode::Recording) {
        mode_ = DeckMode::Stopped;
    }
}

DeckStatus CassetteDeck::status(Cycles now) const {
    const TapeTime position = positionAt(now);
    const DeckMode mode = mode_ == DeckMode::Playing && position == tape_.length ? DeckMode::Stopped : mode_;
    const bool used = wiring_ == DeckWiring::PulsesAndRemote ? motor_ : now < inUseUntil_;
    return {mode, position, tape_.length, mode != DeckMode::Stopped && used};
}

void CassetteDeck::transferState(StateArchive& archive) {
    archive(motor_, position_, since_, inUseUntil_, high_, tape_.length);
    archive.bounded(mode_, DeckMode::Recording);
    archive.sequence(tape_.crossings, mostCrossings);
}

} // namespace hexbench
