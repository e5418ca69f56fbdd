#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <vector>

namespace hexbench {

/// Names a line for as long as it exists, wherever edits move it.
enum class LineId : std::uint32_t {};

/// An insertion or deletion of text that holds a line end.
struct LineEdit {
    int line = 1;          ///< Where it starts.
    int lineEnds = 1;      ///< How many it holds.
    std::string_view head; ///< What that line has before it.
    std::string_view text;
    std::string_view tail; ///< What follows it on the line where it ends.
};

/// Follows each line of a text through edits, undo and redo. A line is where its words are: it moves down
/// when a line end is typed before them, and is gone when they all are deleted with its line end.
class LineTracker {
public:
    explicit LineTracker(int lineCount = 1);

    void inserted(const LineEdit& edit);
    void deleted(const LineEdit& edit);
    void undone();
    void redone();

    int lineCount() const { return static_cast<int>(ids_.size()); }
    std::optional<LineId> idOf(int line) const;
    /// The line's own id, then those of the lines that were joined to it.
    std::vector<LineId> idsOn(int line) const;
    std::optional<int> lineOf(LineId id) const;

private:
    struct Change {
        int line = 1;
        std::vector<LineId> before;
        std::vector<LineId> after;
        bool joins = false; ///< The last line of `before` lives on in the first.
    };

    LineId newId() { return LineId{idCount_++}; }
    void record(Change change);
    void apply(const Change& change);
    void replace(int line, std::size_t count, const std::vector<LineId>& ids);

    std::uint32_t idCount_ = 0;
    std::vector<LineId> ids_;
    std::map<LineId, LineId> joinedTo_;
    std::vector<Change> history_;
    std::size_t done_ = 0;               ///< Changes past this many have been undone.
    mutable std::vector<int> linesById_; ///< Made on demand; 0 for a line that is gone.
};

/// The line numbers of an earlier text.
class LineSnapshot {
public:
    LineSnapshot() = default;
    /// `ids` has an entry for each line of that text.
    explicit LineSnapshot(std::vector<std::optional<LineId>> ids);

    std::optional<int> lineNow(const LineTracker& tracker, int lineThen) const;
    std::optional<int> lineThen(const LineTracker& tracker, int lineNow) const;

private:
    std::vector<std::optional<LineId>> ids_;
    std::vector<int> linesById_;
};

} // namespace hexbench
