#include "core/epsp/frame_store.h"

#include <algorithm>
#include <cstring>

namespace hexbench::epsp {
namespace {

// After a frame's bytes comes a code for each: how much its distance from the byte before differs from the
// last such distance. On a steady line that is 0. Two values of the code announce longer forms.
constexpr Byte newDetails = 0xFF;
constexpr Byte newGap = 0xFE;
constexpr std::uint64_t steadyGap = 0x80;

template <typename Value>
void putRaw(std::vector<Byte>& bytes, Byte code, const Value& value) {
    bytes.push_back(code);
    const auto* first = reinterpret_cast<const Byte*>(&value);
    bytes.insert(bytes.end(), first, first + sizeof value);
}

template <typename Value>
void takeRaw(const Byte*& next, Value& value) {
    std::memcpy(&value, next + 1, sizeof value);
    next += 1 + sizeof value;
}

/// That of back-to-back bytes at 38,400 bps.
constexpr std::uint64_t usualGap = 260'417;

Findings findingsOfFaults(Byte faults) {
    Findings findings;
    findings.addIf((faults & linefault::parity) != 0, Finding::Parity);
    findings.addIf((faults & linefault::framing) != 0, Finding::Framing);
    findings.addIf((faults & linefault::breakSignal) != 0, Finding::Break);
    findings.addIf((faults & linefault::corrupted) != 0, Finding::Corrupted);
    findings.addIf((faults & linefault::dropped) != 0, Finding::Dropped);
    findings.addIf((faults & linefault::delayed) != 0, Finding::Delayed);
    return findings;
}

} // namespace

std::optional<std::size_t> FrameStore::rowOf(FrameNumber number) const {
    const FrameNumber row = number - firstNumber_;
    return number != 0 && row < frames_.size() ? std::optional<std::size_t>(row) : std::nullopt;
}

const Frame* FrameStore::find(FrameNumber number) const {
    const std::optional<std::size_t> row = rowOf(number);
    return row ? &frames_[*row] : nullptr;
}

std::span<const Byte> FrameStore::bytes(const Frame& frame) const {
    return std::span(bytes_).subspan(frame.place, frame.kind == FrameKind::Control ? 0 : frame.length);
}

void FrameStore::store(Frame& frame, std::span<const LineEvent> events) {
    frame.place = static_cast<std::uint32_t>(bytes_.size());
    frame.length = lowWord(events.size());
    for (const LineEvent& event : events) {
        bytes_.push_back(event.data);
    }
    LineDetails details;
    std::uint64_t gap = usualGap;
    std::uint64_t time = frame.nanoseconds - gap;
    for (const LineEvent& event : events) {
        if (event.details != details) {
            details = event.details;
            putRaw(bytes_, newDetails, details);
            frame.findings.add(findingsOfFaults(details.faults));
        }
        const std::uint64_t code = event.nanoseconds - time - gap + steadyGap;
        gap = event.nanoseconds - time;
        time = event.nanoseconds;
        if (code < newGap) {
            bytes_.push_back(lowByte(code));
        } else {
            putRaw(bytes_, newGap, gap);
        }
    }
}

std::vector<LineEvent> FrameStore::events(const Frame& frame) const {
    std::vector<LineEvent> events;
    events.reserve(frame.length);
    std::uint64_t gap = usualGap;
    LineEvent event{frame.nanoseconds - gap, 0, frame.line, frame.sender, {}};
    const Byte* next = bytes_.data() + frame.place + frame.length;
    for (std::size_t index = 0; index < frame.length; ++index) {
        if (*next == newDetails) {
            takeRaw(next, event.details);
        }
        if (*next == newGap) {
            takeRaw(next, gap);
        } else {
            gap += *next++ - steadyGap;
        }
        event.nanoseconds += gap;
        event.data = bytes_[frame.place + index];
        events.push_back(event);
    }
    return events;
}

FrameNumber FrameStore::reserve() {
    frames_.push_back({.transaction = noTransaction});
    return numberOf(frames_.size() - 1);
}

void FrameStore::fill(FrameNumber number, Frame frame, std::span<const LineEvent> events) {
    if (!rowOf(number)) {
        number = reserve(); // It has been unfinished for so long that its row was discarded.
    }
    frame.nanoseconds = events.front().nanoseconds;
    frame.line = events.front().line;
    frame.sender = events.front().sender;
    store(frame, events);
    if (open_[static_cast<std::size_t>(frame.line)] == noTransaction) {
        beginTransaction(frame.line, Outcome::None);
    }
    frame.transaction = open_[static_cast<std::size_t>(frame.line)];
    Transaction& owner = editTransaction(frame.transaction);
    owner.first = owner.first == 0 ? number : std::min(owner.first, number);
    owner.last = std::max(owner.last, number);
    owner.findings.add(frame.findings);
    edit(number) = frame;
}

Frame& FrameStore::edit(FrameNumber number) {
    const std::optional<std::size_t> row = rowOf(number);
    if (!row) {
        return discardedFrame_ = {.transaction = noTransaction};
    }
    Frame& frame = frames_[*row];
    if (guessing_ && *row < guessing_->frames) {
        frameUndo_.emplace_back(number, frame);
    }
    if (number - shownFirst_ < shownRows_) {
        shown_.emplace_back(number, frame);
    }
    return frame;
}

void FrameStore::flag(FrameNumber number, Finding finding) {
    Frame& frame = edit(number);
    frame.findings.add(finding);
    editTransaction(frame.transaction).findings.add(finding);
}

Transaction& FrameStore::editTransaction(std::uint32_t index) {
    if (index == noTransaction) {
        return discardedTransaction_ = {};
    }
    if (guessing_ && index < guessing_->transactions) {
        transactionUndo_.emplace_back(index, transactions_[index]);
    }
    firstChangedTransaction_ = std::min<std::size_t>(firstChangedTransaction_, index);
    return transactions_[index];
}

Transaction& FrameStore::transaction(SerialLine line) {
    return editTransaction(open_[static_cast<std::size_t>(line)]);
}

void FrameStore::endTransaction(SerialLine line) {
    std::uint32_t& open = open_[static_cast<std::size_t>(line)];
    if (open != noTransaction && transactions_[open].outcome == Outcome::Pending) {
        editTransaction(open).outcome = Outcome::Incomplete;
    }
    open = noTransaction;
}

void FrameStore::beginTransaction(SerialLine line, Outcome outcome) {
    endTransaction(line);
    open_[static_cast<std::size_t>(line)] = static_cast<std::uint32_t>(transactions_.size());
    transactions_.push_back({.outcome = outcome});
}

void FrameStore::splitTransaction(SerialLine line, FrameNumber moved) {
    const std::uint32_t oldIndex = open_[static_cast<std::size_t>(line)];
    const Frame* first = find(moved);
    if (first == nullptr || oldIndex == noTransaction || first->transaction != oldIndex) {
        beginTransaction(line, Outcome::Pending);
        return;
    }
    Transaction& old = editTransaction(oldIndex);
    if (moved == old.first) {
        old.outcome = Outcome::Pending;
        return;
    }
    beginTransaction(line, Outcome::Pending);
    Transaction& fresh = transactions_.back();
    fresh.first = moved;
    fresh.last = old.last;
    for (; old.last >= moved || find(old.last)->transaction != oldIndex; --old.last) {
        if (find(old.last)->transaction == oldIndex) {
            Frame& frame = edit(old.last);
            frame.transaction = open_[static_cast<std::size_t>(line)];
            fresh.findings.add(frame.findings);
        }
    }
}

void FrameStore::discardOldest() {
    const std::size_t count = (frames_.size() + 3) / 4;
    frames_.erase(frames_.begin(), frames_.begin() + static_cast<std::ptrdiff_t>(count));
    firstNumber_ = numberOf(count);
    auto unused = static_cast<std::uint32_t>(bytes_.size());
    for (const Frame& frame : frames_) {
        unused = frame.length != 0 ? std::min(unused, frame.place) : unused;
    }
    bytes_.erase(bytes_.begin(), bytes_.begin() + unused);
    for (Frame& frame : frames_) {
        frame.place -= frame.length != 0 ? unused : 0;
    }
    discardTransactions();
}

void FrameStore::discardTransactions() {
    std::vector<std::uint32_t> newIndex(transactions_.size(), noTransaction);
    std::uint32_t kept = 0;
    for (std::size_t index = 0; index < transactions_.size(); ++index) {
        if (rowOf(transactions_[index].last)) {
            transactions_[kept] = transactions_[index];
            newIndex[index] = kept++;
        }
    }
    transactions_.resize(kept);
    const auto renumber = [&](std::uint32_t& index) {
        index = index == noTransaction ? index : newIndex[index];
    };
    std::for_each(open_.begin(), open_.end(), renumber);
    for (std::size_t row = frames_.size(); row-- > 0;) {
        renumber(frames_[row].transaction);
        if (frames_[row].transaction != noTransaction) {
            transactions_[frames_[row].transaction].first = numberOf(row);
        }
    }
    firstChangedTransaction_ = 0;
}

void FrameStore::beginGuessing() {
    guessing_ = {frames_.size(), transactions_.size(), bytes_.size(), open_};
}

void FrameStore::beginBatch() {
    shownFirst_ = firstNumber_;
    shownRows_ = frames_.size();
    firstChangedTransaction_ = transactions_.size();
    if (!guessing_) {
        return;
    }
    const Mark mark = *guessing_;
    guessing_.reset();
    for (std::size_t row = mark.frames; row < frames_.size(); ++row) {
        shown_.emplace_back(numberOf(row), frames_[row]);
    }
    for (; !frameUndo_.empty(); frameUndo_.pop_back()) {
        edit(frameUndo_.back().first) = frameUndo_.back().second;
    }
    for (; !transactionUndo_.empty(); transactionUndo_.pop_back()) {
        editTransaction(transactionUndo_.back().first) = transactionUndo_.back().second;
    }
    frames_.resize(mark.frames);
    transactions_.resize(mark.transactions);
    bytes_.resize(mark.bytes);
    open_ = mark.open;
    firstChangedTransaction_ = std::min(firstChangedTransaction_, mark.transactions);
}

CaptureChange FrameStore::endBatch() {
    CaptureChange change{.discarded = std::min<std::size_t>(firstNumber_ - shownFirst_, shownRows_),
                         .firstChangedTransaction = firstChangedTransaction_};
    const std::size_t left = shownRows_ - change.discarded;
    const std::size_t kept = std::min(left, frames_.size());
    change.withdrawn = left - kept;
    change.added = frames_.size() - kept;

    // A row's first entry is what was on show.
    std::vector<std::pair<FrameNumber, std::size_t>> order;
    for (std::size_t index = 0; index < shown_.size(); ++index) {
        order.emplace_back(shown_[index].first, index);
    }
    std::sort(order.begin(), order.end());
    FrameNumber previous = 0;
    for (const auto& [number, index] : order) {
        if (const std::optional<std::size_t> row = rowOf(number); row && number != previous) {
            Frame& before = shown_[index].second;
            before.place = frames_[*row].place;
            if (before != frames_[*row]) {
                change.changed.push_back(*row);
            }
        }
        previous = number;
    }
    shown_.clear();
    shownRows_ = 0;
    return change;
}

} // namespace hexbench::epsp
