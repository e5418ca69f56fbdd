#include "core/assembler/reporter.h"

#include "core/assembler/limits.h"
#include "core/base/hex.h"

#include <algorithm>

namespace hexbench::assembler {

void Reporter::beginPass() {
    entries_.clear();
    counts_ = {};
    order_ = 0;
    duplicates_ = 0;
    call_.reset();
}

void Reporter::setCall(std::optional<Spot> call, std::string_view macro) {
    call_ = call;
    macro_ = macro;
}

void Reporter::error(std::string_view where, MessageId id, std::vector<std::string> arguments) {
    if (isFull(Severity::Error)) {
        return;
    }
    const Spot spot = spotOf(where);
    report(Severity::Error, spot, {id, std::move(arguments)});
    if (call_ && sources_.locate(spot.origin, 0).source != sources_.locate(call_->origin, 0).source) {
        report(
            Severity::Error, {call_->origin, call_->size, order_},
            {TRANSLATABLE("Assembler", "this call of the macro %1 leads to an error in its body"), {macro_}});
    }
}

void Reporter::warning(std::string_view where, MessageId id, std::vector<std::string> arguments) {
    report(Severity::Warning, spotOf(where), {id, std::move(arguments)});
}

void Reporter::fatal(std::string_view where, MessageId id, std::vector<std::string> arguments) {
    if (!std::exchange(stopped_, true)) {
        // What went before may only be for lack of the passes that will now not run.
        entries_.assign(1, {Severity::Error, spotOf(where), {id, std::move(arguments)}});
        counts_ = {1, 0};
    }
}

std::vector<std::string> Reporter::withLineOf(Spot spot, std::string subject) const {
    const Position position = sources_.position(spot.origin, 0);
    return {std::move(subject), std::to_string(position.line),
            position.file.substr(position.file.rfind('/') + 1)};
}

bool Reporter::isFull(Severity severity) const {
    return stopped_ || count(severity) > limits::diagnostics;
}

void Reporter::report(Severity severity, Spot spot, Message message) {
    const auto same = [&](const Entry& entry) {
        return entry.spot.origin == spot.origin && entry.message.id == message.id;
    };
    if (isFull(severity)) {
        return;
    }
    // A repeat can make the same mistake so often that merely wording it would take long.
    constexpr std::size_t mostDuplicates = 2000;
    std::size_t& counted = counts_[static_cast<std::size_t>(severity)];
    if (std::any_of(entries_.begin(), entries_.end(), same)) {
        if (++duplicates_ < mostDuplicates) {
            return;
        }
        counted = limits::diagnostics;
    }
    if (++counted > limits::diagnostics) {
        message = {severity == Severity::Error
                       ? TRANSLATABLE("Assembler", "there are more than %1 errors; the rest are not shown")
                       : TRANSLATABLE("Assembler", "there are more than %1 warnings; the rest are not shown"),
                   {std::to_string(limits::diagnostics)}};
        spot.order = UINT32_MAX;
    }
    entries_.push_back({severity, spot, std::move(message)});
}

std::vector<Diagnostic> Reporter::finish() {
    std::stable_sort(entries_.begin(), entries_.end(), [](const Entry& left, const Entry& right) {
        return left.spot.order < right.spot.order;
    });
    std::vector<Diagnostic> diagnostics;
    diagnostics.reserve(entries_.size());
    for (Entry& entry : entries_) {
        diagnostics.push_back({entry.severity, sources_.position(entry.spot.origin, entry.spot.size),
                               std::move(entry.message)});
    }
    return diagnostics;
}

std::string excerpt(std::string_view text) {
    std::size_t size = 80;
    if (text.size() <= size) {
        return std::string(text);
    }
    while (size > 0 && (text[size] & 0xC0) == 0x80) {
        --size;
    }
    return std::string(text.substr(0, size)) + "...";
}

std::string hexText(std::int32_t value) {
    if (value < 0) {
        return std::to_string(value);
    }
    int digits = 2;
    while (digits < 8 && value >> (digits * 4) != 0) {
        digits += 2;
    }
    return "$" + toHex(static_cast<unsigned>(value), digits);
}

} // namespace hexbench::assembler
