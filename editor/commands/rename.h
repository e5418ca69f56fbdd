#pragma once

#include "core/base/program.h"

namespace hexbench {

class SourceEditor;

/// The new texts of the files that change when the name at the caret is renamed. Nothing is edited: give each
/// to SourceEditor::replaceText, which makes it one undo step. The new texts are assembled on trial, and a
/// name that would change the program's bytes or add an error is refused.
Result<std::vector<SourceFile>> renameAtCaret(const SourceEditor& editor, const std::string& newName);

/// The same, with a dialog that asks for the name and says why one is refused. Empty if the user gives up.
std::vector<SourceFile> askRenameAtCaret(SourceEditor& editor);

} // namespace hexbench
