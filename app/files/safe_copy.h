#pragma once

#include "core/base/diagnostic.h"

#include <QString>

#include <optional>

namespace hexbench {

/// Copies a file that is about to be replaced to the first free name of NAME.bak, NAME.2.bak and so on, so
/// that no earlier copy is lost either. It does nothing if there is no such file. Gives the error, if there
/// is one.
std::optional<Diagnostic> keepSafeCopy(const QString& path);

} // namespace hexbench
