#pragma once

#include "core/base/program.h"

#include <span>

namespace hexbench::cli {

/// What `asm` says when it has succeeded.
Message assemblySummary(const Image& image);

/// Does a plain `asm SOURCE [-o OUT] [--cpu C] [--dialect D]` without Qt, and gives its summary. It gives
/// nothing, and leaves no trace, for other arguments and as soon as there is anything to report or to look
/// for; the full program then starts afresh.
std::optional<Message> assembleQuickly(std::span<const std::string> arguments);

} // namespace hexbench::cli
