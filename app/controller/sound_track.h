#pragma once

#include "app/files/speaker_recording.h"
#include "emulator/machines/machine.h"

#include <memory>

namespace hexbench {

struct SoundTake {
    SpeakerRecording recording;
    Cycles end = 0;
};

struct SoundSnapshot {
    Cycles now = 0; ///< In the time of the track.
    /// The last moments; null if the machine has no speaker.
    std::shared_ptr<const std::deque<PinChange>> recent;
    /// The last recording that was stopped; null if there is none.
    std::shared_ptr<const SoundTake> take;
};

/// What a machine's own speaker plays, on a time line that goes on from one power-on to the next.
class SoundTrack {
public:
    /// For a machine that has just booted. What it played on the way is left out.
    void join(const Machine& machine);
    /// To be called at least once an emulated second.
    void follow(const Machine& machine);

    void startRecording(Cycles cyclesPerSecond);
    void stopRecording();

    const SoundSnapshot& snapshot(const Machine& machine);

private:
    SoundSnapshot shown_;
    Cycles machineStart_ = 0;
    Cycles trackStart_ = 0;
    std::uint64_t changesTaken_ = 0;
    std::deque<PinChange> recent_{PinChange{}};
    std::optional<SpeakerRecording> recording_;
};

} // namespace hexbench
