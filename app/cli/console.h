#pragma once

#include "core/base/diagnostic.h"

#include <QTextStream>

#include <optional>

namespace hexbench::cli {

/// Where a command's results and complaints go.
class Console {
public:
    Console(QTextStream& output, QTextStream& errors) : output_(output), errors_(errors) {}

    void print(const QString& text);
    void printLine(const Message& message);

    // Each of these tells whether there was no error, so that the command may go on.
    bool report(const Diagnostic& diagnostic);
    bool report(const std::optional<Diagnostic>& diagnostic);
    bool reportAll(std::span<const Diagnostic> diagnostics);

    /// A complaint that belongs to no file.
    void report(Severity severity, Message message);
    void hint(const Message& message);

private:
    QTextStream& output_;
    QTextStream& errors_;
};

} // namespace hexbench::cli
