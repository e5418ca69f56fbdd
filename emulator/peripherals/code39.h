#pragma once

#include "core/base/diagnostic.h"
#include "core/base/types.h"

#include <string_view>
#include <vector>

namespace hexbench {

inline constexpr std::size_t longestCode39 = 64;

/// The widths of a Code 39 label's bars and spaces in turn, from the first bar of its start character to the
/// last of its stop character: 1 is narrow and 3 is wide. Small letters count as capitals, and the text may
/// bring its own two asterisks. An error's position has the column in `text` and no file.
Result<std::vector<Byte>> code39Pattern(std::string_view text);

} // namespace hexbench
