#pragma once

#include "core/assembler/context.h"

namespace hexbench::assembler {

/// Assembles a directive for which placesData() holds, or ALIGN.
void assembleData(Context& context, const Statement& statement);

/// The bytes of one item of a directive that lists or reserves numbers.
std::size_t itemSize(Directive directive);

} // namespace hexbench::assembler
