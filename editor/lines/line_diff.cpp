#include "editor/lines/line_diff.h"

#include <algorithm>
#include <span>

namespace hexbench {
namespace {

using Lines = std::span<const std::string_view>;

/// Indices of a line in each text.
struct LinePair {
    std::size_t before = 0;
    std::size_t after = 0;
};

/// The search takes time and memory in the square of this. Texts that differ more are paired line by line.
constexpr std::size_t mostDifferences = 2000;

std::vector<std::string_view> editorLines(std::string_view text) {
    std::vector<std::string_view> lines;
    for (std::size_t end = text.find('\n'); end != std::string_view::npos; end = text.find('\n')) {
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    lines.push_back(text);
    return lines;
}

/// Myers' difference algorithm. `reach_[d][i]` is how far into `before` one gets with d differences, of which
/// i are deletions.
class EqualLineSearch {
public:
    EqualLineSearch(Lines before, Lines after) : before_(before), after_(after) {}

    std::vector<LinePair> run() {
        for (std::size_t differences = 0; differences <= mostDifferences; ++differences) {
            reach_.emplace_back();
            for (std::size_t deletions = 0; deletions <= differences; ++deletions) {
                LinePair at = startOf(differences, deletions);
                while (at.before < before_.size() && at.after < after_.size() &&
                       before_[at.before] == after_[at.after]) {
                    at = {at.before + 1, at.after + 1};
                }
                reach_.back().push_back(at.before);
                if (at.before >= before_.size() && at.after >= after_.size()) {
                    return traceBack(differences, deletions);
                }
            }
        }
        return {};
    }

private:
    bool endsInDeletion(std::size_t differences, std::size_t deletions) const {
        return deletions == differences || (deletions > 0 && reach_[differences - 1][deletions - 1] >=
                                                                 reach_[differences - 1][deletions]);
    }

    LinePair startOf(std::size_t differences, std::size_t deletions) const {
        if (differences == 0) {
            return {};
        }
        const auto& previous = reach_[differences - 1];
        const std::size_t before =
            endsInDeletion(differences, deletions) ? previous[deletions - 1] + 1 : previous[deletions];
        return {before, before + differences - 2 * deletions};
    }

    std::vector<LinePair> traceBack(std::size_t differences, std::size_t deletions) const {
        std::vector<LinePair> pairs;
        for (;; --differences) {
            const LinePair start = startOf(differences, deletions);
            for (std::size_t run = reach_[differences][deletions] - start.before; run-- > 0;) {
                pairs.push_back({start.before + run, start.after + run});
            }
            if (differences == 0) {
                return {pairs.rbegin(), pairs.rend()};
            }
            deletions -= endsInDeletion(differences, deletions) ? 1 : 0;
        }
    }

    Lines before_;
    Lines after_;
    std::vector<std::vector<std::size_t>> reach_;
};

/// The equal lines, and between them the changed ones, paired from the top.
std::vector<LinePair> pairLines(Lines before, Lines after) {
    const std::size_t shorter = std::min(before.size(), after.size());
    std::size_t tail = 0;
    while (tail < shorter && before[before.size() - 1 - tail] == after[after.size() - 1 - tail]) {
        ++tail;
    }
    std::vector<LinePair> equal =
        EqualLineSearch(before.first(before.size() - tail), after.first(after.size() - tail)).run();
    for (std::size_t left = tail + 1; left-- > 0;) {
        equal.push_back({before.size() - left, after.size() - left});
    }
    std::vector<LinePair> pairs;
    LinePair next;
    for (const LinePair& anchor : equal) {
        while (next.before < anchor.before && next.after < anchor.after) {
            pairs.push_back({next.before++, next.after++});
        }
        pairs.push_back(anchor);
        next = {anchor.before + 1, anchor.after + 1};
    }
    pairs.pop_back(); // It lies past the end of both texts.
    return pairs;
}

void addEdit(std::vector<TextEdit>& edits, std::size_t offset, std::string_view from, std::string_view to) {
    if (!from.empty() || !to.empty()) {
        edits.push_back({offset, from.size(), std::string(to)});
    }
}

void addEditInLine(std::vector<TextEdit>& edits, std::size_t offset, std::string_view from,
                   std::string_view to) {
    auto head = static_cast<std::size_t>(std::mismatch(from.begin(), from.end(), to.begin(), to.end()).first -
                                         from.begin());
    while (head > 0 && head < from.size() && continuesCharacter(from[head])) {
        --head;
    }
    from.remove_prefix(head);
    to.remove_prefix(head);
    auto tail = static_cast<std::size_t>(
        std::mismatch(from.rbegin(), from.rend(), to.rbegin(), to.rend()).first - from.rbegin());
    while (tail > 0 && continuesCharacter(from[from.size() - tail])) {
        --tail;
    }
    addEdit(edits, offset + head, from.substr(0, from.size() - tail), to.substr(0, to.size() - tail));
}

} // namespace

std::vector<std::optional<int>> matchLines(std::string_view before, std::string_view after) {
    const auto oldLines = editorLines(before);
    std::vector<std::optional<int>> matches(oldLines.size());
    for (const LinePair& pair : pairLines(oldLines, editorLines(after))) {
        matches[pair.before] = static_cast<int>(pair.after) + 1;
    }
    return matches;
}

std::vector<TextEdit> editsBetween(std::string_view before, std::string_view after) {
    const auto oldLines = editorLines(before);
    const auto newLines = editorLines(after);
    std::vector<TextEdit> edits;
    std::size_t oldDone = 0;
    std::size_t newDone = 0;
    std::size_t lineEnd = 0; // The size of the line end that both texts have after what is done.
    for (const LinePair& pair : pairLines(oldLines, newLines)) {
        const std::string_view from = oldLines[pair.before];
        const std::string_view to = newLines[pair.after];
        const auto oldStart = static_cast<std::size_t>(from.data() - before.data());
        const auto newStart = static_cast<std::size_t>(to.data() - after.data());
        oldDone += lineEnd;
        newDone += lineEnd;
        addEdit(edits, oldDone, before.substr(oldDone, oldStart - oldDone),
                after.substr(newDone, newStart - newDone));
        addEditInLine(edits, oldStart, from, to);
        oldDone = oldStart + from.size();
        newDone = newStart + to.size();
        lineEnd = 1;
    }
    addEdit(edits, oldDone, before.substr(oldDone), after.substr(newDone));
    return edits;
}

} // namespace hexbench
