#pragma once

#include "core/base/types.h"

#include <string>
#include <string_view>
#include <vector>

namespace hexbench::hexlabel {

/// A line cut at its spaces. Each part is a view into the line.
struct LineFields {
    std::vector<std::string_view> words;
    std::string_view comment; ///< With its semicolon.

    bool isOrigin() const;
    /// From the first word to the last. There must be one.
    std::string_view code() const;
};

/// The spaces of a word processor count as spaces too.
LineFields splitFields(std::string_view line);

struct TypedByte {
    Byte value = 0;
    std::string_view text;
};

struct TypedBytes {
    std::vector<TypedByte> bytes;
    std::string_view badWord; ///< The word that ended the reading, as it is not pairs of hex digits.
};

TypedBytes readTypedBytes(const LineFields& fields);
std::vector<Byte> valuesOf(const std::vector<TypedByte>& bytes);

/// From the start of `first` to the end of `last`, which lie in the same line.
std::string_view spanning(std::string_view first, std::string_view last);

/// Trimmed, and with one space for each run of blanks.
std::string withSingleBlanks(std::string_view text);

} // namespace hexbench::hexlabel
