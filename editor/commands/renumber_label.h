#pragma once

namespace hexbench {

class SourceEditor;

/// Whether the editor holds hex-label source in which a label captures a fixed address, an offset or data.
bool canRenumberCapturingLabel(const SourceEditor& editor);

/// Gives such a label a number that captures nothing, as one undo step: the label that the caret's line is
/// warned about, else the first. Its true uses follow it, and what it captured stays as typed.
void renumberCapturingLabel(SourceEditor& editor);

} // namespace hexbench
