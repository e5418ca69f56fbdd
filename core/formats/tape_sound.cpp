#include "core/formats/tape_sound.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace hexbench {
namespace {

using std::numbers::pi;

// One filter both picks the band and resamples to 20 kHz, where a straight line finds a crossing well enough.
constexpr TapeTime filterStep = 50;
constexpr std::uint64_t kernelCount = 64;
constexpr std::size_t filterLanes = 16;
/// A third of the smallest step of 16-bit sound.
constexpr float faintestSwing = 1e-5F;

struct Band {
    double bottom = 0;
    double top = 0;
};

constexpr Band toneBand{1300, 5200};
/// A worn tape loses treble, until a short pulse after a long one barely reaches zero. The high bottom evens
/// that out; with one of 1000 Hz a long pulse would sag into three.
constexpr Band pulseBand{600, 4500};

/// Three milliseconds. At low rates the high tone is close to its mirror image, which takes a longer filter.
std::size_t tapsFor(int sampleRate) {
    const auto taps = static_cast<std::size_t>(std::max(96, sampleRate * 3 / 1000));
    return (taps + filterLanes - 1) / filterLanes * filterLanes;
}

/// A sinc band-pass under a Blackman window, centred `fraction` after the middle sample.
void appendKernel(std::vector<float>& kernels, std::size_t taps, double fraction, double rate, Band band) {
    const double top = std::min(band.top, rate / 2) / rate;
    const double bottom = band.bottom / rate;
    const double reach = static_cast<double>(taps) / 2;
    for (std::size_t tap = 0; tap < taps; ++tap) {
        const double x = static_cast<double>(tap) - reach - fraction;
        const double window = 0.42 + 0.5 * std::cos(pi * x / reach) + 0.08 * std::cos(2 * pi * x / reach);
        const double ideal = x == 0 ? 2 * (top - bottom)
                                    : (std::sin(2 * pi * top * x) - std::sin(2 * pi * bottom * x)) / (pi * x);
        kernels.push_back(static_cast<float>(window * ideal));
    }
    // No offset at all may pass, or it would drown a faint signal.
    const std::span<float> kernel = std::span(kernels).last(taps);
    float sum = 0;
    for (const float weight : kernel) {
        sum += weight;
    }
    for (float& weight : kernel) {
        weight -= sum / static_cast<float>(taps);
    }
}

/// Separate sums let the compiler use vector instructions.
float dotProduct(const float* left, const float* right, std::size_t count) {
    std::array<float, filterLanes> sums{};
    for (std::size_t index = 0; index < count; index += filterLanes) {
        for (std::size_t lane = 0; lane < filterLanes; ++lane) {
            sums[lane] += left[index + lane] * right[index + lane];
        }
    }
    float total = 0;
    for (const float sum : sums) {
        total += sum;
    }
    return total;
}

/// The height of a half-wave of `length`, at `time` after its start. A length of 0 has no end.
double toneShape(double time, double length, double step) {
    return length > step && length <= longestHalfPeriod ? std::sin(pi * time / length) : 0;
}

/// The last half before a silence is sounded briefly, so that the crossing into it is heard.
double pulseShape(double time, double length, double step) {
    constexpr double shortHalf = 250;
    length = length > 0 && length <= longestHalfPulse ? length : shortHalf;
    const double slope = std::min(length, shortHalf) / 2;
    return length > step ? std::sin(pi / 2 * std::clamp(std::min(time, length - time) / slope, 0.0, 1.0)) : 0;
}

} // namespace

CrossingFinder::CrossingFinder(int sampleRate, TapeFormat format)
    : rate_(static_cast<std::uint64_t>(sampleRate)), taps_(tapsFor(sampleRate)), pending_(taps_ / 2) {
    if (format == TapeFormat::Hx20) {
        pulses_.emplace();
    }
    for (std::uint64_t index = 0; index < kernelCount; ++index) {
        appendKernel(kernels_, taps_, static_cast<double>(index) / kernelCount, sampleRate,
                     pulses_ ? pulseBand : toneBand);
    }
}

void CrossingFinder::add(std::span<const float> samples) {
    constexpr float loudest = 1e12F;
    for (const float sample : samples) {
        pending_.push_back(std::abs(sample) < loudest ? sample : 0); // Also false for a NaN.
    }
    added_ += samples.size();
    filterPending();
}

void CrossingFinder::filterPending() {
    std::uint64_t first = 0;
    for (;; time_ += filterStep) {
        const std::uint64_t place = time_ * rate_ * kernelCount / tapeTicksPerSecond;
        first = place / kernelCount - dropped_;
        if (first + taps_ > pending_.size() || time_ > longestTape) {
            break;
        }
        const float value = dotProduct(&pending_[first], &kernels_[place % kernelCount * taps_], taps_);
        if (pulses_) {
            pulses_->add(value, time_, filterStep);
        } else if ((value < 0) != (previous_ < 0) && std::abs(value - previous_) > faintestSwing &&
                   time_ > 0) {
            recording_.crossings.push_back(time_ -
                                           static_cast<TapeTime>(filterStep * value / (value - previous_)));
        }
        previous_ = value;
    }
    const std::uint64_t used = time_ > longestTape ? pending_.size() : first;
    pending_.erase(pending_.begin(), pending_.begin() + static_cast<std::ptrdiff_t>(used));
    dropped_ += used;
}

Recording CrossingFinder::finish() {
    pending_.resize(pending_.size() + taps_ / 2 - 1);
    filterPending();
    recording_.length =
        static_cast<TapeTime>(std::min<std::uint64_t>(added_ * tapeTicksPerSecond / rate_, longestTape));
    if (pulses_) {
        recording_.crossings = pulses_->finish(recording_.length);
    }
    return std::move(recording_);
}

bool playRecording(const Recording& recording, int sampleRate,
                   const std::function<bool(std::span<const float>)>& write, TapeFormat format) {
    const bool pulses = format == TapeFormat::Hx20;
    const double margin = pulses ? 0 : tapeTicksPerSecond / 2.0;
    constexpr double level = 0.7;
    constexpr std::size_t pieceSize = 0x8000;
    const std::vector<TapeTime>& crossings = recording.crossings;
    const double step = static_cast<double>(tapeTicksPerSecond) / sampleRate;
    const double begin = crossings.empty() ? -margin : std::min(0.0, crossings.front() - margin);
    const double end =
        std::max<double>(recording.length, (crossings.empty() ? 0 : crossings.back()) + margin);
    const auto count =
        static_cast<std::size_t>(pulses ? std::round(end / step) : std::ceil((end - begin) / step));
    std::vector<float> piece;
    std::size_t next = 0;
    for (std::size_t index = 0; index < count; ++index) {
        const double time = begin + static_cast<double>(index) * step;
        while (next < crossings.size() && crossings[next] <= time) {
            ++next;
        }
        const TapeTime half = next > 0 && next < crossings.size() ? crossings[next] - crossings[next - 1] : 0;
        const double value =
            next > 0 ? level * (pulses ? pulseShape : toneShape)(time - crossings[next - 1], half, step) : 0;
        piece.push_back(static_cast<float>(next % 2 != 0 ? value : -value));
        if (piece.size() == pieceSize || index + 1 == count) {
            if (!write(piece)) {
                return false;
            }
            piece.clear();
        }
    }
    return true;
}

} // namespace hexbench
