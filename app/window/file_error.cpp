#include "app/window/file_error.h"

#include "app/files/diagnostic_text.h"

#include <QMessageBox>

namespace hexbench {

void showFileProblems(QWidget* window, std::span<const Diagnostic> problems) {
    constexpr std::size_t mostShown = 8;
    QStringList lines;
    for (const Diagnostic& problem : problems.first(std::min(problems.size(), mostShown))) {
        lines += diagnosticText(problem);
    }
    if (problems.size() > mostShown) {
        lines += "…";
    }
    if (!lines.isEmpty()) {
        auto* box = new QMessageBox(QMessageBox::Warning, {}, lines.join('\n'), QMessageBox::Ok, window);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
}

bool checked(QWidget* window, const std::optional<Diagnostic>& error) {
    if (error) {
        showFileProblems(window, {&*error, 1});
    }
    return !error;
}

} // namespace hexbench
