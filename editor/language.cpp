#include "editor/language.h"

#include "core/hexlabel/line_tokens.h"

namespace hexbench {

std::vector<LineToken> tokensOf(std::string_view line, Language language) {
    if (language.hexLabels) {
        return tokenizeHexLabelLine(line);
    }
    const std::size_t comment = line.find(';');
    if (comment == std::string_view::npos) {
        return {};
    }
    return {{TokenKind::Comment, comment, line.size() - comment}};
}

} // namespace hexbench
