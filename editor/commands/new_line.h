#pragma once

namespace hexbench {

class SourceEditor;

/// What Return does. The new line is indented like the present one, or to its mnemonic if it has a label.
/// Before a line's first word, the whole line moves down as it is, since its indentation carries meaning.
void startNewLine(SourceEditor& editor);

} // namespace hexbench
