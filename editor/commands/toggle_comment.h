#pragma once

namespace hexbench {

class SourceEditor;

/// Puts `; ` before the selected lines, or takes it away if they all are comments. Blank lines stay blank.
void toggleComment(SourceEditor& editor);

} // namespace hexbench
