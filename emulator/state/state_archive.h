#pragma once

#include "core/base/types.h"

#include <algorithm>
#include <array>
#include <concepts>
#include <span>
#include <type_traits>
#include <vector>

namespace hexbench {

/// Carries a component's state out or in, so that one function both saves and restores it:
///
///     void transferState(StateArchive& archive) { archive(counter_, flags_, ram_, timer_); }
///
/// It takes integers, bools, enums, arrays of these, and anything with a `transferState` of its own.
/// Numbers are stored low byte first on every host.
class StateArchive {
public:
    /// An archive that saves.
    StateArchive() = default;
    /// An archive that restores from `bytes`, which must outlive it.
    explicit StateArchive(std::span<const Byte> bytes) : source_(bytes), restoring_(true) {}

    template <typename... Values>
    void operator()(Values&... values) {
        (transfer(values), ...);
    }

    /// For a block of memory whose size the machine's configuration fixes.
    void memory(std::span<Byte> bytes);

    /// For a value that is used as an index or selects a case: one above `most` marks the archive as bad and
    /// is replaced by `most`.
    template <typename Value>
    void bounded(Value& value, std::type_identity_t<Value> most) {
        transfer(value);
        if (value > most) {
            value = most;
            failed_ = true;
        }
    }

    /// For a vector or a deque of at most `most` elements.
    template <typename Container>
    void sequence(Container& elements, std::size_t most) {
        std::uint64_t size = elements.size();
        // Each element takes a byte at least, so a damaged size cannot claim more memory than the archive
        // has.
        bounded(size, restoring_ ? std::min(most, source_.size()) : most);
        elements.resize(size);
        for (auto& element : elements) {
            transfer(element);
        }
    }

    bool restoring() const { return restoring_; }
    /// Whether every byte was used, none was missing and every value was in range.
    bool restoredWhole() const { return !failed_ && source_.empty(); }
    std::vector<Byte> takeSaved() { return std::move(saved_); }

private:
    std::uint64_t number(std::uint64_t value, std::size_t size);

    template <typename Value>
    requires std::integral<Value> || std::is_enum_v<Value>
    void transfer(Value& value) {
        value = static_cast<Value>(number(static_cast<std::uint64_t>(value), sizeof value));
    }

    template <typename Element, std::size_t Size>
    void transfer(std::array<Element, Size>& elements) {
        if constexpr (std::same_as<Element, Byte>) {
            memory(elements);
        } else {
            for (Element& element : elements) {
                transfer(element);
            }
        }
    }

    template <typename Component>
    requires requires(Component& component, StateArchive& archive) { component.transferState(archive); }
    void transfer(Component& component) { component.transferState(*this); }

    std::vector<Byte> saved_;
    std::span<const Byte> source_;
    bool restoring_ = false;
    bool failed_ = false;
};

} // namespace hexbench
