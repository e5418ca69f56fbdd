#pragma once

#include "core/base/diagnostic.h"
#include "emulator/peripherals/user_ports.h"

#include <QString>

#include <optional>

namespace hexbench {

/// What a speaker has played from some moment on, in the machine's own time, whatever speed it ran at.
class SpeakerRecording {
public:
    /// Sound after this is left out.
    static constexpr Cycles longestSeconds = 600;

    SpeakerRecording(Cycles start, Cycles cyclesPerSecond)
        : start_(start), cyclesPerSecond_(cyclesPerSecond) {}

    /// The next changes of a Piezo.
    void add(std::span<const PinChange> changes);
    /// Writes a WAV file of the time up to `end`: 44.1 kHz, 16 bits, mono.
    std::optional<Diagnostic> save(const QString& path, Cycles end) const;

private:
    Cycles limit() const { return start_ + longestSeconds * cyclesPerSecond_; }

    Cycles start_;
    Cycles cyclesPerSecond_;
    std::deque<PinChange> changes_{PinChange{}};
};

} // namespace hexbench
