#pragma once

#include "core/base/program.h"

namespace hexbench {

/// What a line of hex-label source means.
struct HexLabelNote {
    int line = 0;
    Address before = 0;            ///< Its address in the Junior's editor, where labels take up space.
    std::optional<Address> after;  ///< Its address in the assembled program.
    std::string statement;         ///< Such as `JSR LAB11`, or `LAB11:`.
    std::optional<Address> target; ///< Of the label that it uses.
};

/// For a program that assembleHexLabels() made. In order of line; lines with an error in their form have
/// none.
std::vector<HexLabelNote> annotateHexLabels(const Program& program);

} // namespace hexbench
