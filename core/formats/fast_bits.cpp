#include "core/formats/fast_bits.h"

#include <algorithm>
#include <array>
#include <limits>
#include <utility>

// A Viterbi search for the cheapest way to divide the half-periods into zeros, ones and noise. A bit costs
// the squares of its peaks' distances from their proper places, in µs. Each path keeps a bit clock of its
// own.
namespace hexbench::formats {
namespace {

constexpr std::size_t halvesInOne = 7;
constexpr std::size_t halvesInZero = 8;
constexpr double shortestFastBit = 950;
constexpr double longestFastBit = 1650;
constexpr double costOfNoise = 35 * 35; ///< For each half-period.
constexpr double costOfStarting = 16 * costOfNoise;
constexpr double noPath = std::numeric_limits<double>::infinity();
constexpr std::size_t fewestFastBits = 32;

/// Where the peaks lie, in 36ths of a bit.
constexpr std::array<double, halvesInOne> peaksOfOne{2, 6, 10, 15, 21, 27, 33};
constexpr std::array<double, halvesInZero> peaksOfZero{2, 6, 10, 14, 18, 22, 27, 33};
constexpr double bitInPeakUnits = 36;

/// The cheapest path that ends with a bit at some crossing.
struct BitPath {
    double cost = noPath;
    double nextStart = 0;
    double bitTime = 0;
};

/// How the cheapest paths came to a crossing.
struct PathStep {
    bool one : 1 = false;           ///< The bit that ends here.
    bool firstBit : 1 = false;      ///< That bit starts a stretch.
    bool bitIsCheapest : 1 = false; ///< Cheaper than ending with noise.
};

struct BitFit {
    double start = 0;
    double error = 0;
};

BitFit fitBit(std::span<const double> peaks, std::span<const double> shape, double bitTime) {
    const double unit = bitTime / bitInPeakUnits;
    double sum = 0;
    double squares = 0;
    for (std::size_t index = 0; index < shape.size(); ++index) {
        const double offset = peaks[index] - peaks[0] - shape[index] * unit;
        sum += offset;
        squares += offset * offset;
    }
    const double mean = sum / static_cast<double>(shape.size());
    return {peaks[0] + mean, squares - sum * mean};
}

BitPath continuedPath(const BitPath& path, std::span<const double> peaks, std::span<const double> shape) {
    constexpr double weightOfLateness = 3;
    constexpr double phaseGain = 0.7;
    constexpr double speedGain = 0.1;
    const BitFit fit = fitBit(peaks, shape, path.bitTime);
    const double late = fit.start - path.nextStart;
    return {path.cost + fit.error + weightOfLateness * late * late,
            path.nextStart + phaseGain * late + path.bitTime, path.bitTime + speedGain * late};
}

std::vector<PathStep> searchPaths(std::span<const TapeTime> crossings) {
    constexpr std::size_t ahead = 16;
    std::vector<PathStep> steps(crossings.size());
    std::array<BitPath, ahead> paths{};
    double cheapest = 0;
    for (std::size_t at = 0; at < crossings.size(); ++at) {
        const BitPath path = std::exchange(paths[at % ahead], {});
        steps[at].bitIsCheapest = path.cost < cheapest + costOfNoise;
        cheapest = std::min(path.cost, cheapest + costOfNoise);
        if (at + halvesInZero + 1 >= crossings.size()) {
            continue;
        }
        std::array<double, halvesInZero + 1> peaks{};
        for (std::size_t index = 0; index < peaks.size(); ++index) {
            peaks[index] = peakTime(crossings, at + index);
        }
        for (const bool one : {false, true}) {
            const std::span<const double> shape = one ? std::span<const double>(peaksOfOne) : peaksOfZero;
            const double length = peaks[shape.size()] - peaks[0];
            if (length < shortestFastBit || length > longestFastBit) {
                continue;
            }
            const std::size_t end = at + shape.size();
            BitPath& best = paths[end % ahead];
            const auto offer = [&](const BitPath& candidate, bool firstBit) {
                if (candidate.cost < best.cost) {
                    best = candidate;
                    steps[end] = {one, firstBit};
                }
            };
            offer(continuedPath(path, peaks, shape), false);
            if (cheapest + costOfStarting < best.cost) {
                const BitFit fit = fitBit(peaks, shape, length);
                offer({cheapest + costOfStarting + fit.error, fit.start + length, length}, true);
            }
        }
    }
    return steps;
}

/// It lies nearer to the first peak of the high tone than to the last of the low.
TapeTime bitBoundary(std::span<const TapeTime> crossings, std::size_t at) {
    return at == 0 ? crossings[0]
                   : static_cast<TapeTime>(0.4 * peakTime(crossings, at - 1) + 0.6 * peakTime(crossings, at));
}

} // namespace

std::vector<std::vector<ToneChange>> findFastBits(std::span<const TapeTime> crossings) {
    const std::vector<PathStep> steps = searchPaths(crossings);
    std::vector<std::vector<ToneChange>> stretches;
    for (std::size_t at = crossings.size() - 1; at > 0;) {
        if (!steps[at].bitIsCheapest) {
            --at;
            continue;
        }
        std::vector<ToneChange> changes{{bitBoundary(crossings, at), true}};
        std::size_t ones = 0;
        for (PathStep step; !step.firstBit;) {
            step = steps[at];
            at -= step.one ? halvesInOne : halvesInZero;
            ones += step.one ? 1 : 0;
            const TapeTime start = bitBoundary(crossings, at);
            const TapeTime third = (changes.back().time - start) / 3;
            changes.push_back({start + (step.one ? third : 2 * third), false});
            changes.push_back({start, true});
        }
        // A steady tone looks like a row of equal bits.
        if (const std::size_t bits = changes.size() / 2;
            bits >= fewestFastBits && ones > bits / 16 && ones < bits - bits / 16) {
            stretches.emplace_back(changes.rbegin(), changes.rend());
        }
    }
    std::reverse(stretches.begin(), stretches.end());
    return stretches;
}

} // namespace hexbench::formats
