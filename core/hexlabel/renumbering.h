#pragma once

#include <optional>
#include <string>

namespace hexbench {

/// Hex-label source in which a label that captures a fixed address, an offset or data has a number that
/// captures nothing. Its true uses follow it, and the captured lines stay as they are. The label is the one
/// that `line` is warned about, else the first such. None if there is no such label or no free number.
std::optional<std::string> withCapturingLabelRenumbered(const std::string& text, int line);

} // namespace hexbench
