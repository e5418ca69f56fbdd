#include "app/files/diagnostic_text.h"

#include "editor/text/message_text.h"

namespace hexbench {

QString diagnosticText(const Diagnostic& diagnostic) {
    const Position& position = diagnostic.position;
    QString text = QString::fromStdString(position.file);
    if (position.line > 0) {
        text += QStringLiteral(":%1:%2").arg(position.line).arg(std::max(position.column, 1));
    }
    text += text.isEmpty() ? "" : ": ";
    text += diagnostic.severity == Severity::Error ? "error: " : "warning: ";
    return text + translated(diagnostic.message);
}

} // namespace hexbench
