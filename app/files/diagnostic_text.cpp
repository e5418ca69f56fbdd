#include "app/files/diagnostic_text.h"

#include "core/base/hex.h"
#include "editor/text/message_text.h"

namespace hexbench {
namespace {

/// A message may quote a file, whose control codes a terminal would obey.
QString withVisibleControls(const QString& text) {
    QString visible;
    for (const QChar character : text) {
        if (character.category() == QChar::Other_Control && character != '\t') {
            visible += "\\x" + toQString(toHex(character.unicode(), 2));
        } else {
            visible += character;
        }
    }
    return visible;
}

} // namespace

QString diagnosticText(const Diagnostic& diagnostic) {
    const Position& position = diagnostic.position;
    QString text = QString::fromStdString(position.file);
    if (position.line > 0) {
        text += QStringLiteral(":%1:%2").arg(position.line).arg(std::max(position.column, 1));
    }
    text += text.isEmpty() ? "" : ": ";
    text += diagnostic.severity == Severity::Error ? "error: " : "warning: ";
    return withVisibleControls(text + translated(diagnostic.message));
}

} // namespace hexbench
