#pragma once

#include "core/base/message.h"
#include "core/epsp/frame.h"

namespace hexbench::epsp {

enum class FieldId : std::uint8_t {
    None,
    // Of any frame:
    Number,
    Time,
    Delta,
    Line,
    Direction,
    Source,
    Destination,
    Kind,
    Length,
    Bytes,
    Info,
    Severity,
    Unfinished,
    Transaction,
    // Of an EPSP message:
    Device,
    Fmt,
    Did,
    Sid,
    Fnc,
    Size,
    Checksum,
    ChecksumOk,
    Request,
    Reply,
    RequestIn,
    ReplyIn,
    ResponseTime,
    Data,
    Result,
    Failed,
    // Of the disk functions:
    Fcb,
    Drive,
    File,
    NewFile,
    Extent,
    Record,
    CurrentRecord,
    Records,
    User,
    Blocks,
    Track,
    Sector,
    Free,
    Progress,
    Application,
    Relocation,
    Address,
    FileSize,
    // Of the display functions:
    Screen,
    X,
    Y,
    EndX,
    EndY,
    LastColumn,
    LastRow,
    FirstLine,
    LastLine,
    Margin,
    StepsAcross,
    StepsDown,
    Speed,
    Character,
    Count,
    Colour,
    ColourSet,
    TextMode,
    GraphicsMode,
    Country,
    // Of the other lines:
    Command,
    Text,
    Baud,
    Dtr,
    Rts,
    Dsr,
    Cts,
    Cd,
    /// The first of the findings, which follow in the order of Finding.
    FirstFinding,
};

enum class FieldType : std::uint8_t {
    Flag,
    Decimal,
    Hex,
    Seconds, ///< Held as nanoseconds.
    Choice,  ///< Held as an index into choicesOf().
    Text,
    Bytes,
};

struct FieldInfo {
    FieldId id = FieldId::None;
    std::string_view name; ///< In a filter.
    FieldType type = FieldType::Flag;
    MessageId description;
};

/// Every name that a filter knows, findings too: the list for completion.
std::span<const FieldInfo> allFields();
const FieldInfo& infoOf(FieldId id);
FieldId fieldOf(Finding finding);
/// The words that a field of type Choice can equal.
std::vector<std::string_view> choicesOf(FieldId id);

/// The member that goes with the field's type is filled.
struct FieldValue {
    bool present = false;
    std::int64_t number = 0;
    std::string text;
    std::span<const Byte> bytes;
};

/// With `decimals` digits after the point, at most 9.
std::string secondsText(std::int64_t nanoseconds, int decimals = 6);
/// Printable ASCII as it is, and all else as `\r`, `\n`, `\t`, `\\` or `\xHH`.
std::string printableText(std::span<const Byte> bytes, Byte mask = 0xFF);

} // namespace hexbench::epsp
