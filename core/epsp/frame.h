#pragma once

#include "core/epsp/blocks.h"
#include "core/epsp/line_event.h"

#include <string_view>

namespace hexbench::epsp {

/// Counts from 1, and stays with a frame when older ones are discarded. 0 is "no frame".
using FrameNumber = std::uint64_t;

inline constexpr std::uint64_t nanosecondsPerSecond = 1'000'000'000;
inline constexpr std::size_t lineCount = 4;

enum class FrameKind : std::uint8_t {
    Select,
    Header,
    Text,
    Ack,
    Nak,
    Wak,
    Enq,
    Eot,
    Junk, ///< Also a dropped byte, on any line.
    // Between the HX-20's processors:
    Command,
    Parameter,
    Answer,
    Data,
    // On RS-232C and a terminal's line:
    Characters,
    Control, ///< A change of the control lines. It has one event and no bytes.
};
inline constexpr std::size_t frameKindCount = 15;

enum class Finding : std::uint8_t {
    BadChecksum,
    WrongLength,
    Timeout,
    Nak,
    Retry,
    OutOfTurn,
    Junk,
    Refused,
    Cancelled,
    Parity,
    Framing,
    Break,
    Corrupted,
    Dropped,
    Delayed,
};
inline constexpr std::size_t findingCount = 15;

enum class Level : std::uint8_t { None, Note, Warning, Error };

class Findings {
public:
    bool has(Finding finding) const { return (bits_ >> static_cast<unsigned>(finding) & 1) != 0; }
    bool any() const { return bits_ != 0; }
    void add(Finding finding) { bits_ |= lowWord(1U << static_cast<unsigned>(finding)); }
    void addIf(bool condition, Finding finding) {
        if (condition) {
            add(finding);
        }
    }
    void add(Findings others) { bits_ |= others.bits_; }
    std::vector<Finding> list() const;
    Level worst() const;
    bool operator==(const Findings&) const = default;

private:
    Word bits_ = 0;
};

/// Bytes that one side sent in a row and that belong together, as the other side received them.
struct Frame {
    std::uint64_t nanoseconds = 0;
    std::uint32_t place = 0; ///< Of its bytes in the store.
    std::uint32_t transaction = 0;
    /// A request's first reply, a reply's request, or what an answer answers.
    FrameNumber link = 0;
    FrameNumber subject = 0; ///< The request that named the file which this text is about.
    Word length = 0;         ///< In events.
    Findings findings;
    /// Of the message that it belongs to, if `inMessage`. A select fills `did` and `sid`.
    Header header;
    Byte partnerId = 0; ///< The EPSP ID of the side that is not the machine, or 0.
    Byte command = 0;   ///< On the slave's line, if `inMessage`.
    /// Which of a command's parameter bytes this is or answers, from 1. In a Control, the lines that changed.
    Byte detail = 0;
    FrameKind kind = FrameKind::Junk;
    SerialLine line = SerialLine::HighSpeed;
    Sender sender = Sender::Machine;
    bool inMessage = false;
    bool inReply = false;
    bool cut = false;        ///< A block that lacks its end.
    bool unfinished = false; ///< More of it may still arrive.

    bool isBlock() const { return kind == FrameKind::Header || kind == FrameKind::Text; }
    bool checksumOk() const { return !cut && !findings.has(Finding::BadChecksum); }
    /// The ID of the EPSP slave that its message goes to or comes from.
    Byte unit() const { return inReply ? header.sid : header.did; }
    bool operator==(const Frame&) const = default;
};

enum class Outcome : std::uint8_t {
    None, ///< Nothing was asked: noise, or a run of text.
    Pending,
    Accepted, ///< The request was acknowledged, and there is no reply.
    Ok,
    Failed, ///< The reply holds an error code.
    Refused,
    NoAnswer,
    Cancelled,
    Incomplete,
};

/// A select, request and reply with their retries; or a command to the slave MCU with all that follows from
/// it. Every frame is in exactly one. Frames of other lines may lie between its first and its last.
struct Transaction {
    FrameNumber first = 0;
    FrameNumber last = 0;
    FrameNumber request = 0; ///< The text, or else as far as it got: the header or the select.
    FrameNumber reply = 0;   ///< The latest.
    Findings findings;
    Outcome outcome = Outcome::None;
};

// The words that filters and exports use. They are never translated.
std::string_view nameOf(FrameKind kind);
std::string_view nameOf(SerialLine line);
std::string_view nameOf(Sender sender);
std::string_view nameOf(Finding finding);
std::string_view nameOf(Level level);

Level levelOf(Finding finding);

/// 0 where `later` is not later.
constexpr std::uint64_t timeBetween(std::uint64_t earlier, std::uint64_t later) {
    return later > earlier ? later - earlier : 0;
}

/// How long a character takes, in nanoseconds.
double characterTime(const LineFormat& format);

} // namespace hexbench::epsp
