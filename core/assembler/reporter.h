#pragma once

#include "core/assembler/source_set.h"

namespace hexbench::assembler {

/// A stretch of source, and when in the pass it was met.
struct Spot {
    Origin origin = 0;
    std::uint32_t size = 0;
    std::uint32_t order = 0;
};

/// Knows where assembly has got to, and collects the diagnostics of one pass.
class Reporter {
public:
    explicit Reporter(const SourceSet& sources) : sources_(sources) {}

    void beginPass();

    /// Where-arguments point into `text` from now on.
    void enter(const Text& text) {
        text_ = &text;
        ++order_;
    }
    /// Goes back to a statement that has been passed.
    void revisit(const Text& text, std::uint32_t order) {
        text_ = &text;
        order_ = order;
    }
    /// Counts the statements of the pass.
    std::uint32_t order() const { return order_; }
    /// The outermost macro call, to which an error in a macro's body also points.
    void setCall(std::optional<Spot> call, std::string_view macro = {});

    Spot spotOf(std::string_view where) const {
        return {text_->originOf(where.data()), static_cast<std::uint32_t>(where.size()), order_};
    }
    /// Whether `where` stands like this in a file, and was not pasted together by a macro.
    bool isVerbatim(std::string_view where) const {
        return text_->file >= 0 ||
               text_->originOf(&where.back()) - text_->originOf(where.data()) == where.size() - 1;
    }

    void error(std::string_view where, MessageId id, std::vector<std::string> arguments = {});
    void warning(std::string_view where, MessageId id, std::vector<std::string> arguments = {});
    /// An error after which assembly stops.
    void fatal(std::string_view where, MessageId id, std::vector<std::string> arguments = {});
    void report(Severity severity, Spot spot, Message message);

    /// The arguments of a message that points to another line: `subject`, the line's number and its file.
    std::vector<std::string> withLineOf(Spot spot, std::string subject) const;

    bool isEmpty() const { return entries_.empty(); }
    bool stopped() const { return stopped_; }
    bool hasErrors() const { return count(Severity::Error) > 0; }
    /// Whether more of this kind would be dropped, so that nobody need work out their wording.
    bool isFull(Severity severity) const;

    /// In the order of assembly, each once.
    std::vector<Diagnostic> finish();

private:
    struct Entry {
        Severity severity;
        Spot spot;
        Message message;
    };

    std::size_t count(Severity severity) const { return counts_[static_cast<std::size_t>(severity)]; }

    const SourceSet& sources_;
    const Text* text_ = nullptr;
    std::optional<Spot> call_;
    std::string macro_;
    std::vector<Entry> entries_;
    std::array<std::size_t, 2> counts_{};
    std::size_t duplicates_ = 0;
    std::uint32_t order_ = 0;
    bool stopped_ = false;
};

/// Source text to show in a message, cut short if it is long.
std::string excerpt(std::string_view text);

/// `$1F` or `$1F00`, and decimal for a negative number.
std::string hexText(std::int32_t value);

} // namespace hexbench::assembler
