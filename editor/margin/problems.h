#pragma once

#include "core/base/diagnostic.h"
#include "editor/scintilla.h"

#include <vector>

namespace hexbench {

/// Underlines what a diagnostic points at, on `line` of the editor.
void underline(const QsciScintilla& editor, int line, const Diagnostic& diagnostic);

/// A paragraph for each, in the user's language.
QString problemsHtml(const std::vector<const Diagnostic*>& diagnostics);

} // namespace hexbench
