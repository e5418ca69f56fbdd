#pragma once

#include "core/formats/pulse_finder.h"

#include <functional>
#include <optional>
#include <span>

namespace hexbench {

/// Turns sampled sound into a Recording, a piece at a time. Only the band of the two tones counts, so offset,
/// hum and most hiss do not. Full scale is 1. For the HX-20 the band is wider, and a PulseFinder follows.
class CrossingFinder {
public:
    explicit CrossingFinder(int sampleRate, TapeFormat format = TapeFormat::Junior);

    void add(std::span<const float> samples);
    /// Sound after longestTape is left out.
    Recording finish();

private:
    void filterPending();

    std::uint64_t rate_;
    std::size_t taps_;
    std::vector<float> kernels_; ///< One for each fraction of a sample's time.
    std::vector<float> pending_;
    std::uint64_t dropped_ = 0; ///< The samples that have left `pending_`.
    std::uint64_t added_ = 0;
    TapeTime time_ = 0; ///< Of the next filtered value.
    float previous_ = 0;
    std::optional<PulseFinder> pulses_;
    Recording recording_;
};

/// Does what a machine's tone decoder does, and sounds the result again: every half-period is then plainly
/// high or low to isLowTone(), whatever the jitter, asymmetry, wow or error in speed. Times stay as they are.
Recording restoreTones(const Recording& recording);

/// Plays a recording as sine waves, with at least half a second of silence at each end. `write` gets the
/// samples a piece at a time, and stops the playing by giving false. For the HX-20 the waves have flat tops,
/// and no silence is added: the microcassette counts on the place of everything.
bool playRecording(const Recording& recording, int sampleRate,
                   const std::function<bool(std::span<const float>)>& write,
                   TapeFormat format = TapeFormat::Junior);

/// A half-period longer than this is silence.
inline constexpr TapeTime longestHalfPeriod = 1000;

} // namespace hexbench
