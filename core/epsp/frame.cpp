#include "core/epsp/frame.h"

#include <algorithm>
#include <array>

namespace hexbench::epsp {

std::vector<Finding> Findings::list() const {
    std::vector<Finding> found;
    for (unsigned index = 0; bits_ >> index != 0; ++index) {
        if (has(static_cast<Finding>(index))) {
            found.push_back(static_cast<Finding>(index));
        }
    }
    return found;
}

Level Findings::worst() const {
    Level level = Level::None;
    for (const Finding finding : list()) {
        level = std::max(level, levelOf(finding));
    }
    return level;
}

std::string_view nameOf(FrameKind kind) {
    static constexpr std::array<std::string_view, frameKindCount> names{
        "select", "header",  "text",      "ack",    "nak",  "wak",        "enq",    "eot",
        "junk",   "command", "parameter", "answer", "data", "characters", "control"};
    return names[static_cast<std::size_t>(kind)];
}

std::string_view nameOf(SerialLine line) {
    static constexpr std::array<std::string_view, lineCount> names{"epsp", "slave", "rs232", "terminal"};
    return names[static_cast<std::size_t>(line)];
}

std::string_view nameOf(Sender sender) {
    return sender == Sender::Machine ? ">" : "<";
}

std::string_view nameOf(Finding finding) {
    static constexpr std::array<std::string_view, findingCount> names{
        "bad_checksum",  "wrong_length", "timeout",   "nak",       "retry",
        "out_of_turn",   "junk",         "refused",   "cancelled", "parity_error",
        "framing_error", "break",        "corrupted", "dropped",   "delayed"};
    return names[static_cast<std::size_t>(finding)];
}

std::string_view nameOf(Level level) {
    static constexpr std::array<std::string_view, 4> names{"none", "note", "warning", "error"};
    return names[static_cast<std::size_t>(level)];
}

Level levelOf(Finding finding) {
    switch (finding) {
    case Finding::BadChecksum:
    case Finding::WrongLength:
    case Finding::Timeout:
    case Finding::Parity:
    case Finding::Framing: return Level::Error;
    case Finding::Nak:
    case Finding::OutOfTurn:
    case Finding::Junk:
    case Finding::Refused: return Level::Warning;
    default: return Level::Note;
    }
}

double characterTime(const LineFormat& format) {
    return format.frameBits() * double{nanosecondsPerSecond} / std::max(format.baud, 1U);
}

} // namespace hexbench::epsp
