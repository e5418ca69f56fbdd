#include "editor/commands/toggle_comment.h"

#include "editor/source_editor.h"

namespace hexbench {

using namespace scintilla;

void toggleComment(SourceEditor& editor) {
    constexpr std::string_view marker = "; ";
    std::vector<TextEdit> additions;
    std::vector<TextEdit> removals;
    const LineRange lines = selectedLines(editor);
    for (int line = lines.first; line <= lines.last; ++line) {
        const Range range = rangeOfLine(editor, line);
        const std::string text = textIn(editor, range);
        const std::size_t first = text.find_first_not_of(blanks);
        if (first == std::string::npos) {
            continue;
        }
        additions.push_back({range.start, 0, std::string(marker)});
        if (text[first] == marker.front()) {
            removals.push_back(
                {range.start + first, text.substr(first).starts_with(marker) ? marker.size() : 1, {}});
        }
    }
    editor.applyEdits(removals.size() == additions.size() ? removals : additions);
}

} // namespace hexbench
