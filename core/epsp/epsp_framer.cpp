#include "core/epsp/epsp_framer.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

constexpr std::size_t longestJunk = 256;
constexpr std::size_t shortestTextBlock = 1 + textOverhead;
constexpr std::size_t longestTextBlock = longestText + textOverhead;
/// A select with its EOT, and one byte more.
constexpr std::size_t lookAhead = selectLength + 2;
/// A master asks again about a second after it began a block, which is less than that after the last byte.
constexpr std::uint64_t pauseBeforeAsking = nanosecondsPerSecond * 9 / 10;

bool endsLikeText(std::span<const Byte> block) {
    return block.size() >= shortestTextBlock && block[block.size() - 2] == etx;
}

bool isSoundText(std::span<const Byte> block) {
    return endsLikeText(block) && checksumOf(block) == 0;
}

bool isId(Byte byte) {
    return byte >= masterId && byte <= 0x5F;
}

/// Where the master gave up a broken block of `length` bytes and selected afresh; else `length`.
std::size_t lengthBeforeSelect(std::span<const Byte> bytes, std::size_t length) {
    for (std::size_t start = 1; start <= length && start + selectLength <= bytes.size(); ++start) {
        const std::size_t end = start + selectLength;
        if (bytes[start] == selectPrefix && isId(bytes[start + 1]) && isId(bytes[start + 2]) &&
            bytes[end - 1] == enq && (end == bytes.size() || bytes[end] == eot)) {
            return bytes[start - 1] == eot ? start - 1 : start;
        }
    }
    return length;
}

} // namespace

void EpspFramer::take(FrameStore& store, const LineEvent& event) {
    if (!events_.empty()) {
        const std::uint64_t pause = timeBetween(events_.back().nanoseconds, event.nanoseconds);
        if (event.sender != sender() ||
            (pause >= pauseBeforeAsking &&
             (event.data == enq || event.data == eot || pause >= conversation_.patience()))) {
            scan(store, End::Final);
        }
    }
    if (events_.empty()) {
        number_ = store.reserve();
    }
    events_.push_back(event);
    bytes_.push_back(event.data);
    if (bytes_.size() >= needed_) {
        scan(store, End::Open);
    }
}

void EpspFramer::guess(FrameStore& store, std::uint64_t now) {
    const bool silent =
        !events_.empty() && timeBetween(events_.back().nanoseconds, now) >= conversation_.patience();
    scan(store, silent ? End::Final : End::ForNow);
    conversation_.passTime(store, now);
}

void EpspFramer::finish(FrameStore& store, std::uint64_t now) {
    scan(store, End::Final);
    conversation_.passTime(store, now);
}

void EpspFramer::scan(FrameStore& store, End end) {
    needed_ = 0;
    while (junk_ < bytes_.size()) {
        const Verdict verdict = judge(std::span(bytes_).subspan(junk_), end);
        if (!verdict.kind) {
            needed_ = junk_ + verdict.length;
            return;
        }
        if (verdict.kind != FrameKind::Junk) {
            releaseJunk(store, End::Final);
            release(store, verdict, end);
        } else if (++junk_ == longestJunk) {
            releaseJunk(store, End::Final);
        }
    }
    if (end != End::Open) {
        releaseJunk(store, end);
    }
}

void EpspFramer::releaseJunk(FrameStore& store, End end) {
    if (junk_ > 0) {
        release(store, {FrameKind::Junk, junk_}, end);
        junk_ = 0;
    }
}

void EpspFramer::release(FrameStore& store, const Verdict& verdict, End end) {
    const bool mayGrow = verdict.length == bytes_.size() && (verdict.cut || verdict.kind == FrameKind::Junk);
    conversation_.take(
        store, number_,
        {.kind = *verdict.kind, .cut = verdict.cut, .unfinished = mayGrow && end == End::ForNow},
        std::span(events_).first(verdict.length), std::span(bytes_).first(verdict.length));
    const auto length = static_cast<std::ptrdiff_t>(verdict.length);
    events_.erase(events_.begin(), events_.begin() + length);
    bytes_.erase(bytes_.begin(), bytes_.begin() + length);
    if (!events_.empty()) {
        number_ = store.reserve();
    }
}

