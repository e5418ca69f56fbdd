#pragma once

#include "core/base/program.h"

namespace hexbench {

// Each conversion keeps the comments, and its result assembles to the same bytes at the same addresses.

/// Takes what assembleHexLabels() made. Label nn becomes `?nn`. Fails if the source has an error.
Result<std::string> hexLabelsToMnemonics(const Program& program);

/// Takes an assembled 6502 program. A label `?nn` keeps its number unless that would capture an address.
/// Fails as writeHexLabels() does, and names the line.
Result<std::string> mnemonicsToHexLabels(const Program& program);

/// Hex-label source for the program at the start of `range`. It ends at an opcode 77, else with the last
/// instruction that starts in the range. One with no label in it gets labels for its jumps and branches.
Result<std::string> liftHexLabels(std::span<const Byte> memory64K, AddressRange range);

/// The program as the Junior's editor holds it: at its origin, with its labels and the closing 77.
Result<Segment> labelledBytes(const SourceFile& hxl);

} // namespace hexbench
