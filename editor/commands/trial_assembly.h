#pragma once

#include "core/base/program.h"

namespace hexbench {

class SourceEditor;

/// Assembles in the editor's language from `files` alone, of which the first is the main source. A binary
/// include counts as empty.
Build assembleOnTrial(const SourceEditor& editor, const std::vector<SourceFile>& files);

} // namespace hexbench
