#pragma once

#include "core/base/message.h"
#include "core/epsp/frame.h"

#include <array>
#include <optional>

// What the two capture formats share. Each keeps what it has no place for in comments, as notes like
// `hexbench: line=rs232 format=1200,7E1 faults=parity`.
namespace hexbench::epsp {

inline constexpr std::string_view notesMarker = "hexbench:";
inline constexpr std::string_view versionNote = "hexbench: version=1";
/// In the order of the bits in modem::.
inline constexpr std::array<std::string_view, 5> controlNames{"dtr", "rts", "dsr", "cts", "cd"};

/// Bytes that are evenly spaced and alike in their details.
struct Burst {
    LineEvent first;
    std::optional<std::uint64_t> step; ///< From start bit to start bit, unless they follow back to back.
    std::size_t offset = 0;            ///< In their frame.
    std::size_t length = 0;
    bool hasTime = false; ///< The notes gave one.

    std::uint64_t timeOf(std::size_t index) const;
    /// Takes `bytes` to follow the `length` that it has already.
    void addEvents(std::span<const Byte> bytes, std::vector<LineEvent>& events) const;
};

/// Keeps each byte's time to within a microsecond.
std::vector<Burst> burstsOf(std::span<const LineEvent> events);

/// A space and a note for each detail that is not the default. Line and time are left to the caller.
std::string notesOf(const Burst& burst);
/// What follows the marker, if `comment` begins with it.
std::optional<std::string_view> notesIn(std::string_view comment);

struct NoteError {
    std::string_view note;
    Message message;
};

std::optional<NoteError> readNotes(std::string_view notes, Burst& burst);

/// Such as "8N1".
std::string characterFormatText(const LineFormat& format);
/// Reads `1.5`, `1,5` or `15e-1` as nanoseconds.
std::optional<std::uint64_t> parseSeconds(std::string_view text);

} // namespace hexbench::epsp
