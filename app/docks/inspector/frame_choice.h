#pragma once

#include "core/epsp/filter.h"

#include <set>

namespace hexbench {

/// A row of the frame list: a frame, or a folded transaction.
struct FrameEntry {
    epsp::FrameNumber group = 0; ///< When folding, the first frame of the transaction; otherwise the frame.
    epsp::FrameNumber frame = 0; ///< 0 in the row of the transaction itself.

    bool isTransaction() const { return frame == 0; }
    bool operator==(const FrameEntry&) const = default;
    bool operator<(const FrameEntry& other) const {
        return group != other.group ? group < other.group : frame < other.frame;
    }
};

/// Which of a capture's frames are listed, and how.
struct FrameChoice {
    epsp::Filter filter;
    /// By SerialLine. The slave MCU is told of every key and tone, which would bury the rest.
    std::array<bool, epsp::lineCount> lines{true, false, true, true};
    bool folded = false;
    std::set<epsp::FrameNumber> opened; ///< Transactions, by their first frames.

    bool shows(SerialLine line) const { return lines.at(static_cast<std::size_t>(line)); }
    bool admits(const epsp::Dissector& dissector, std::size_t row) const;
    /// Adds the entries that begin at this row.
    void list(const epsp::Dissector& dissector, std::size_t row, std::vector<FrameEntry>& entries) const;
};

/// The rows of the capture that an entry stands for. None if they are gone.
std::vector<std::size_t> rowsOf(const epsp::Capture& capture, const FrameEntry& entry);
/// The frame itself, or a transaction's request.
std::optional<std::size_t> mainRowOf(const epsp::Capture& capture, const FrameEntry& entry);
/// The first frame of the transaction that a row is in.
epsp::FrameNumber groupOf(const epsp::Capture& capture, std::size_t row);
epsp::Findings findingsOf(const epsp::Capture& capture, const FrameEntry& entry);
std::string summaryOf(const epsp::Dissector& dissector, const FrameEntry& entry);
/// A warning, an error or an injected fault.
bool isFault(epsp::Findings findings);

} // namespace hexbench
