#pragma once

#include "core/base/types.h"

#include <string_view>
#include <vector>

namespace hexbench::hexlabel {

/// A line cut at its spaces. Each part is a view into the line.
struct LineFields {
    std::vector<std::string_view> words;
    std::string_view comment; ///< With its semicolon.

    bool isOrigin() const;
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

} // namespace hexbench::hexlabel
