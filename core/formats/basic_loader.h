#pragma once

#include "core/base/program.h"

namespace hexbench::formats {

/// An HX-20 BASIC program that reserves memory, checks and pokes the bytes, and calls the entry point. Fails
/// for a program that BASIC cannot make room for.
Result<std::vector<Byte>> writeBasicLoader(const Program& program, const std::string& fileName);

} // namespace hexbench::formats
