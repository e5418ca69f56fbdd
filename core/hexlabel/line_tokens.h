#pragma once

#include "core/assembler/line_tokens.h"

namespace hexbench {

/// Splits one line of hex-label source for colouring. Each byte is a token: the opcode a Mnemonic, the bytes
/// of `FF nn 00` Labels, and an operand a Name where its form asks for a label.
std::vector<LineToken> tokenizeHexLabelLine(std::string_view line);

} // namespace hexbench
