#pragma once

#include "core/base/types.h"

#include <numeric>
#include <span>

// A record is SYN... * ID SAL SAH data... / CHKL CHKH EOT EOT, with each byte as two hex digits. A character
// is eight bits, lowest first. A bit has three equal parts: high tone, high for 0 or low for 1, low tone.
namespace hexbench::formats {

inline constexpr char tapeSyn = 0x16;
inline constexpr char tapeStartMark = '*';
inline constexpr char tapeEndMark = '/';
inline constexpr char tapeEot = 0x04;
inline constexpr std::size_t tapeCharacterBits = 8;

/// The ID is not counted.
inline Word tapeChecksum(Address address, std::span<const Byte> bytes) {
    return lowWord(std::accumulate(bytes.begin(), bytes.end(), lowByte(address) + highByte(address)));
}

} // namespace hexbench::formats
