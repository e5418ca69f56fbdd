#pragma once

#include "emulator/state/state_archive.h"

#include <deque>

namespace hexbench {

/// The latest `Capacity` entries of a series that has no end. Entries are numbered from power-on, so a reader
/// who comes back in time misses none.
template <typename Entry, std::size_t Capacity>
class RecentLog {
public:
    static constexpr std::size_t capacity = Capacity;

    void add(const Entry& entry) {
        ++count_;
        entries_.push_back(entry);
        if (entries_.size() > Capacity) {
            entries_.pop_front();
        }
    }

    /// How many there have ever been.
    std::uint64_t count() const { return count_; }
    /// Oldest first.
    const std::deque<Entry>& entries() const { return entries_; }
    /// Those from number `first` on, as far as they are still here.
    std::vector<Entry> from(std::uint64_t first) const {
        const auto wanted = std::min<std::uint64_t>(count_ - std::min(first, count_), entries_.size());
        return {entries_.end() - static_cast<std::ptrdiff_t>(wanted), entries_.end()};
    }

    void transferState(StateArchive& archive) {
        archive(count_);
        archive.sequence(entries_, Capacity);
    }

private:
    std::deque<Entry> entries_;
    std::uint64_t count_ = 0;
};

} // namespace hexbench
