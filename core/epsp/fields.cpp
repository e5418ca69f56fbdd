#include "core/epsp/fields.h"

#include "core/base/hex.h"

#include <array>

namespace hexbench::epsp {
namespace {

/// In the order of FieldId.
constexpr std::array plainFields{
    FieldInfo{FieldId::Number, "number", FieldType::Decimal, TRANSLATABLE("Inspector", "Frame number")},
    FieldInfo{FieldId::Time, "time", FieldType::Seconds, TRANSLATABLE("Inspector", "Time in seconds")},
    FieldInfo{FieldId::Delta, "delta", FieldType::Seconds,
              TRANSLATABLE("Inspector", "Seconds since the frame before")},
    FieldInfo{FieldId::Line, "line", FieldType::Choice, TRANSLATABLE("Inspector", "Serial line")},
    FieldInfo{FieldId::Direction, "direction", FieldType::Choice, TRANSLATABLE("Inspector", "Direction")},
    FieldInfo{FieldId::Source, "source", FieldType::Text, TRANSLATABLE("Inspector", "Source")},
    FieldInfo{FieldId::Destination, "destination", FieldType::Text, TRANSLATABLE("Inspector", "Destination")},
    FieldInfo{FieldId::Kind, "kind", FieldType::Choice, TRANSLATABLE("Inspector", "Kind of frame")},
    FieldInfo{FieldId::Length, "length", FieldType::Decimal, TRANSLATABLE("Inspector", "Length in bytes")},
    FieldInfo{FieldId::Bytes, "bytes", FieldType::Bytes, TRANSLATABLE("Inspector", "All bytes of the frame")},
    FieldInfo{FieldId::Info, "info", FieldType::Text, TRANSLATABLE("Inspector", "Summary")},
    FieldInfo{FieldId::Severity, "severity", FieldType::Choice,
              TRANSLATABLE("Inspector", "Severity of the worst finding")},
    FieldInfo{FieldId::Unfinished, "unfinished", FieldType::Flag,
              TRANSLATABLE("Inspector", "More of the frame may still arrive")},
    FieldInfo{FieldId::Transaction, "transaction", FieldType::Decimal,
              TRANSLATABLE("Inspector", "First frame of the transaction")},
    FieldInfo{FieldId::Device, "device", FieldType::Hex,
              TRANSLATABLE("Inspector", "ID of the machine's partner")},
    FieldInfo{FieldId::Fmt, "fmt", FieldType::Hex, TRANSLATABLE("Inspector", "Format (FMT)")},
    FieldInfo{FieldId::Did, "did", FieldType::Hex, TRANSLATABLE("Inspector", "Destination ID (DID)")},
    FieldInfo{FieldId::Sid, "sid", FieldType::Hex, TRANSLATABLE("Inspector", "Source ID (SID)")},
    FieldInfo{FieldId::Fnc, "fnc", FieldType::Hex, TRANSLATABLE("Inspector", "Function (FNC)")},
    FieldInfo{FieldId::Size, "size", FieldType::Decimal, TRANSLATABLE("Inspector", "Data bytes (SIZ + 1)")},
    FieldInfo{FieldId::Checksum, "checksum", FieldType::Hex, TRANSLATABLE("Inspector", "Checksum")},
    FieldInfo{FieldId::ChecksumOk, "checksum_ok", FieldType::Flag,
              TRANSLATABLE("Inspector", "The block is whole and its checksum is right")},
    FieldInfo{FieldId::Request, "request", FieldType::Flag, TRANSLATABLE("Inspector", "Part of a request")},
    FieldInfo{FieldId::Reply, "reply", FieldType::Flag, TRANSLATABLE("Inspector", "Part of a reply")},
    FieldInfo{FieldId::RequestIn, "request_in", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Answers frame")},
    FieldInfo{FieldId::ReplyIn, "reply_in", FieldType::Decimal, TRANSLATABLE("Inspector", "Reply in frame")},
    FieldInfo{FieldId::ResponseTime, "response_time", FieldType::Seconds,
              TRANSLATABLE("Inspector", "Seconds since the frame that it answers")},
    FieldInfo{FieldId::Data, "data", FieldType::Bytes, TRANSLATABLE("Inspector", "Data")},
    FieldInfo{FieldId::Result, "result", FieldType::Hex, TRANSLATABLE("Inspector", "Return code")},
    FieldInfo{FieldId::Failed, "failed", FieldType::Flag,
              TRANSLATABLE("Inspector", "The return code is an error")},
    FieldInfo{FieldId::Fcb, "fcb", FieldType::Hex, TRANSLATABLE("Inspector", "FCB address")},
    FieldInfo{FieldId::Drive, "drive", FieldType::Text, TRANSLATABLE("Inspector", "Drive")},
    FieldInfo{FieldId::File, "file", FieldType::Text, TRANSLATABLE("Inspector", "File")},
    FieldInfo{FieldId::NewFile, "new_file", FieldType::Text, TRANSLATABLE("Inspector", "New name")},
    FieldInfo{FieldId::Extent, "extent", FieldType::Decimal, TRANSLATABLE("Inspector", "Extent")},
    FieldInfo{FieldId::Record, "record", FieldType::Decimal, TRANSLATABLE("Inspector", "Record")},
    FieldInfo{FieldId::CurrentRecord, "current_record", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Current record in the extent")},
    FieldInfo{FieldId::Records, "records", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Number of records")},
    FieldInfo{FieldId::User, "user", FieldType::Decimal, TRANSLATABLE("Inspector", "User number")},
    FieldInfo{FieldId::Blocks, "blocks", FieldType::Bytes, TRANSLATABLE("Inspector", "Allocation blocks")},
    FieldInfo{FieldId::Track, "track", FieldType::Decimal, TRANSLATABLE("Inspector", "Track")},
    FieldInfo{FieldId::Sector, "sector", FieldType::Decimal, TRANSLATABLE("Inspector", "Sector")},
    FieldInfo{FieldId::Free, "free", FieldType::Decimal, TRANSLATABLE("Inspector", "Free blocks of 2 KB")},
    FieldInfo{FieldId::Progress, "progress", FieldType::Hex, TRANSLATABLE("Inspector", "Progress")},
    FieldInfo{FieldId::Application, "application", FieldType::Hex,
              TRANSLATABLE("Inspector", "Application ID")},
    FieldInfo{FieldId::Relocation, "relocation", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Relocation (0 none, 1 by start, 2 by end)")},
    FieldInfo{FieldId::Address, "address", FieldType::Hex, TRANSLATABLE("Inspector", "Address")},
    FieldInfo{FieldId::FileSize, "file_size", FieldType::Decimal,
              TRANSLATABLE("Inspector", "File size in bytes")},
    FieldInfo{FieldId::Screen, "screen", FieldType::Hex, TRANSLATABLE("Inspector", "Screen device")},
    FieldInfo{FieldId::X, "x", FieldType::Decimal, TRANSLATABLE("Inspector", "X")},
    FieldInfo{FieldId::Y, "y", FieldType::Decimal, TRANSLATABLE("Inspector", "Y")},
    FieldInfo{FieldId::EndX, "end_x", FieldType::Decimal, TRANSLATABLE("Inspector", "X of the end")},
    FieldInfo{FieldId::EndY, "end_y", FieldType::Decimal, TRANSLATABLE("Inspector", "Y of the end")},
    FieldInfo{FieldId::LastColumn, "last_column", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Last column")},
    FieldInfo{FieldId::LastRow, "last_row", FieldType::Decimal, TRANSLATABLE("Inspector", "Last row")},
    FieldInfo{FieldId::FirstLine, "first_line", FieldType::Decimal,
              TRANSLATABLE("Inspector", "First row of the logical line")},
    FieldInfo{FieldId::LastLine, "last_line", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Last row of the logical line")},
    FieldInfo{FieldId::Margin, "margin", FieldType::Decimal, TRANSLATABLE("Inspector", "Cursor margin")},
    FieldInfo{FieldId::StepsAcross, "steps_across", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Scroll steps across")},
    FieldInfo{FieldId::StepsDown, "steps_down", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Scroll steps down")},
    FieldInfo{FieldId::Speed, "speed", FieldType::Decimal, TRANSLATABLE("Inspector", "Scroll speed")},
    FieldInfo{FieldId::Character, "character", FieldType::Hex, TRANSLATABLE("Inspector", "Character")},
    FieldInfo{FieldId::Count, "count", FieldType::Decimal, TRANSLATABLE("Inspector", "Number of characters")},
    FieldInfo{FieldId::Colour, "colour", FieldType::Decimal, TRANSLATABLE("Inspector", "Colour")},
    FieldInfo{FieldId::ColourSet, "colour_set", FieldType::Decimal, TRANSLATABLE("Inspector", "Colour set")},
    FieldInfo{FieldId::TextMode, "text_mode", FieldType::Decimal, TRANSLATABLE("Inspector", "Text mode")},
    FieldInfo{FieldId::GraphicsMode, "graphics_mode", FieldType::Decimal,
              TRANSLATABLE("Inspector", "Graphics mode")},
    FieldInfo{FieldId::Country, "country", FieldType::Decimal,
              TRANSLATABLE("Inspector", "National character set")},
    FieldInfo{FieldId::Command, "command", FieldType::Hex,
              TRANSLATABLE("Inspector", "Command to the slave MCU")},
    FieldInfo{FieldId::Text, "text", FieldType::Text, TRANSLATABLE("Inspector", "Text")},
    FieldInfo{FieldId::Baud, "baud", FieldType::Decimal, TRANSLATABLE("Inspector", "Bits per second")},
    FieldInfo{FieldId::Dtr, "dtr", FieldType::Flag, TRANSLATABLE("Inspector", "DTR is on")},
    FieldInfo{FieldId::Rts, "rts", FieldType::Flag, TRANSLATABLE("Inspector", "RTS is on")},
    FieldInfo{FieldId::Dsr, "dsr", FieldType::Flag, TRANSLATABLE("Inspector", "DSR is on")},
    FieldInfo{FieldId::Cts, "cts", FieldType::Flag, TRANSLATABLE("Inspector", "CTS is on")},
    FieldInfo{FieldId::Cd, "cd", FieldType::Flag, TRANSLATABLE("Inspector", "CD is on")},
};
static_assert(plainFields.size() + 1 == static_cast<std::size_t>(FieldId::FirstFinding));

constexpr std::array<MessageId, findingCount> findingLabels{
    TRANSLATABLE("Inspector", "bad checksum"),  TRANSLATABLE("Inspector", "wrong length"),
    TRANSLATABLE("Inspector", "time-out"),      TRANSLATABLE("Inspector", "NAK"),
    TRANSLATABLE("Inspector", "retry"),         TRANSLATABLE("Inspector", "out of turn"),
    TRANSLATABLE("Inspector", "junk"),          TRANSLATABLE("Inspector", "refused"),
    TRANSLATABLE("Inspector", "cancelled"),     TRANSLATABLE("Inspector", "parity error"),
    TRANSLATABLE("Inspector", "framing error"), TRANSLATABLE("Inspector", "break"),
    TRANSLATABLE("Inspector", "corrupted"),     TRANSLATABLE("Inspector", "dropped"),
    TRANSLATABLE("Inspector", "delayed"),
};

template <typename Enum>
std::vector<std::string_view> namesOfFirst(std::size_t count) {
    std::vector<std::string_view> names;
    for (std::size_t index = 0; index < count; ++index) {
        names.push_back(nameOf(static_cast<Enum>(index)));
    }
    return names;
}

} // namespace

std::span<const FieldInfo> allFields() {
    static const auto fields = [] {
        std::array<FieldInfo, plainFields.size() + findingCount> all;
        std::copy(plainFields.begin(), plainFields.end(), all.begin());
        for (std::size_t index = 0; index < findingCount; ++index) {
            const auto finding = static_cast<Finding>(index);
            all[plainFields.size() + index] = {fieldOf(finding), nameOf(finding), FieldType::Flag,
                                               findingLabels[index]};
        }
        return all;
    }();
    return fields;
}

const FieldInfo& infoOf(FieldId id) {
    static constexpr FieldInfo unused{FieldId::None, "", FieldType::Bytes,
                                      TRANSLATABLE("Inspector", "Unused")};
    return id == FieldId::None ? unused : allFields()[static_cast<std::size_t>(id) - 1];
}

FieldId fieldOf(Finding finding) {
    return static_cast<FieldId>(static_cast<int>(FieldId::FirstFinding) + static_cast<int>(finding));
}

std::vector<std::string_view> choicesOf(FieldId id) {
    switch (id) {
    case FieldId::Line: return namesOfFirst<SerialLine>(lineCount);
    case FieldId::Direction: return namesOfFirst<Sender>(2);
    case FieldId::Kind: return namesOfFirst<FrameKind>(frameKindCount);
    case FieldId::Severity: return namesOfFirst<Level>(static_cast<std::size_t>(Level::Error) + 1);
    default: return {};
    }
}

std::string secondsText(std::int64_t nanoseconds, int decimals) {
    const auto bits = static_cast<std::uint64_t>(nanoseconds);
    const std::uint64_t size = nanoseconds < 0 ? 0 - bits : bits;
    const std::string fraction = std::to_string(nanosecondsPerSecond + size % nanosecondsPerSecond);
    return (nanoseconds < 0 ? "-" : "") + std::to_string(size / nanosecondsPerSecond) + '.' +
           fraction.substr(1, static_cast<std::size_t>(decimals));
}

std::string printableText(std::span<const Byte> bytes, Byte mask) {
    std::string text;
    for (const Byte sent : bytes) {
        const Byte byte = sent & mask;
        switch (byte) {
        case '\r': text += "\\r"; break;
        case '\n': text += "\\n"; break;
        case '\t': text += "\\t"; break;
        case '\\': text += "\\\\"; break;
        default:
            if (byte >= ' ' && byte <= '~') {
                text += static_cast<char>(byte);
            } else {
                text += "\\x" + toHex(byte, 2);
            }
        }
    }
    return text;
}

} // namespace hexbench::epsp
