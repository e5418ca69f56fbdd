#include "core/base/message.h"

namespace hexbench {

std::string Message::fill(std::string_view wording) const {
    std::string text;
    for (std::size_t at = 0; at < wording.size(); ++at) {
        const char digit = wording[at] == '%' && at + 1 < wording.size() ? wording[at + 1] : '\0';
        if (digit >= '1' && digit <= '9' && static_cast<std::size_t>(digit - '1') < arguments.size()) {
            text += arguments[static_cast<std::size_t>(digit - '1')];
            ++at;
        } else {
            text += wording[at];
        }
    }
    return text;
}

} // namespace hexbench
