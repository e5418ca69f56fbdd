#pragma once

#include "core/base/program.h"

namespace hexbench {

/// Hex-label source that assembles to `image`, with labels for the jumps and branches that stay inside it.
/// Fails where the notation cannot hold the bytes: at a gap, at an opcode 77 or FF, or at half an
/// instruction.
Result<std::string> writeHexLabels(const Image& image, const std::string& fileName = {});

} // namespace hexbench
