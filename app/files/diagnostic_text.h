#pragma once

#include "core/base/diagnostic.h"

#include <QString>

namespace hexbench {

/// `FILE:LINE:COLUMN: error: text`, without the parts of the place that are not known. The text is
/// translated; the words `error` and `warning` are not, because other programs look for them.
QString diagnosticText(const Diagnostic& diagnostic);

} // namespace hexbench