EpspFramer::Verdict EpspFramer::judge(std::span<const Byte> bytes, End end) const {
    const bool owesAnswer = conversation_.owesAnswer(sender());
    switch (bytes.front()) {
    case soh: return judgeHeader(bytes, end);
    case stx: return judgeText(bytes, end);
    case ack: return judgeSignal(FrameKind::Ack, owesAnswer, bytes, end);
    case nak: return judgeSignal(FrameKind::Nak, owesAnswer, bytes, end);
    case enq: return judgeSignal(FrameKind::Enq, conversation_.awaitsAnswer(sender()), bytes, end);
    case eot: {
        const bool inTextWithoutStx =
            junk_ > 0 && conversation_.owesText(sender()) && junk_ < conversation_.textLength(sender());
        return {inTextWithoutStx ? FrameKind::Junk : FrameKind::Eot};
    }
    case selectPrefix:
        if (bytes.size() >= selectLength) {
            return {bytes[selectLength - 1] == enq ? FrameKind::Select : FrameKind::Junk, selectLength};
        }
        if (end == End::Open) {
            return {std::nullopt, selectLength};
        }
        return {end == End::ForNow && junk_ == 0 ? FrameKind::Select : FrameKind::Junk, bytes.size(), true};
    case dle:
        if (bytes.size() < 2 && end == End::Open) {
            return {std::nullopt, 2};
        }
        if (bytes.size() >= 2 && bytes[1] == wak) {
            return {FrameKind::Wak, 2};
        }
        [[fallthrough]];
    case wak: return {owesAnswer && junk_ == 0 ? FrameKind::Wak : FrameKind::Junk};
    default: return {FrameKind::Junk};
    }
}

/// One that nobody waits for counts only if it does not stand amid noise.
EpspFramer::Verdict EpspFramer::judgeSignal(FrameKind kind, bool expected, std::span<const Byte> bytes,
                                            End end) const {
    if (expected || junk_ > 0) {
        return {expected ? kind : FrameKind::Junk};
    }
    if (bytes.size() == 1) {
        return end == End::Open ? Verdict{std::nullopt, 2} : Verdict{kind};
    }
    const Byte next = bytes[1];
    const bool beginsFrame =
        next == bytes[0] || next == soh || next == stx || next == eot || next == enq || next == selectPrefix;
    return {beginsFrame ? kind : FrameKind::Junk};
}

EpspFramer::Verdict EpspFramer::judgeHeader(std::span<const Byte> bytes, End end) const {
    const bool due = junk_ == 0 && conversation_.maySendHeader(sender());
    if (bytes.size() >= headerLength && checksumOf(bytes.first(headerLength)) == 0 &&
        (due || bytes[1] <= 1)) {
        return {FrameKind::Header, headerLength};
    }
    if (end == End::Open && bytes.size() < headerLength + lookAhead) {
        return {std::nullopt, bytes.size() < headerLength ? headerLength : headerLength + lookAhead};
    }
    const std::size_t length = lengthBeforeSelect(bytes, std::min(bytes.size(), headerLength));
    const bool plausible =
        length >= 4 ? bytes[1] <= 1 && isId(bytes[2]) && isId(bytes[3]) : end == End::ForNow && junk_ == 0;
    return {due || plausible ? FrameKind::Header : FrameKind::Junk, length, length < headerLength};
}

EpspFramer::Verdict EpspFramer::judgeText(std::span<const Byte> bytes, End end) const {
    const std::size_t announced = conversation_.textLength(sender());
    const bool counted =
        junk_ == 0 && conversation_.owesText(sender()) && conversation_.trustsHeader(sender());
    if (announced != 0 && bytes.size() >= announced &&
        (counted ? endsLikeText : isSoundText)(bytes.first(announced))) {
        return {FrameKind::Text, announced};
    }
    const std::size_t enough = counted ? announced + lookAhead : longestTextBlock;
    if (end == End::Open && bytes.size() < enough) {
        return {std::nullopt, bytes.size() < announced ? announced : enough};
    }
    if (!counted) {
        return judgeUnannouncedText(bytes.first(std::min(bytes.size(), longestTextBlock)), end);
    }
    const std::size_t held = std::min(bytes.size(), announced);
    const std::size_t length = end == End::ForNow ? held : lengthBeforeSelect(bytes, held);
    return {FrameKind::Text, length, length < announced};
}

/// Its header was damaged or left out, and SIZ has not led to a sound block.
EpspFramer::Verdict EpspFramer::judgeUnannouncedText(std::span<const Byte> bytes, End end) const {
    if (isSoundText(bytes)) {
        return {FrameKind::Text, bytes.size()};
    }
    const std::size_t announced = conversation_.textLength(sender());
    if (junk_ == 0 && announced != 0 && bytes.size() >= announced && endsLikeText(bytes.first(announced))) {
        return {FrameKind::Text, announced};
    }
    Byte sum = 0;
    for (std::size_t length = 1; length < bytes.size(); ++length) {
        sum += bytes[length - 1];
        if (sum == 0 && endsLikeText(bytes.first(length))) {
            return {FrameKind::Text, length};
        }
    }
    if (junk_ > 0) {
        return {FrameKind::Junk};
    }
    if (endsLikeText(bytes)) {
        return {FrameKind::Text, bytes.size()};
    }
    const bool due = conversation_.owesText(sender()) || end == End::ForNow;
    return {due ? FrameKind::Text : FrameKind::Junk, lengthBeforeSelect(bytes, bytes.size()), true};
}

} // namespace hexbench::epsp
