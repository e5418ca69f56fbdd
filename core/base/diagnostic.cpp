#include "core/base/diagnostic.h"

#include <algorithm>

namespace hexbench {

bool hasErrors(std::span<const Diagnostic> diagnostics) {
    return std::any_of(diagnostics.begin(), diagnostics.end(),
                       [](const Diagnostic& each) { return each.severity == Severity::Error; });
}

} // namespace hexbench
