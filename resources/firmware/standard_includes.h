#pragma once

#include "core/base/program.h"

#include <span>

namespace hexbench {

/// The firmware and I/O names of each machine, as files called `hx20.inc` and so on.
std::span<const SourceFile> standardIncludes();

} // namespace hexbench
