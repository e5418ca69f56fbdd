#pragma once

#include "core/base/types.h"

#include <array>
#include <variant>
#include <vector>

namespace hexbench {

struct DotPicture {
    int width = 0;
    int height = 0;
    std::vector<Byte> dots; ///< Row after row; 1 is a dot that shows.

    bool operator==(const DotPicture&) const = default;
};

struct SegmentPicture {
    /// The brightness of segments a to g: 0 is dark, 255 is a digit's full share of the scan.
    using Digit = std::array<Byte, 7>;

    std::vector<Digit> digits; ///< From the left.

    bool operator==(const SegmentPicture&) const = default;
};

/// What a machine's display shows, if it has one.
using Picture = std::variant<std::monostate, DotPicture, SegmentPicture>;

} // namespace hexbench
