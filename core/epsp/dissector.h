#pragma once

#include "core/epsp/capture.h"
#include "core/epsp/fields.h"
#include "core/epsp/pictures.h"

#include <functional>

namespace hexbench::epsp {

/// Gives a text in the reader's language, with its `%1` still in it.
using Wording = std::function<std::string(MessageId)>;

/// A line of the field tree.
struct Field {
    std::string name;
    std::string value;
    std::string_view filterName; ///< Empty if it has none.
    std::string filter;          ///< Finds the frames with the same value, as `fnc == 0x0F` does.
    std::size_t offset = 0;      ///< Its bytes in the frame. A derived field has length 0.
    std::size_t length = 0;
    FrameNumber link = 0; ///< The frame that it speaks of.
    Level level = Level::None;
    std::vector<Field> children;
};

struct Remark {
    Finding finding = Finding::Junk;
    Level level = Level::None;
    std::string sentence;
};

/// Puts a capture's rows into words, on demand. It keeps nothing, so it is never out of date.
class Dissector {
public:
    /// Without a wording it speaks English.
    explicit Dissector(const Capture& capture, Wording wording = {})
        : capture_(&capture), wording_(std::move(wording)) {}

    const Capture& capture() const { return *capture_; }

    /// Such as "Open A:ABC.BAS -> not found". Findings follow in square brackets.
    std::string summary(std::size_t row) const;
    std::string source(std::size_t row) const { return name(sourceOf(capture_->frame(row))); }
    std::string destination(std::size_t row) const { return name(destinationOf(capture_->frame(row))); }
    std::vector<Field> fields(std::size_t row) const;
    std::vector<Remark> remarks(std::size_t row) const;
    FieldValue value(std::size_t row, FieldId field) const;

    std::string transactionSummary(std::size_t index) const;

    std::string name(Party party) const;
    std::string name(Outcome outcome) const;
    /// Such as "Open"; for an unknown one its code.
    std::string functionName(Byte code) const;
    std::string commandName(Byte code) const;

    std::string say(MessageId id, std::vector<std::string> arguments = {}) const;

private:
    friend class FieldTree;

    FieldValue messageValue(std::size_t row, FieldId field) const;
    FieldValue decodedValue(std::size_t row, FieldId field) const;
    FieldValue lineValue(std::size_t row, FieldId field) const;

    std::string functionName(const Frame& frame) const;
    std::string plainSummary(std::size_t row) const;
    std::string headerSummary(const Frame& frame) const;
    std::string requestSummary(std::size_t row) const;
    std::string replySummary(std::size_t row) const;
    std::string slaveSummary(std::size_t row) const;
    std::string commandSummary(std::size_t transaction) const;
    std::string controlSummary(std::size_t row) const;
    /// Nothing if the text is too short for its layout.
    std::optional<std::string> layoutSummary(std::size_t row) const;
    std::string partSummary(std::size_t row, FieldId field, std::span<const Byte> part) const;
    std::string parameterName(const Frame& frame) const;
    std::string withFindings(std::string text, Findings findings) const;
    std::string sentence(std::size_t row, Finding finding) const;
    std::string lengthSentence(std::size_t row) const;

    const Capture* capture_;
    Wording wording_;
};

/// The value of a part of a text. `unit` gives a drive its letter.
FieldValue valueOfPart(FieldId field, std::span<const Byte> part, Byte unit);

/// For statistics. Add the rows that are to count.
struct Counts {
    std::size_t frames = 0;
    std::size_t bytes = 0;
    std::array<std::size_t, frameKindCount> byKind{};
    std::array<std::size_t, lineCount> byLine{};
    std::array<std::size_t, findingCount> byFinding{};
    std::array<std::size_t, 256> byFunction{}; ///< Texts of requests, without their retries.
    std::array<std::size_t, 256> byCommand{};

    void add(const Frame& frame);
};

} // namespace hexbench::epsp
