#include "tests/support/test_registry.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv) {
    // Tests need no display, and must not touch the settings of whoever runs them.
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"}) {
        qputenv(variable, QFile::encodeName(home.path()));
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Hexbench");
    QApplication::setApplicationName("hexbench-tests");
    return hexbench::test::runRegisteredTests(QApplication::arguments());
}
