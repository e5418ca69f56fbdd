#include "app/controller/sound_track.h"

#include "emulator/peripherals/elapsed.h"
#include "emulator/peripherals/piezo.h"

namespace hexbench {

void SoundTrack::join(const Machine& machine) {
    const Piezo* speaker = machine.attachments().speaker;
    changesTaken_ = speaker != nullptr ? speaker->count() : 0;
    machineStart_ = machine.now();
    trackStart_ = shown_.now = std::max(shown_.now, recent_.back().time);
}

void SoundTrack::follow(const Machine& machine) {
    const Piezo* speaker = machine.attachments().speaker;
    if (speaker == nullptr) {
        return;
    }
    shown_.now = trackStart_ + elapsed(machineStart_, machine.now());
    std::vector<PinChange> changes = speaker->from(changesTaken_);
    changesTaken_ = speaker->count();
    for (PinChange& change : changes) {
        change.time = trackStart_ + elapsed(machineStart_, change.time);
        recent_.push_back(change);
    }
    if (recording_) {
        recording_->add(changes);
    }
    // One change from before that time stays, to give the level.
    const Cycles remembered = machine.description().cyclesPerSecond / 5;
    while (recent_.size() > 1 && recent_[1].time + remembered < shown_.now) {
        recent_.pop_front();
    }
}

void SoundTrack::startRecording(Cycles cyclesPerSecond) {
    shown_.take.reset();
    recording_.emplace(shown_.now, cyclesPerSecond);
    recording_->add({&recent_.back(), 1});
}

void SoundTrack::stopRecording() {
    if (recording_) {
        shown_.take = std::make_shared<const SoundTake>(SoundTake{std::move(*recording_), shown_.now});
        recording_.reset();
    }
}

const SoundSnapshot& SoundTrack::snapshot(const Machine& machine) {
    follow(machine);
    if (!machine.description().has(Device::Speaker)) {
        shown_.recent.reset();
    } else if (!shown_.recent || shown_.recent->back() != recent_.back()) {
        shown_.recent = std::make_shared<const std::deque<PinChange>>(recent_);
    }
    return shown_;
}

} // namespace hexbench
