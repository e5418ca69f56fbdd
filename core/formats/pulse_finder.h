#pragma once

#include "core/formats/recording.h"

namespace hexbench {

/// On an HX-20's tape, a half-period longer than this is silence.
inline constexpr TapeTime longestHalfPulse = 5000;

/// Does for the HX-20's tapes what its input circuit does, and leaves the result as a perfect recorder would
/// give it back: hiss makes no crossings, and each pulse starts with a rising one. The crossings keep their
/// times, so a format of the user's own comes through too.
class PulseFinder {
public:
    struct Half {
        TapeTime start = 0;
        float peak = 0;
    };

    /// The filtered sound at `time`, which is `step` after the last.
    void add(float value, TapeTime time, TapeTime step);
    std::vector<TapeTime> finish(TapeTime length);

private:
    std::vector<Half> halves_; ///< High and low in turn.
    bool high_ = false;
    float previous_ = 0;
    float envelope_ = 0;
    TapeTime lastZero_ = 0;
};

} // namespace hexbench
