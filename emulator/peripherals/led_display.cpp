#include "emulator/peripherals/led_display.h"

#include "core/base/hex.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Byte allSegments = 0x7F;

/// A digit reads as dark if the others, up to their full share, are this many times brighter...
constexpr Cycles ghostRatio = 8;
/// ...and in any case if a full share is this many times brighter.
constexpr Cycles invisibleRatio = 64;

char characterShownBy(Byte segments) {
    static constexpr std::array<Byte, 16> hexDigits{0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07,
                                                    0x7F, 0x6F, 0x77, 0x7C, 0x39, 0x5E, 0x79, 0x71};
    for (unsigned value = 0; value < hexDigits.size(); ++value) {
        if (hexDigits[value] == segments) {
            return toHex(value, 1).front();
        }
    }
    return '?';
}

Cycles brightestOf(std::span<const Cycles> segments) {
    return *std::max_element(segments.begin(), segments.end());
}

/// The segments that are more than half as bright as the brightest. Of a digit that has just changed, this
/// picks the pattern that was shown for longer.
Byte clearlyLit(std::span<const Cycles> segments) {
    const Cycles brightest = brightestOf(segments);
    unsigned lit = 0;
    for (std::size_t segment = 0; segment < segments.size(); ++segment) {
        lit |= segments[segment] * 2 > brightest ? 1U << segment : 0;
    }
    return lowByte(lit);
}

} // namespace

void LedDisplay::drive(std::size_t digit, Byte segments, Cycles now) {
    const Byte lit = digit < digitCount ? segments & allSegments : 0;
    if (lit == 0 && segments_ == 0) {
        return;
    }
    catchUp(now);
    digit_ = lit != 0 ? lowByte(digit) : 0;
    segments_ = lit;
}

SegmentPicture LedDisplay::picture(Cycles now) const {
    constexpr Cycles fullBrightness = 255;
    const Cycles share = fullShare(now);
    SegmentPicture picture;
    for (const auto& digit : exposure(now)) {
        std::transform(
            digit.begin(), digit.end(), picture.digits.emplace_back().begin(),
            [share](Cycles lit) { return lowByte(std::min(lit, share) * fullBrightness / share); });
    }
    return picture;
}

std::string LedDisplay::text(Cycles now) const {
    const Exposure<Cycles> digits = exposure(now);
    const Cycles share = fullShare(now);
    Cycles brightest = 0;
    for (const auto& digit : digits) {
        brightest = std::max(brightest, brightestOf(digit));
    }
    const Cycles darkLimit = std::max(std::min(brightest, share) / ghostRatio, share / invisibleRatio);
    std::string text;
    for (const auto& digit : digits) {
        text += brightestOf(digit) <= darkLimit ? ' ' : characterShownBy(clearlyLit(digit));
    }
    return text;
}

void LedDisplay::transferState(StateArchive& archive) {
    archive(slices_, caughtUp_, segments_);
    archive.bounded(digit_, digitCount - 1);
}

void LedDisplay::catchUp(Cycles now) {
    const Cycles ringLength = sliceCount * sliceLength_;
    if (now - caughtUp_ > ringLength) {
        caughtUp_ = now - ringLength; // Every slice is about to be renewed.
    }
    while (caughtUp_ != now) {
        const Cycles slice = caughtUp_ / sliceLength_;
        const Cycles leftInSlice = sliceLength_ - caughtUp_ % sliceLength_;
        const Cycles span = std::min(now - caughtUp_, leftInSlice);
        auto& lit = slices_[slice % sliceCount][digit_];
        for (std::size_t segment = 0; segment < segmentCount; ++segment) {
            lit[segment] = lowWord(lit[segment] + (segments_ >> segment & 1U) * span);
        }
        caughtUp_ += span;
        if (span == leftInSlice) {
            slices_[(slice + 1) % sliceCount] = {};
        }
    }
}

LedDisplay::Exposure<Cycles> LedDisplay::exposure(Cycles now) const {
    LedDisplay current = *this;
    current.catchUp(now);
    Exposure<Cycles> total{};
    for (const Exposure<Word>& slice : current.slices_) {
        for (std::size_t digit = 0; digit < digitCount; ++digit) {
            for (std::size_t segment = 0; segment < segmentCount; ++segment) {
                total[digit][segment] += slice[digit][segment];
            }
        }
    }
    return total;
}

/// A sixth of the time that the ring covers; its newest slice is still filling.
Cycles LedDisplay::fullShare(Cycles now) const {
    return ((sliceCount - 1) * sliceLength_ + now % sliceLength_) / digitCount;
}

} // namespace hexbench
