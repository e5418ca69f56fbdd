#include "core/formats/pulse_finder.h"

#include "core/formats/hx20_tape.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace hexbench {
namespace {

using Halves = std::span<const PulseFinder::Half>;

/// A swing must reach this share of the recent peaks to count.
constexpr float hysteresis = 0.08F;
constexpr float envelopeTime = 10'000;
/// A third of the smallest step of 16-bit sound.
constexpr float faintestPulse = 1e-5F;
/// Sound below this share of the nearest signal is hiss.
constexpr float squelch = 0.25F;
constexpr std::size_t stretchSize = 128;

double halfLength(Halves halves, std::size_t index) {
    return halves[index + 1].start - halves[index].start;
}

/// Loudness cannot tell a faint signal from hiss. But in any pulse format about half of the periods are as
/// long as the one before, and in hiss only one in eight is.
bool isRegular(Halves halves) {
    std::size_t repeats = 0;
    for (std::size_t index = 4; index < halves.size(); ++index) {
        const double period = halves[index].start - halves[index - 2].start;
        const double before = halves[index - 2].start - halves[index - 4].start;
        repeats += period <= 2 * longestHalfPulse && std::abs(period - before) < 0.08 * period ? 1U : 0U;
    }
    return static_cast<double>(repeats) > 0.42 * static_cast<double>(halves.size());
}

float upperQuartileOfPeaks(Halves halves) {
    std::vector<float> peaks;
    for (const PulseFinder::Half& half : halves) {
        peaks.push_back(half.peak);
    }
    const auto quartile = peaks.begin() + std::ssize(peaks) * 3 / 4;
    std::nth_element(peaks.begin(), quartile, peaks.end());
    return *quartile;
}

/// For each stretch its own level if it is signal, else the lower of those of the signals around it.
std::vector<float> signalLevels(Halves halves) {
    std::vector<float> own;
    for (std::size_t first = 0; first < halves.size(); first += stretchSize) {
        const std::size_t size = std::min(stretchSize, halves.size());
        const Halves stretch = halves.subspan(std::min(first, halves.size() - size), size);
        own.push_back(size < stretchSize || isRegular(stretch) ? upperQuartileOfPeaks(stretch) : 0);
    }
    std::vector<float> levels(own.size());
    float before = INFINITY;
    for (std::size_t index = 0; index < own.size(); ++index) {
        before = own[index] > 0 ? own[index] : before;
        levels[index] = before;
    }
    float after = INFINITY;
    for (std::size_t index = own.size(); index-- > 0;) {
        after = own[index] > 0 ? own[index] : after;
        levels[index] = std::min(levels[index], after);
    }
    return levels;
}

float meanPeakAround(Halves halves, std::size_t index) {
    constexpr std::size_t reach = 4;
    const std::size_t first = index - std::min(index, reach);
    const Halves around = halves.subspan(first, std::min(2 * reach + 1, halves.size() - first));
    float sum = 0;
    for (const PulseFinder::Half& half : around) {
        sum += half.peak;
    }
    return sum / static_cast<float>(around.size());
}

/// Whether the pulses of a burst start at its odd crossings, going by their two halves being alike. A steady
/// tone does not tell.
std::optional<bool> startsOnOddCrossings(const std::vector<TapeTime>& crossings) {
    std::array<std::size_t, 2> unequal{};
    for (std::size_t index = 1; index + 3 < crossings.size(); ++index) {
        const double first = crossings[index + 1] - crossings[index];
        const double second = crossings[index + 2] - crossings[index + 1];
        unequal[index % 2] += std::max(first, second) > 1.3 * std::min(first, second) ? 1U : 0U;
    }
    const auto [fewer, more] = std::minmax(unequal[0], unequal[1]);
    return more > 2 * fewer + 4 ? std::optional(unequal[1] < unequal[0]) : std::nullopt;
}

/// Collects bursts of pulses, each turned the right way up.
class BurstJoiner {
public:
    void add(const Recording& burst, bool startsHigh) {
        const std::vector<Hx20Block> blocks = findHx20Blocks(burst);
        bool odd = blocks.empty() ? startsOnOddCrossings(burst.crossings).value_or(startsHigh == inverted_)
                                  : blocks.front().inverted;
        auto block = blocks.begin();
        for (std::size_t index = 0; index < burst.crossings.size(); ++index) {
            const TapeTime time = burst.crossings[index];
            if (block != blocks.end() && time >= block->start) {
                odd = (block++)->inverted;
            }
            const bool rises = (index % 2 != 0) == odd;
            const bool isLow = crossings_.size() % 2 == 0;
            // Silence is low, so a burst does not end with a rise.
            if (rises == isLow && (!rises || index + 1 < burst.crossings.size())) {
                crossings_.push_back(time);
            }
        }
        inverted_ = odd == startsHigh;
    }

    std::vector<TapeTime> take() { return std::move(crossings_); }

private:
    std::vector<TapeTime> crossings_;
    bool inverted_ = false;
};

} // namespace

void PulseFinder::add(float value, TapeTime time, TapeTime step) {
    if ((value < 0) != (previous_ < 0) && time >= step) {
        lastZero_ = time - static_cast<TapeTime>(static_cast<float>(step) * value / (value - previous_));
    }
    previous_ = value;
    const float size = std::abs(value);
    envelope_ = std::max({size, envelope_ * (1 - static_cast<float>(step) / envelopeTime), faintestPulse});
    if (size > std::max(hysteresis * envelope_, faintestPulse) && (halves_.empty() || (value > 0) != high_)) {
        high_ = value > 0;
        halves_.push_back({halves_.empty() ? lastZero_ : std::max(lastZero_, halves_.back().start + 1)});
    }
    if (!halves_.empty()) {
        halves_.back().peak = std::max(halves_.back().peak, size);
    }
}

std::vector<TapeTime> PulseFinder::finish(TapeTime length) {
    while (!halves_.empty() && halves_.back().start >= length) {
        halves_.pop_back();
        high_ = !high_;
    }
    const std::size_t count = halves_.size();
    const std::vector<float> levels = signalLevels(halves_);
    halves_.push_back({length});
    const auto sounds = [&](std::size_t index) {
        return meanPeakAround(halves_, index) > squelch * levels[index / stretchSize] &&
               halfLength(halves_, index) <= longestHalfPulse;
    };
    // The filter rings before and after a burst.
    const auto isFaint = [&](std::size_t index) {
        return halves_[index].peak < 0.4F * levels[index / stretchSize];
    };
    BurstJoiner joiner;
    for (std::size_t next = 0; next < count; ++next) {
        std::size_t first = next;
        while (next < count && sounds(next)) {
            ++next;
        }
        std::size_t end = next;
        for (; first < end && isFaint(first); ++first) {
        }
        for (; first < end && isFaint(end - 1); --end) {
        }
        Recording burst;
        for (std::size_t index = first; index <= end && first < end; ++index) {
            burst.crossings.push_back(halves_[index].start);
        }
        if (burst.crossings.size() > 2) {
            joiner.add(burst, high_ == ((count - first) % 2 != 0));
        }
    }
    return joiner.take();
}

} // namespace hexbench
