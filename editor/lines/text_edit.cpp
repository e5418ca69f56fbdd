#include "editor/lines/text_edit.h"

#include <algorithm>

namespace hexbench {

std::string withLineFeeds(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (std::size_t end = text.find('\r'); end != std::string_view::npos; end = text.find('\r')) {
        result.append(text.substr(0, end)).push_back('\n');
        text.remove_prefix(end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
    }
    return result.append(text);
}

int shownWidth(std::string_view text) {
    int width = 0;
    for (const char byte : text) {
        if (byte == '\t') {
            width += tabColumns - width % tabColumns;
        } else if (!continuesCharacter(byte)) {
            ++width;
        }
    }
    return width;
}

std::string_view lineOfText(std::string_view text, int line) {
    for (; line > 1 && !text.empty(); --line) {
        text.remove_prefix(std::min(text.find('\n'), text.size() - 1) + 1);
    }
    return text.substr(0, text.find('\n'));
}

std::size_t offsetOfColumn(std::string_view line, int column) {
    for (std::size_t offset = 0; offset < line.size(); ++offset) {
        if (!continuesCharacter(line[offset]) && --column <= 0) {
            return offset;
        }
    }
    return line.size();
}

} // namespace hexbench
