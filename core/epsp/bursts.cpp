#include "core/epsp/bursts.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/epsp/fields.h"

#include <algorithm>
#include <charconv>

namespace hexbench::epsp {
namespace {

constexpr std::uint64_t timeTolerance = 1000;
constexpr std::uint64_t latestTime = 9'000'000'000 * nanosecondsPerSecond;
/// In the order of the bits in linefault::.
constexpr std::array<std::string_view, 6> faultNames{"parity",    "framing", "break",
                                                     "corrupted", "dropped", "delayed"};
constexpr std::string_view parityLetters = "NEO";

std::uint64_t timeInBurst(const Burst& burst, std::size_t index, double backToBack) {
    return burst.first.nanoseconds +
           (burst.step ? *burst.step * index
                       : static_cast<std::uint64_t>(backToBack * static_cast<double>(index)));
}

bool continues(const Burst& burst, const LineEvent& event) {
    const std::uint64_t expected = burst.timeOf(burst.length);
    return event.details == burst.first.details &&
           timeBetween(expected, event.nanoseconds) + timeBetween(event.nanoseconds, expected) <
               timeTolerance;
}

std::string namesOfBits(Byte bits, std::span<const std::string_view> names) {
    std::string text;
    for (std::size_t bit = 0; bit < names.size(); ++bit) {
        if ((bits >> bit & 1) != 0) {
            text += (text.empty() ? "" : ",") + std::string(names[bit]);
        }
    }
    return text;
}

/// Takes from `text` all up to the next separator, and that.
std::string_view takeUpTo(std::string_view& text, char separator) {
    const std::string_view taken = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(text.size(), taken.size() + 1));
    return taken;
}

bool readBits(std::string_view list, std::span<const std::string_view> names, Byte& bits) {
    while (!list.empty()) {
        const std::string_view word = takeUpTo(list, ',');
        const auto found = std::find_if(names.begin(), names.end(),
                                        [&](std::string_view name) { return equalIgnoringCase(name, word); });
        if (found == names.end()) {
            return false;
        }
        bits |= lowByte(1 << (found - names.begin()));
    }
    return true;
}

template <typename Number>
bool readNumber(std::string_view text, Number& number, int base = 10) {
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number, base);
    return error == std::errc() && end == text.data() + text.size();
}

bool readFormat(std::string_view text, LineFormat& format) {
    if (!readNumber(takeUpTo(text, ','), format.baud) || text.size() != 3) {
        return false;
    }
    const std::size_t parity = parityLetters.find(upperCase(text[1]));
    format.parity = static_cast<Parity>(parity % parityLetters.size());
    return parity != std::string_view::npos && readNumber(text.substr(0, 1), format.dataBits) &&
           format.dataBits <= 8 && readNumber(text.substr(2), format.stopBits);
}

bool readLineName(std::string_view text, SerialLine& line) {
    for (std::size_t index = 0; index < lineCount; ++index) {
        line = static_cast<SerialLine>(index);
        if (equalIgnoringCase(text, nameOf(line))) {
            return true;
        }
    }
    return false;
}

bool readNote(std::string_view key, std::string_view value, Burst& burst) {
    const auto is = [key](std::string_view name) {
        return key.size() == name.size() && equalIgnoringCase(key, name);
    };
    LineDetails& details = burst.first.details;
    if (is("origin")) {
        return readNumber(takeUpTo(value, ','), details.origin.instruction, 16) &&
               readNumber(value, details.origin.caller, 16);
    }
    if (is("time")) {
        const std::optional<std::uint64_t> time = parseSeconds(value);
        burst.first.nanoseconds = time.value_or(0);
        burst.hasTime = true;
        return time.has_value();
    }
    if (is("change")) {
        details.kind = LineEventKind::ControlChange;
        burst.first.sender = equalIgnoringCase(value, "machine") ? Sender::Machine : Sender::Partner;
        return burst.first.sender == Sender::Machine || equalIgnoringCase(value, "partner");
    }
    return (is("step") && readNumber(value, burst.step.emplace())) ||
           (is("byte") && readNumber(value, burst.offset)) ||
           (is("line") && readLineName(value, burst.first.line)) ||
           (is("format") && readFormat(value, details.format)) ||
           (is("faults") && readBits(value, faultNames, details.faults)) ||
           (is("controls") && readBits(value, controlNames, details.controls)) ||
           (is("version") && value == "1");
}

} // namespace

std::uint64_t Burst::timeOf(std::size_t index) const {
    return timeInBurst(*this, index, characterTime(first.details.format));
}

