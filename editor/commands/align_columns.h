#pragma once

namespace hexbench {

class SourceEditor;

/// Lines up labels, operations, operands and comments in the selected lines, or in all if nothing is
/// selected. It changes only the blanks between those fields, and leaves a line that would then be read
/// differently.
void alignColumns(SourceEditor& editor);

} // namespace hexbench
