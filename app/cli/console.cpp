#include "app/cli/console.h"

#include "app/files/diagnostic_text.h"
#include "editor/text/message_text.h"

namespace hexbench::cli {

void Console::print(const QString& text) {
    output_ << text << Qt::flush;
}

void Console::printLine(const Message& message) {
    print(translated(message) + '\n');
}

bool Console::report(const Diagnostic& diagnostic) {
    errors_ << diagnosticText(diagnostic) << Qt::endl;
    return diagnostic.severity != Severity::Error;
}

bool Console::report(const std::optional<Diagnostic>& diagnostic) {
    return !diagnostic || report(*diagnostic);
}

bool Console::reportAll(std::span<const Diagnostic> diagnostics) {
    for (const Diagnostic& diagnostic : diagnostics) {
        report(diagnostic);
    }
    return !hasErrors(diagnostics);
}

void Console::report(Severity severity, Message message) {
    report(Diagnostic{severity, {"hexbench-cli"}, std::move(message)});
}

void Console::hint(const Message& message) {
    errors_ << translated(message) << Qt::endl;
}

} // namespace hexbench::cli
