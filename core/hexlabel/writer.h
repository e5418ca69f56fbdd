#pragma once

#include "core/base/program.h"

#include <functional>
#include <map>

namespace hexbench {

/// Hex-label source that assembles to `image`, with labels for the jumps and branches that stay inside it,
/// and each line's mnemonic as its comment. Fails where the notation cannot hold the bytes: at a gap, at an
/// opcode 77 or FF, or at half an instruction.
Result<std::string> writeHexLabels(const Image& image, const std::string& fileName = {});

namespace hexlabel {

/// What a source says about an address. Comments come with their semicolons.
struct Remark {
    std::string above; ///< Whole lines.
    std::string beside;
    std::string besideLabel;
    std::string name;           ///< Of its label.
    std::optional<Byte> number; ///< Of its hex label.
};

using Remarks = std::map<std::size_t, Remark>;

/// As writeHexLabels(), with the remarks for comments. `placeOf` gives the position for an error.
Result<std::string> writeWithRemarks(const Image& image, const Remarks& remarks,
                                     const std::function<Position(Address)>& placeOf);

} // namespace hexlabel
} // namespace hexbench
