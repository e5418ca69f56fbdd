#pragma once

#include "editor/margin/build_index.h"

namespace hexbench {

class SourceEditor;

/// What the selected lines gave in the shown build, each counted once.
LineOutput selectionTotal(const SourceEditor& editor);

/// The same for a status bar. Empty unless something is selected that gave bytes.
QString selectionSummary(const SourceEditor& editor);

} // namespace hexbench
