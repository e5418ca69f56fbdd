#pragma once

#include "core/epsp/frame.h"

#include <array>
#include <deque>
#include <optional>

namespace hexbench::epsp {

/// What a batch did to a capture's rows. To follow it, take the steps in this order.
struct CaptureChange {
    std::size_t discarded = 0; ///< The oldest rows, removed to make room. All indexes have then shifted.
    std::size_t withdrawn = 0; ///< The last rows, removed because later bytes showed them to be no frames.
    std::size_t added = 0;     ///< New rows at the end.
    std::vector<std::size_t>
        changed; ///< Ascending: the rows, as they are now, that stayed and are different.
    /// Transactions from this index on may be different, new or gone.
    std::size_t firstChangedTransaction = 0;
};

/// Frames and transactions, with a byte or so of time and details for each byte on the line.
class FrameStore {
public:
    std::size_t size() const { return frames_.size(); }
    const Frame& frame(std::size_t row) const { return frames_[row]; }
    FrameNumber numberOf(std::size_t row) const { return firstNumber_ + row; }
    std::optional<std::size_t> rowOf(FrameNumber number) const;
    const Frame* find(FrameNumber number) const;
    std::span<const Byte> bytes(const Frame& frame) const;
    std::vector<LineEvent> events(const Frame& frame) const;
    const std::deque<Transaction>& transactions() const { return transactions_; }
    std::size_t storedBytes() const { return bytes_.size(); }

    /// Keeps a row for a frame that has begun, so that rows are in the order of their first bytes.
    FrameNumber reserve();
    /// Puts the frame in its row and in its line's transaction. Times and faults come from `events`.
    void fill(FrameNumber number, Frame frame, std::span<const LineEvent> events);
    /// A frame or transaction that has been discarded may still be edited, to no effect.
    Frame& edit(FrameNumber number);
    void flag(FrameNumber number, Finding finding);

    void beginTransaction(SerialLine line, Outcome outcome);
    Transaction& transaction(SerialLine line);
    /// Begins a transaction with the frame `moved` and what follows it on its line.
    void splitTransaction(SerialLine line, FrameNumber moved);
    void endTransaction(SerialLine line);

    /// Removes the oldest quarter.
    void discardOldest();

    /// What is done from now on is taken back by the next beginBatch().
    void beginGuessing();
    void beginBatch();
    CaptureChange endBatch();

private:
    static constexpr std::uint32_t noTransaction = ~0U;
    using OpenTransactions = std::array<std::uint32_t, lineCount>;

    struct Mark {
        std::size_t frames = 0;
        std::size_t transactions = 0;
        std::size_t bytes = 0;
        OpenTransactions open{};
    };

    Transaction& editTransaction(std::uint32_t index);
    void store(Frame& frame, std::span<const LineEvent> events);
    void discardTransactions();

    std::deque<Frame> frames_;
    std::deque<Transaction> transactions_;
    std::vector<Byte> bytes_; ///< For each frame its bytes, then their times and details.
    FrameNumber firstNumber_ = 1;
    OpenTransactions open_{noTransaction, noTransaction, noTransaction, noTransaction};
    Frame discardedFrame_;
    Transaction discardedTransaction_;

    std::optional<Mark> guessing_;
    std::vector<std::pair<FrameNumber, Frame>> frameUndo_;
    std::vector<std::pair<std::uint32_t, Transaction>> transactionUndo_;

    // The rows as they were before this batch.
    FrameNumber shownFirst_ = 1;
    std::size_t shownRows_ = 0;
    std::vector<std::pair<FrameNumber, Frame>> shown_;
    std::size_t firstChangedTransaction_ = 0;
};

} // namespace hexbench::epsp
