#pragma once

#include "core/base/hex.h"

// In mnemonic source, hex label 1A is written `?1A`. No dialect reads that as a number, an operator or a
// local label.

namespace hexbench {

/// The number of the hex label that `name` spells, in either letter case.
inline std::optional<Byte> hexLabelNumber(std::string_view name) {
    if (name.size() != 3 || name[0] != '?') {
        return std::nullopt;
    }
    const std::optional<Byte> high = hexDigitValue(name[1]);
    const std::optional<Byte> low = hexDigitValue(name[2]);
    return high && low ? std::optional(lowByte(*high << 4 | *low)) : std::nullopt;
}

inline std::string hexLabelSpelling(Byte number) {
    return "?" + toHex(number, 2);
}

} // namespace hexbench
