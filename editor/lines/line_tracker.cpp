#include "editor/lines/line_tracker.h"

#include "core/base/text.h"

#include <algorithm>

namespace hexbench {
namespace {

bool hasWords(std::string_view text) {
    return !trimmed(text).empty();
}

void noteLine(std::vector<int>& linesById, LineId id, std::size_t index) {
    const auto slot = static_cast<std::size_t>(id);
    linesById.resize(std::max(linesById.size(), slot + 1));
    linesById[slot] = static_cast<int>(index) + 1;
}

std::optional<int> notedLine(const std::vector<int>& linesById, LineId id) {
    const auto slot = static_cast<std::size_t>(id);
    return slot < linesById.size() && linesById[slot] != 0 ? std::optional(linesById[slot]) : std::nullopt;
}

} // namespace

LineTracker::LineTracker(int lineCount) {
    std::generate_n(std::back_inserter(ids_), lineCount, [this] { return newId(); });
}

void LineTracker::inserted(const LineEdit& edit) {
    const LineId split = idOf(edit.line).value();
    Change change{.line = edit.line, .before = {split}};
    std::generate_n(std::back_inserter(change.after), edit.lineEnds, [this] { return newId(); });
    const bool movesDown = edit.head.empty() || (!hasWords(edit.head) && hasWords(edit.tail));
    change.after.insert(movesDown ? change.after.end() : change.after.begin(), split);
    record(std::move(change));
}

void LineTracker::deleted(const LineEdit& edit) {
    const auto first = ids_.begin() + (edit.line - 1);
    Change change{.line = edit.line, .before = {first, first + edit.lineEnds + 1}};
    const bool lastRemains = hasWords(edit.tail) || edit.text.ends_with('\n');
    if (hasWords(edit.head) || (!lastRemains && edit.text.starts_with('\n'))) {
        change.after = {change.before.front()};
        change.joins = hasWords(edit.tail);
    } else {
        change.after = {lastRemains ? change.before.back() : newId()};
    }
    record(std::move(change));
}

void LineTracker::undone() {
    const Change& change = history_.at(--done_);
    replace(change.line, change.after.size(), change.before);
    if (change.joins) {
        joinedTo_.erase(change.before.back());
    }
}

void LineTracker::redone() {
    apply(history_.at(done_++));
}

std::optional<LineId> LineTracker::idOf(int line) const {
    const auto index = static_cast<std::size_t>(line) - 1;
    return index < ids_.size() ? std::optional(ids_[index]) : std::nullopt;
}

std::vector<LineId> LineTracker::idsOn(int line) const {
    std::vector<LineId> ids;
    if (const auto own = idOf(line)) {
        ids.push_back(*own);
    }
    for (const auto& join : joinedTo_) {
        if (lineOf(join.first) == line) {
            ids.push_back(join.first);
        }
    }
    return ids;
}

std::optional<int> LineTracker::lineOf(LineId id) const {
    if (linesById_.empty()) {
        for (std::size_t index = 0; index < ids_.size(); ++index) {
            noteLine(linesById_, ids_[index], index);
        }
    }
    for (auto join = joinedTo_.find(id); join != joinedTo_.end(); join = joinedTo_.find(id)) {
        id = join->second;
    }
    return notedLine(linesById_, id);
}

void LineTracker::record(Change change) {
    history_.resize(done_++);
    apply(history_.emplace_back(std::move(change)));
}

void LineTracker::apply(const Change& change) {
    replace(change.line, change.before.size(), change.after);
    if (change.joins) {
        joinedTo_[change.before.back()] = change.before.front();
    }
}

void LineTracker::replace(int line, std::size_t count, const std::vector<LineId>& ids) {
    const auto first = ids_.begin() + (line - 1);
    ids_.insert(ids_.erase(first, first + static_cast<std::ptrdiff_t>(count)), ids.begin(), ids.end());
    linesById_.clear();
}

LineSnapshot::LineSnapshot(std::vector<std::optional<LineId>> ids) : ids_(std::move(ids)) {
    for (std::size_t index = 0; index < ids_.size(); ++index) {
        if (ids_[index]) {
            noteLine(linesById_, *ids_[index], index);
        }
    }
}

std::optional<int> LineSnapshot::lineNow(const LineTracker& tracker, int lineThen) const {
    const auto index = static_cast<std::size_t>(lineThen) - 1;
    return index < ids_.size() && ids_[index] ? tracker.lineOf(*ids_[index]) : std::nullopt;
}

std::optional<int> LineSnapshot::lineThen(const LineTracker& tracker, int lineNow) const {
    for (const LineId id : tracker.idsOn(lineNow)) {
        if (const auto line = notedLine(linesById_, id)) {
            return line;
        }
    }
    return std::nullopt;
}

} // namespace hexbench
