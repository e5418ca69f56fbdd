#include "editor/commands/selection_total.h"

#include "editor/source_editor.h"

#include <QCoreApplication>

namespace hexbench {

LineOutput selectionTotal(const SourceEditor& editor) {
    LineOutput total;
    const scintilla::LineRange lines = scintilla::selectedLines(editor);
    for (int line = lines.first; line <= lines.last; ++line) {
        if (const auto built = editor.lineInBuild(line)) {
            total += editor.shownBuild()->outputOf(*built);
        }
    }
    return total;
}

QString selectionSummary(const SourceEditor& editor) {
    const LineOutput total = selectionTotal(editor);
    if (scintilla::selection(editor).empty() || total.bytes == 0) {
        return {};
    }
    if (total.instructions == 0) {
        return QCoreApplication::translate("Editor", "Bytes: %1").arg(total.bytes);
    }
    return QCoreApplication::translate("Editor", "Bytes: %1, cycles: %2")
        .arg(total.bytes)
        .arg(total.cycles.text());
}

} // namespace hexbench