void Burst::addEvents(std::span<const Byte> bytes, std::vector<LineEvent>& events) const {
    const double backToBack = characterTime(first.details.format);
    const std::size_t start = events.size();
    events.resize(start + bytes.size(), first);
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        events[start + index].nanoseconds = timeInBurst(*this, length + index, backToBack);
        events[start + index].data = bytes[index];
    }
}

std::vector<Burst> burstsOf(std::span<const LineEvent> events) {
    std::vector<Burst> bursts;
    for (std::size_t index = 0; index < events.size(); ++index) {
        const LineEvent& event = events[index];
        Burst* last = bursts.empty() ? nullptr : &bursts.back();
        if (last != nullptr && continues(*last, event)) {
            ++last->length;
        } else if (last != nullptr && last->length == 1 && event.details == last->first.details &&
                   event.nanoseconds >= last->first.nanoseconds) {
            last->step = event.nanoseconds - last->first.nanoseconds;
            ++last->length;
        } else {
            bursts.push_back({event, std::nullopt, index, 1});
        }
    }
    return bursts;
}

std::string characterFormatText(const LineFormat& format) {
    return std::to_string(format.dataBits) + parityLetters[static_cast<std::size_t>(format.parity)] +
           std::to_string(format.stopBits);
}

std::string notesOf(const Burst& burst) {
    const LineDetails& details = burst.first.details;
    std::string notes;
    if (details.kind == LineEventKind::ControlChange) {
        notes += burst.first.sender == Sender::Machine ? " change=machine" : " change=partner";
    }
    if (details.format != LineDetails().format) {
        notes += " format=" + std::to_string(details.format.baud) + ',' + characterFormatText(details.format);
    }
    if (burst.step) {
        notes += " step=" + std::to_string(*burst.step);
    }
    if (details.faults != 0) {
        notes += " faults=" + namesOfBits(details.faults, faultNames);
    }
    if (details.controls != 0) {
        notes += " controls=" + namesOfBits(details.controls, controlNames);
    }
    if (details.origin != Origin()) {
        notes += " origin=" + toHex(details.origin.instruction, 4) + ',' + toHex(details.origin.caller, 4);
    }
    return notes;
}

std::optional<std::string_view> notesIn(std::string_view comment) {
    comment = trimmed(comment);
    if (!equalIgnoringCase(comment.substr(0, notesMarker.size()), notesMarker) ||
        comment.find('=') == std::string_view::npos) {
        return std::nullopt;
    }
    return comment.substr(notesMarker.size());
}

std::optional<NoteError> readNotes(std::string_view notes, Burst& burst) {
    // A second `#` begins a person's comment.
    for (notes = trimmed(notes); !notes.empty() && notes.front() != '#'; notes = trimmed(notes)) {
        const std::string_view note = notes.substr(0, std::min(notes.find(' '), notes.find('\t')));
        notes.remove_prefix(note.size());
        std::string_view value = note;
        const std::string_view key = takeUpTo(value, '=');
        if (readNote(key, value, burst)) {
            continue;
        }
        const std::string shown = printableText(
            {reinterpret_cast<const Byte*>(note.data()), std::min<std::size_t>(note.size(), 40)});
        return NoteError{note,
                         {equalIgnoringCase(key, "version")
                              ? TRANSLATABLE("Captures", "a newer Hexbench wrote this capture (%1)")
                              : TRANSLATABLE("Captures", "the note \"%1\" is not understood"),
                          {shown}}};
    }
    return std::nullopt;
}

std::optional<std::uint64_t> parseSeconds(std::string_view text) {
    std::uint64_t value = 0;
    int scale = 9; // The power of ten that makes nanoseconds of `value`.
    bool afterPoint = false;
    bool hasDigits = false;
    for (; !text.empty() && upperCase(text.front()) != 'E'; text.remove_prefix(1)) {
        const char character = text.front();
        if ((character == '.' || character == ',') && !afterPoint) {
            afterPoint = true;
        } else if (character < '0' || character > '9' || (value > latestTime / 10 && !afterPoint)) {
            return std::nullopt;
        } else if (value <= latestTime / 10) {
            value = value * 10 + static_cast<unsigned>(character - '0');
            scale -= afterPoint ? 1 : 0;
            hasDigits = true;
        }
    }
    std::int8_t exponent = 0;
    if (!hasDigits ||
        (!text.empty() && !readNumber(text.substr(text.substr(1).starts_with('+') ? 2 : 1), exponent))) {
        return std::nullopt;
    }
    for (scale += exponent; scale < 0; ++scale) {
        value /= 10;
    }
    for (; scale > 0 && value <= latestTime / 10; --scale) {
        value *= 10;
    }
    return scale == 0 && value <= latestTime ? std::optional(value) : std::nullopt;
}

} // namespace hexbench::epsp
