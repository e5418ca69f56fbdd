#pragma once

#include "core/base/types.h"

#include <span>
#include <string_view>
#include <vector>

namespace hexbench {

inline std::string_view asText(std::span<const Byte> bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

inline std::vector<Byte> toBytes(std::string_view text) {
    return {text.begin(), text.end()};
}

} // namespace hexbench
