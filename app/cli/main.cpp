#include "app/cli/cli.h"

#include <QCoreApplication>

int main(int argc, char** argv) {
    // Qt reads arguments as UTF-8 in any locale, and need not say so amid the diagnostics.
    qputenv("LC_ALL", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    QTextStream output(stdout);
    QTextStream errors(stderr);
    return static_cast<int>(
        hexbench::cli::runCommandLine(QCoreApplication::arguments().mid(1), output, errors));
}
