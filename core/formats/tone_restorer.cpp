#include "core/formats/fast_bits.h"
#include "core/formats/tape_sound.h"

#include <algorithm>
#include <cmath>
#include <utility>

// A single half-period is too easily disturbed to tell the tones apart. So the pitch is taken over a window,
// and compared with a threshold that follows the tape's speed. Pitch is counted in half-periods per 414 µs, a
// third of the Junior's bit: 3 for the high tone and 2 for the low.
namespace hexbench {
namespace {

using formats::ToneChange;

constexpr TapeTime restoredHighHalf = 138;
constexpr TapeTime restoredLowHalf = 207;
constexpr TapeTime shortestLowHalf = 180;
constexpr TapeTime longestHighHalf = 165;
static_assert(isLowTone(shortestLowHalf) && !isLowTone(longestHighHalf));

// Pitch is looked at in steps, and the threshold is set for a block of about a KIM-1 character.
constexpr TapeTime pitchStep = 69;
constexpr std::size_t blockSteps = 900;
constexpr std::size_t shortWindow = 6;
constexpr std::size_t longWindow = 18; ///< Calmer, but too slow for the Junior's bits.
constexpr double middlePitch = 2.5;
constexpr std::size_t fewestCrossings = 8;

/// How the tones of a block are told apart.
struct Slicing {
    std::size_t window = shortWindow;
    double threshold = middlePitch;
    double spread = 1;  ///< Between the mean pitches above and below the threshold, at the right speed.
    double clarity = 0; ///< The variance between those two groups over that within them. Noise has about 2.
};

/// Sound with no silence in it.
class Burst {
public:
    explicit Burst(std::span<const TapeTime> crossings)
        : crossings_(crossings), steps_((crossings.back() - crossings.front()) / pitchStep + 1),
          blocks_(std::max<std::size_t>(1, steps_ / blockSteps)) {}

    std::size_t blocks() const { return blocks_; }
    double startOf(std::size_t block) const {
        return crossings_.front() + static_cast<double>(firstStep(block) * pitchStep);
    }

    /// The half-periods that have passed at each step, from half a long window before the block to as much
    /// after it. They are counted from peak to peak, since offset and asymmetry move only the crossings.
    std::vector<double> phases(std::size_t block) const {
        std::vector<double> result(firstStep(block + 1) - firstStep(block) + longWindow);
        double time = startOf(block) - longWindow * pitchStep / 2.0;
        const auto after = std::lower_bound(crossings_.begin(), crossings_.end(), time) - crossings_.begin();
        auto peak = static_cast<std::size_t>(std::max<std::ptrdiff_t>(after - 3, 0));
        for (double& phase : result) {
            while (peak + 3 < crossings_.size() && peakTime(peak + 1) <= time) {
                ++peak;
            }
            phase = static_cast<double>(peak) +
                    (time - peakTime(peak)) / std::max(1.0, peakTime(peak + 1) - peakTime(peak));
            time += pitchStep;
        }
        return result;
    }

private:
    std::size_t firstStep(std::size_t block) const { return steps_ * block / blocks_; }
    double peakTime(std::size_t index) const { return formats::peakTime(crossings_, index); }

