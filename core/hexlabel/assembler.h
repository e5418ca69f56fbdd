#pragma once

#include "core/base/program.h"

namespace hexbench {

/// The most labels that the Junior's table holds.
inline constexpr std::size_t mostHexLabels = 85;

/// Assembles hex-label source (`.hxl`) to the bytes that the Junior's own assembler gives, and reports the
/// slips which that one passes in silence. Label nn becomes the symbol `LABnn`.
Build assembleHexLabels(const SourceFile& source);

std::string hexLabelSymbol(Byte number);

/// Whether it warns of a line that a label changes, though the line seems not to mean that label.
bool reportsCapture(const Diagnostic& diagnostic);

} // namespace hexbench
