#pragma once

#include "core/epsp/fields.h"

#include <array>

// The messages of the floppy unit and the display (Software Reference Manual, sections 10.6 and 15.6).
namespace hexbench::epsp {

namespace fnc {
inline constexpr Byte create = 0x16;
inline constexpr Byte readRecord = 0x21;
inline constexpr Byte writeRecord = 0x22;
inline constexpr Byte openForLoading = 0x81;
inline constexpr Byte endLoading = 0x82;
inline constexpr Byte loadBlock = 0x83;
inline constexpr Byte selectScreen = 0x84; ///< The first of the display's.
} // namespace fnc

struct Part {
    static constexpr Byte end = 0xFF;

    FieldId field = FieldId::None;
    Byte size = end; ///< 0 takes the rest, which is at least one byte.
};

struct FoundPart {
    FieldId field = FieldId::None;
    std::span<const Byte> bytes;
};

/// The data of a request or of a reply.
struct Layout {
    /// `%1` is the first part. Where it is empty, the function's name or its return code says all.
    MessageId summary;
    std::array<Part, 8> parts;

    bool fits(std::size_t dataSize) const;
    std::size_t size() const;
    /// The parts that are there in full.
    std::vector<FoundPart> split(std::span<const Byte> data) const;
    std::span<const Byte> find(FieldId field, std::span<const Byte> data) const;
};

struct Function {
    Byte code = 0;
    MessageId name;
    Layout request;
    Layout reply;

    /// False where the reply is only a dummy byte, which a master need not wait for.
    bool needsReply() const {
        return !reply.summary.english.empty() || reply.parts[0].field != FieldId::None;
    }
};

// These give null for a function that is unknown, or not the addressed device's.
const Function* functionWithCode(Byte code);
const Function* functionOf(const Frame& frame);
const Layout* layoutOf(const Frame& frame);

/// What lies between STX and ETX.
std::span<const Byte> dataOf(const Frame& text, std::span<const Byte> bytes);
/// Empty unless the frame is a text that has this field.
std::span<const Byte> partOf(const Frame& frame, std::span<const Byte> bytes, FieldId field);
/// Words go high byte first, but CP/M's record numbers of three bytes go low byte first.
std::uint32_t numberIn(std::span<const Byte> part);

struct ReturnCode {
    MessageId meaning;
    bool failed = true;
};

ReturnCode meaningOf(Byte function, Byte code);
bool reportsFailure(const Frame& frame, std::span<const Byte> bytes);

} // namespace hexbench::epsp
