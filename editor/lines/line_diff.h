#pragma once

#include "editor/lines/text_edit.h"

#include <optional>

namespace hexbench {

/// For each line of `before`, the line of `after` that it became, changed or not; none where it was deleted.
/// As in an editor, a final line end starts an empty line. Lines count from 1.
std::vector<std::optional<int>> matchLines(std::string_view before, std::string_view after);

/// Edits that turn `before` into `after`, and touch only what differs in each line.
std::vector<TextEdit> editsBetween(std::string_view before, std::string_view after);

} // namespace hexbench
