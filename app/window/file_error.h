#pragma once

#include "core/base/diagnostic.h"

#include <optional>

class QWidget;

namespace hexbench {

/// Tells the user what is wrong with a file, without blocking.
void showFileProblems(QWidget* window, std::span<const Diagnostic> problems);

/// The same for a step that gives an error if it fails. True if there is none.
bool checked(QWidget* window, const std::optional<Diagnostic>& error);

} // namespace hexbench
