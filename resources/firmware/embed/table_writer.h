#pragma once

#include "core/base/program.h"

namespace hexbench {

/// C++ that defines `const Program& function()`.
std::string programDefinition(const Program& program, const std::string& function);

/// C++ that defines standardIncludes().
std::string standardIncludesDefinition(std::span<const SourceFile> files);

} // namespace hexbench