    std::span<const TapeTime> crossings_;
    std::size_t steps_;
    std::size_t blocks_;
};

std::vector<double> pitchesOf(const std::vector<double>& phases, std::size_t window) {
    const std::size_t skipped = (longWindow - window) / 2;
    const double scale = shortWindow / static_cast<double>(window);
    std::vector<double> pitches(phases.size() - longWindow);
    for (std::size_t step = 0; step < pitches.size(); ++step) {
        pitches[step] = (phases[skipped + step + window] - phases[skipped + step]) * scale;
    }
    return pitches;
}

/// Splits the pitches into two groups, with the threshold halfway between their means.
Slicing sliceWith(const std::vector<double>& phases, std::size_t window) {
    constexpr int rounds = 3;
    const std::vector<double> pitches = pitchesOf(phases, window);
    const auto count = static_cast<double>(pitches.size());
    double sum = 0;
    double squares = 0;
    for (const double pitch : pitches) {
        sum += pitch;
        squares += pitch * pitch;
    }
    const double variance = squares / count - sum * sum / (count * count);
    Slicing slicing{window, sum / count, 0, 0};
    for (int round = 0; round < rounds; ++round) {
        double highs = 0;
        double highSum = 0;
        for (const double pitch : pitches) {
            const auto high = static_cast<double>(pitch > slicing.threshold);
            highs += high;
            highSum += high * pitch;
        }
        if (highs == 0 || highs == count) {
            break;
        }
        const double gap = highSum / highs - (sum - highSum) / (count - highs);
        const double between = gap * gap * highs * (count - highs) / (count * count);
        slicing.threshold = highSum / highs - gap / 2;
        slicing.spread = gap * middlePitch / slicing.threshold;
        slicing.clarity = between / std::max(variance - between, 1e-6);
    }
    return slicing;
}

Slicing slicingOf(const std::vector<double>& phases) {
    constexpr double slowBitsSpread = 0.62;
    constexpr double oneToneSpread = 0.25;
    constexpr double mostSpeedError = 0.25;
    Slicing slicing = sliceWith(phases, longWindow);
    if (slicing.spread < slowBitsSpread) {
        slicing = sliceWith(phases, shortWindow);
    }
    const bool plausible =
        slicing.spread > oneToneSpread && std::abs(slicing.threshold / middlePitch - 1) < mostSpeedError;
    return plausible ? slicing : Slicing{};
}

/// A block that is partly noise, as at a dropout or at the end of a record, goes by a clear neighbour.
Slicing trustedSlicing(std::span<const Slicing> all, std::size_t block) {
    constexpr double clearEnough = 4;
    constexpr double nearlyAsClear = 0.8;
    const std::size_t first = block > 0 ? block - 1 : 0;
    const std::span<const Slicing> near = all.subspan(first, std::min(block + 2, all.size()) - first);
    const Slicing& best =
        *std::max_element(near.begin(), near.end(),
                          [](const auto& left, const auto& right) { return left.clarity < right.clarity; });
    return all[block].clarity >= std::min(clearEnough, nearlyAsClear * best.clarity) ? all[block] : best;
}

/// Sounds a tone from the last crossing until `end`, which a low tone may pass in order to be heard at all.
void soundUntil(std::vector<TapeTime>& crossings, bool high, TapeTime end) {
    const TapeTime start = crossings.back();
    const TapeTime length = std::max(end, start + (high ? 1 : shortestLowHalf)) - start;
    const TapeTime halves =
        high
            ? std::max((length + restoredHighHalf / 2) / restoredHighHalf, (length - 1) / longestHighHalf + 1)
            : std::min((length + restoredLowHalf / 2) / restoredLowHalf, length / shortestLowHalf);
    for (std::uint64_t half = 1; half <= halves; ++half) {
        crossings.push_back(start + static_cast<TapeTime>(length * half / halves));
    }
}

std::vector<ToneChange> changesOfPitch(std::span<const TapeTime> heard) {
    constexpr double hysteresis = 0.12;
    const Burst burst(heard);
    std::vector<Slicing> slicings;
    for (std::size_t block = 0; block < burst.blocks(); ++block) {
        slicings.push_back(slicingOf(burst.phases(block)));
    }
    std::vector<ToneChange> changes;
    bool high = true;
    double previous = 0;
    double edge = heard.front(); // Where the pitch last passed the threshold.
    for (std::size_t block = 0; block < burst.blocks(); ++block) {
        const Slicing slicing = trustedSlicing(slicings, block);
        double time = burst.startOf(block);
        for (const double pitch : pitchesOf(burst.phases(block), slicing.window)) {
            const double excess = pitch - slicing.threshold;
            if ((excess > 0) != (previous > 0)) {
                edge = time - pitchStep * excess / (excess - previous);
            }
            if ((high ? -excess : excess) > hysteresis * slicing.spread) {
                high = !high;
                changes.push_back({static_cast<TapeTime>(std::max<double>(edge, heard.front())), high});
            }
            previous = excess;
            time += pitchStep;
        }
    }
    return changes;
}

/// Goes by the pitch wherever there are no fast bits.
void restoreBurst(std::span<const TapeTime> heard, std::vector<TapeTime>& restored) {
    // Both ways find the changes at the ends of a stretch, a little apart.
    constexpr TapeTime seam = restoredLowHalf;
    restored.push_back(std::max(heard.front(), restored.empty() ? 0 : restored.back() + 1));
    bool high = true;
    const auto sound = [&](ToneChange change) {
        if (change.high != high) {
            soundUntil(restored, std::exchange(high, change.high), change.time);
        }
    };
    const std::vector<ToneChange> byPitch = changesOfPitch(heard);
    auto next = byPitch.begin();
    for (const std::vector<ToneChange>& stretch : formats::findFastBits(heard)) {
        for (; next != byPitch.end() && next->time < stretch.back().time + seam; ++next) {
            if (next->time + seam < stretch.front().time) {
                sound(*next);
            }
        }
        std::for_each(stretch.begin(), stretch.end(), sound);
    }
    std::for_each(next, byPitch.end(), sound);
    sound({heard.back(), !high});
}

} // namespace

Recording restoreTones(const Recording& recording) {
    const std::span<const TapeTime> heard = recording.crossings;
    Recording restored{{}, recording.length};
    restored.crossings.reserve(heard.size());
    std::size_t first = 0;
    for (std::size_t end = 1; end <= heard.size(); ++end) {
        if (end == heard.size() || heard[end] - heard[end - 1] > longestHalfPeriod) {
            if (end - first >= fewestCrossings) {
                restoreBurst(heard.subspan(first, end - first), restored.crossings);
            }
            first = end;
        }
    }
    while (!restored.crossings.empty() && restored.crossings.back() > restored.length) {
        restored.crossings.pop_back();
    }
    return restored;
}

} // namespace hexbench
