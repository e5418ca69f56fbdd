#include "editor/commands/renumber_label.h"

#include "core/hexlabel/renumbering.h"
#include "editor/source_editor.h"

namespace hexbench {
namespace {

std::optional<std::string> renumberedText(const SourceEditor& editor) {
    if (!editor.language().hexLabels || editor.isReadOnly()) {
        return std::nullopt;
    }
    return withCapturingLabelRenumbered(editor.sourceText(), editor.cursorLine());
}

} // namespace

bool canRenumberCapturingLabel(const SourceEditor& editor) {
    return renumberedText(editor).has_value();
}

void renumberCapturingLabel(SourceEditor& editor) {
    if (const std::optional<std::string> text = renumberedText(editor)) {
        editor.replaceText(*text);
    }
}

} // namespace hexbench
