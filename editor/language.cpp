#include "editor/language.h"

#include "core/hexlabel/line_tokens.h"

namespace hexbench {

std::vector<LineToken> tokensOf(std::string_view line, Language language) {
    return language.hexLabels ? tokenizeHexLabelLine(line)
                              : tokenizeLine(line, language.cpu, language.dialect);
}

} // namespace hexbench
