#include "core/epsp/capture.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

constexpr std::uint64_t latestArrival = nanosecondsPerSecond / 4;
constexpr std::size_t mostRecentEvents = 8192;
/// An event as early as this is not late: the clock has been set back.
constexpr std::uint64_t clockJump = 2 * nanosecondsPerSecond;
/// Ten years. No machine has run for so long.
constexpr std::uint64_t earliestDate = 315'000'000 * nanosecondsPerSecond;

bool hasText(SerialLine line) {
    return line == SerialLine::Rs232 || line == SerialLine::Terminal;
}

} // namespace

void Capture::Framers::take(FrameStore& store, const LineEvent& event) {
    if (event.details.kind == LineEventKind::ControlChange ||
        (event.details.faults & linefault::dropped) != 0) {
        takeAside(store, event);
    } else if (event.line == SerialLine::HighSpeed) {
        epsp.take(store, event);
    } else if (event.line == SerialLine::Slave) {
        slave.take(store, event);
    } else {
        text[event.line == SerialLine::Terminal ? 1 : 0].take(store, event);
    }
    controls[static_cast<std::size_t>(event.line)] = event.details.controls;
}

/// No receiver got a byte from such an event, so it is a frame of its own and no part of another.
void Capture::Framers::takeAside(FrameStore& store, const LineEvent& event) {
    Frame frame{.partnerId = event.line == SerialLine::HighSpeed ? epsp.partnerId() : Byte{0}};
    if (event.details.kind == LineEventKind::ControlChange) {
        frame.kind = FrameKind::Control;
        frame.detail = event.details.controls ^ controls[static_cast<std::size_t>(event.line)];
    }
    if (hasText(event.line)) {
        text[event.line == SerialLine::Terminal ? 1 : 0].finish(store);
        store.beginTransaction(event.line, Outcome::None);
    }
    store.fill(store.reserve(), frame, {&event, 1});
}

void Capture::noteStart(std::span<const LineEvent> events) {
    if (!started_ && !events.empty()) {
        started_ = true;
        timeZero_ = events.front().nanoseconds >= earliestDate ? events.front().nanoseconds : 0;
    }
}

void Capture::settleOldest() {
    framers_.take(store_, recent_.front());
    recent_.pop_front();
    while (isFull() && size() > 0) {
        store_.discardOldest();
    }
}

void Capture::enqueue(const LineEvent& event) {
    if (timeBetween(event.nanoseconds, newest_) > clockJump) {
        while (!recent_.empty()) {
            settleOldest();
        }
        newest_ = now_ = 0;
    }
    newest_ = std::max(newest_, event.nanoseconds);
    const auto before = std::find_if(recent_.rbegin(), recent_.rend(), [&](const LineEvent& other) {
        return other.nanoseconds <= event.nanoseconds ||
               (other.line == event.line && other.sender == event.sender);
    });
    recent_.insert(before.base(), event);
    while (recent_.size() > mostRecentEvents ||
           timeBetween(recent_.front().nanoseconds, newest_) > latestArrival) {
        settleOldest();
        if (recent_.empty()) {
            break;
        }
    }
}

CaptureChange Capture::append(std::span<const LineEvent> events, std::uint64_t now) {
    noteStart(events);
    store_.beginBatch();
    for (const LineEvent& event : events) {
        enqueue(event);
    }
    now_ = std::max({now_, now, newest_});

    // The rest is dissected by a copy of the framers, and again with the next batch.
    store_.beginGuessing();
    Framers ahead = framers_;
    for (const LineEvent& event : recent_) {
        ahead.take(store_, event);
    }
    ahead.epsp.guess(store_, now_);
    ahead.slave.guess(store_, now_);
    for (TextFramer& framer : ahead.text) {
        framer.guess(store_, now_);
    }
    return store_.endBatch();
}

bool Capture::load(std::span<const LineEvent> events) {
    noteStart(events);
    for (const LineEvent& event : events) {
        framers_.take(store_, event);
    }
    return !isFull();
}

CaptureChange Capture::finish() {
    store_.beginBatch();
    while (!recent_.empty()) {
        settleOldest();
    }
    framers_.epsp.finish(store_, now_);
    framers_.slave.finish(store_);
    for (TextFramer& framer : framers_.text) {
        framer.finish(store_);
    }
    store_.endTransaction(SerialLine::HighSpeed);
    store_.endTransaction(SerialLine::Slave);
    framers_ = {};
    return store_.endBatch();
}

std::int64_t Capture::delta(std::size_t row) const {
    return row == 0 ? 0 : static_cast<std::int64_t>(frame(row).nanoseconds - frame(row - 1).nanoseconds);
}

std::vector<std::size_t> Capture::rowsOfTransaction(std::size_t index) const {
    std::vector<std::size_t> rows;
    const std::size_t last = rowOf(transaction(index).last).value_or(0);
    for (std::size_t row = rowOf(transaction(index).first).value_or(0); row <= last; ++row) {
        if (frame(row).transaction == index) {
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace hexbench::epsp
