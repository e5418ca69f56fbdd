#pragma once

#include "core/base/text.h"

#include <algorithm>

namespace hexbench::assembler {

/// `text` filled with spaces to `width` characters, and with one at least.
inline std::string padded(std::string text, int width) {
    text.append(static_cast<std::size_t>(std::max(width - characterCount(text), 1)), ' ');
    return text;
}

} // namespace hexbench::assembler
