#pragma once

#include "core/base/types.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace hexbench {

/// The low `digits` hex digits of `value`, in upper case and with no prefix.
std::string toHex(unsigned value, int digits);

/// Two digits for each byte, with `separator` between bytes.
std::string toHex(std::span<const Byte> bytes, std::string_view separator = {});

std::optional<Byte> hexDigitValue(char digit);

/// Reads a 16-bit hex number, with or without `$` or `0x`.
std::optional<Word> parseHexWord(std::string_view text);

/// Reads `FIRST-LAST`, or `FIRST,LAST` as the Junior takes it.
std::optional<AddressRange> parseAddressRange(std::string_view text);

} // namespace hexbench
