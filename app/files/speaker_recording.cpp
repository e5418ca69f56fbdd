#include "app/files/speaker_recording.h"

#include "app/files/wav_file.h"
#include "emulator/peripherals/pin_signal.h"

namespace hexbench {

void SpeakerRecording::add(std::span<const PinChange> changes) {
    for (const PinChange& change : changes) {
        if (change.time >= changes_.back().time && change.time < limit()) {
            changes_.push_back(change);
        }
    }
}

std::optional<Diagnostic> SpeakerRecording::save(const QString& path, Cycles end) const {
    end = std::min(end, limit());
    return writeSound(path, [&](const SampleSink& write) {
        PinSound sound;
        sound.samplesUntil(changes_, 0, start_, cyclesPerSecond_);
        for (Cycles now = start_; now < end;) {
            now = std::min(end, now + cyclesPerSecond_ / 20);
            std::vector<float> samples;
            for (const std::int16_t sample : sound.samplesUntil(changes_, 0, now, cyclesPerSecond_)) {
                samples.push_back(static_cast<float>(sample) / 0x8000);
            }
            if (!write(samples)) {
                return false;
            }
        }
        return true;
    });
}

} // namespace hexbench
