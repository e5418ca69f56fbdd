#pragma once

#include "app/cli/cli.h"

#include <QJsonDocument>
#include <QProcess>

namespace hexbench::test {

struct Outcome {
    int status = 0;
    QString output;
    QString errors;

    QJsonValue operator[](const char* key) const { return QJsonDocument::fromJson(output.toUtf8())[key]; }
};

inline Outcome runCli(const QString& line) {
    Outcome outcome;
    QTextStream output(&outcome.output);
    QTextStream errors(&outcome.errors);
    outcome.status = static_cast<int>(cli::runCommandLine(QProcess::splitCommand(line), output, errors));
    return outcome;
}

} // namespace hexbench::test
