#include "editor/margin/problems.h"

#include "core/base/text.h"
#include "editor/lines/text_edit.h"
#include "editor/text/message_text.h"

#include <QCoreApplication>

namespace hexbench {

using namespace scintilla;

namespace {

/// Something visible is always chosen: the whole statement where the column is not known, a word where the
/// length is not, and the last character where something is missing after it.
Range blamedRange(std::string_view line, const Position& position) {
    line = line.substr(0, line.find_last_not_of(blanks) + 1);
    if (line.empty()) {
        return {};
    }
    if (position.column <= 0) {
        return {line.find_first_not_of(blanks), line.size()};
    }
    const int column = std::min(position.column, characterCount(line));
    const std::size_t start = offsetOfColumn(line, column);
    if (position.length > 0) {
        return {start, start + offsetOfColumn(line.substr(start), position.length + 1)};
    }
    return {start, std::min(line.find_first_of(blanks, start + 1), line.size())};
}

} // namespace

void underline(const QsciScintilla& editor, int line, const Diagnostic& diagnostic) {
    const Range whole = rangeOfLine(editor, line);
    const Range blamed = blamedRange(textIn(editor, whole), diagnostic.position);
    mark(editor, diagnostic.severity == Severity::Error ? Indicator::Error : Indicator::Warning,
         {whole.start + blamed.start, whole.start + blamed.end});
}

QString problemsHtml(const std::vector<const Diagnostic*>& diagnostics) {
    constexpr std::size_t mostShown = 8;
    QString html;
    for (const Diagnostic* diagnostic :
         std::span(diagnostics).first(std::min(diagnostics.size(), mostShown))) {
        const QString form = diagnostic->severity == Severity::Error
                                 ? QCoreApplication::translate("Editor", "<b>Error:</b> %1")
                                 : QCoreApplication::translate("Editor", "<b>Warning:</b> %1");
        html += "<p>" + form.arg(translated(diagnostic->message).toHtmlEscaped()) + "</p>";
    }
    return html;
}

} // namespace hexbench
