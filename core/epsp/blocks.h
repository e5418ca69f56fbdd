#pragma once

#include "core/base/types.h"

#include <span>
#include <vector>

// The blocks of EPSP, the Epson Serial Communication Protocol (Software Reference Manual, appendix A).
namespace hexbench::epsp {

inline constexpr Byte soh = 0x01;
inline constexpr Byte stx = 0x02;
inline constexpr Byte etx = 0x03;
inline constexpr Byte eot = 0x04;
inline constexpr Byte enq = 0x05;
inline constexpr Byte ack = 0x06;
inline constexpr Byte dle = 0x10;
inline constexpr Byte nak = 0x15;
inline constexpr Byte selectPrefix = 0x31;
inline constexpr Byte wak = 0x3B;

inline constexpr Byte masterId = 0x20;
inline constexpr Byte displayId = 0x30;
inline constexpr Byte firstFloppyId = 0x31;

inline constexpr std::size_t selectLength = 4;
inline constexpr std::size_t headerLength = 7;
inline constexpr std::size_t textOverhead = 3;
inline constexpr std::size_t longestText = 256;

struct Header {
    Byte format = 0; ///< 0 from the master, 1 from a slave.
    Byte did = 0;
    Byte sid = 0;
    Byte fnc = 0;
    Byte siz = 0; ///< The number of data bytes, less one.

    std::size_t dataSize() const { return siz + 1U; }
    bool operator==(const Header&) const = default;
};

/// The byte that brings the sum of `bytes` to zero. For a whole, sound block it is 0.
Byte checksumOf(std::span<const Byte> bytes);

std::vector<Byte> selectBlock(Byte did, Byte sid);
std::vector<Byte> headerBlock(const Header& header);
std::vector<Byte> textBlock(std::span<const Byte> data);
/// `block` has headerLength bytes.
Header headerIn(std::span<const Byte> block);

} // namespace hexbench::epsp
