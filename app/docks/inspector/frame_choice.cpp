#include "app/docks/inspector/frame_choice.h"

#include <algorithm>

namespace hexbench {
namespace {

std::optional<std::size_t> transactionAt(const epsp::Capture& capture, std::optional<std::size_t> row) {
    if (row && capture.frame(*row).transaction < capture.transactionCount()) {
        return capture.frame(*row).transaction;
    }
    return std::nullopt;
}

std::optional<std::size_t> transactionOf(const epsp::Capture& capture, const FrameEntry& entry) {
    return entry.isTransaction() ? transactionAt(capture, capture.rowOf(entry.group)) : std::nullopt;
}

} // namespace

bool FrameChoice::admits(const epsp::Dissector& dissector, std::size_t row) const {
    return shows(dissector.capture().frame(row).line) && filter.matches(dissector, row);
}

void FrameChoice::list(const epsp::Dissector& dissector, std::size_t row,
                       std::vector<FrameEntry>& entries) const {
    const epsp::Capture& capture = dissector.capture();
    const epsp::FrameNumber number = capture.numberOf(row);
    if (!folded) {
        if (admits(dissector, row)) {
            entries.push_back({number, number});
        }
        return;
    }
    if (!shows(capture.frame(row).line) || groupOf(capture, row) != number) {
        return;
    }
    const std::vector<std::size_t> members = rowsOf(capture, {number, 0});
    if (std::none_of(members.begin(), members.end(),
                     [&](std::size_t member) { return filter.matches(dissector, member); })) {
        return;
    }
    if (members.size() > 1) {
        entries.push_back({number, 0});
    }
    if (members.size() == 1 || opened.contains(number)) {
        for (const std::size_t member : members) {
            entries.push_back({number, capture.numberOf(member)});
        }
    }
}

std::vector<std::size_t> rowsOf(const epsp::Capture& capture, const FrameEntry& entry) {
    if (const auto transaction = transactionOf(capture, entry)) {
        return capture.rowsOfTransaction(*transaction);
    }
    const auto row = mainRowOf(capture, entry);
    return row ? std::vector{*row} : std::vector<std::size_t>();
}

std::optional<std::size_t> mainRowOf(const epsp::Capture& capture, const FrameEntry& entry) {
    const auto transaction = transactionOf(capture, entry);
    const auto row = capture.rowOf(transaction ? capture.transaction(*transaction).request : entry.frame);
    return row || !entry.isTransaction() ? row : capture.rowOf(entry.group);
}

epsp::FrameNumber groupOf(const epsp::Capture& capture, std::size_t row) {
    const auto transaction = transactionAt(capture, row);
    return transaction ? capture.transaction(*transaction).first : capture.numberOf(row);
}

epsp::Findings findingsOf(const epsp::Capture& capture, const FrameEntry& entry) {
    if (const auto transaction = transactionOf(capture, entry)) {
        return capture.transaction(*transaction).findings;
    }
    const auto row = mainRowOf(capture, entry);
    return row ? capture.frame(*row).findings : epsp::Findings();
}

std::string summaryOf(const epsp::Dissector& dissector, const FrameEntry& entry) {
    if (const auto transaction = transactionOf(dissector.capture(), entry)) {
        return dissector.transactionSummary(*transaction);
    }
    const auto row = mainRowOf(dissector.capture(), entry);
    return row ? dissector.summary(*row) : std::string();
}

bool isFault(epsp::Findings findings) {
    using enum epsp::Finding;
    return findings.any() && (findings.worst() >= epsp::Level::Warning || findings.has(Corrupted) ||
                              findings.has(Dropped) || findings.has(Delayed));
}

} // namespace hexbench
