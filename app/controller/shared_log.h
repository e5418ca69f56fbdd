#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

namespace hexbench {

/// At least the latest `Capacity` entries of a growing series, numbered from its start. Copies share their
/// entries, so a snapshot costs only what is new in it.
template <typename Entry, std::size_t Capacity>
class SharedLog {
public:
    void append(std::vector<Entry> fresh) {
        if (fresh.empty()) {
            return;
        }
        count_ += fresh.size();
        if (!pieces_.empty() && pieces_.back()->size() < smallestPiece) {
            fresh.insert(fresh.begin(), pieces_.back()->begin(), pieces_.back()->end());
            pieces_.pop_back();
        }
        pieces_.push_back(std::make_shared<const std::vector<Entry>>(std::move(fresh)));
        while (count_ - first_ - pieces_.front()->size() >= Capacity) {
            first_ += pieces_.front()->size();
            pieces_.erase(pieces_.begin());
        }
    }

    /// Drops the entries. The numbering goes on.
    void forget() {
        pieces_.clear();
        first_ = count_;
    }

    /// The number of the oldest entry that is still here.
    std::uint64_t first() const { return first_; }
    /// How many there have ever been.
    std::uint64_t count() const { return count_; }

    /// From number `from` up to but not including `to`, as far as they are here.
    std::vector<Entry> between(std::uint64_t from, std::uint64_t to) const {
        std::vector<Entry> found;
        std::uint64_t start = first_;
        for (const auto& piece : pieces_) {
            const std::uint64_t end = start + piece->size();
            for (std::uint64_t number = std::max(from, start); number < std::min(to, end); ++number) {
                found.push_back((*piece)[number - start]);
            }
            start = end;
        }
        return found;
    }

private:
    static constexpr std::size_t smallestPiece = 512;

    std::vector<std::shared_ptr<const std::vector<Entry>>> pieces_;
    std::uint64_t first_ = 0;
    std::uint64_t count_ = 0;
};

} // namespace hexbench
