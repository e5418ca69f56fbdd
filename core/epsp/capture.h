#pragma once

#include "core/epsp/epsp_framer.h"
#include "core/epsp/other_framers.h"

namespace hexbench::epsp {

struct CaptureLimits {
    std::size_t frames = 2'000'000;
    /// A byte on a steady line takes two of these.
    std::size_t storedBytes = std::size_t{128} << 20;
};

/// The traffic of a machine's serial lines, as rows of frames. How it is cut into batches makes no difference
/// to them. References and spans hold until the next batch. Dissector gives the words for a row.
class Capture {
public:
    explicit Capture(CaptureLimits limits = {}) : limits_(limits) {}

    /// For live traffic. Events are put in order of time if they come up to a quarter of a second late, so
    /// the newest rows may change again. `now`, if known, lets silence end a frame or make an answer overdue;
    /// the batch may then be empty. At the limit the oldest quarter of the rows is discarded.
    CaptureChange append(std::span<const LineEvent> events, std::uint64_t now = 0);
    /// For a file, whose order counts for more than its times. Gives false at the limit. Call finish() before
    /// looking at the rows.
    [[nodiscard]] bool load(std::span<const LineEvent> events);
    /// No more will come: what is unfinished is cut.
    CaptureChange finish();

    std::size_t size() const { return store_.size(); }
    const Frame& frame(std::size_t row) const { return store_.frame(row); }
    FrameNumber numberOf(std::size_t row) const { return store_.numberOf(row); }
    /// Nothing for 0, and for a frame that has been discarded.
    std::optional<std::size_t> rowOf(FrameNumber number) const { return store_.rowOf(number); }
    std::span<const Byte> bytes(std::size_t row) const { return store_.bytes(frame(row)); }
    /// Exactly as they were given: each byte's time, format, faults and origin.
    std::vector<LineEvent> events(std::size_t row) const { return store_.events(frame(row)); }

    /// In nanoseconds, for showing. Where times are dates, it counts from the first event.
    std::int64_t time(std::size_t row) const {
        return static_cast<std::int64_t>(frame(row).nanoseconds - timeZero_);
    }
    std::int64_t delta(std::size_t row) const;
    /// False for a text without times, whose bytes are taken to follow back to back.
    bool hasTimes() const { return hasTimes_; }
    void setHasTimes(bool hasTimes) { hasTimes_ = hasTimes; }

    std::size_t transactionCount() const { return store_.transactions().size(); }
    /// Frame::transaction is such an index.
    const Transaction& transaction(std::size_t index) const { return store_.transactions()[index]; }
    std::vector<std::size_t> rowsOfTransaction(std::size_t index) const;

    const CaptureLimits& limits() const { return limits_; }

private:
    struct Framers {
        EpspFramer epsp;
        SlaveFramer slave;
        std::array<TextFramer, 2> text;
        std::array<Byte, lineCount> controls{};

        void take(FrameStore& store, const LineEvent& event);
        void takeAside(FrameStore& store, const LineEvent& event);
    };

    bool isFull() const { return size() > limits_.frames || store_.storedBytes() > limits_.storedBytes; }
    void noteStart(std::span<const LineEvent> events);
    void enqueue(const LineEvent& event);
    void settleOldest();

    CaptureLimits limits_;
    FrameStore store_;
    Framers framers_;
    std::deque<LineEvent> recent_; ///< In order of time. The framers have not had them for good.
    std::uint64_t newest_ = 0;
    std::uint64_t now_ = 0;
    std::uint64_t timeZero_ = 0;
    bool started_ = false;
    bool hasTimes_ = true;
};

} // namespace hexbench::epsp
