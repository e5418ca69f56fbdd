#include "tests/support/test_registry.h"

#include <QFileInfo>
#include <QTest>

#include <map>

namespace hexbench::test {
namespace {

std::multimap<QString, TestFactory>& registeredTests() {
    static std::multimap<QString, TestFactory> tests;
    return tests;
}

} // namespace

bool registerTest(const char* sourceFile, TestFactory factory) noexcept {
    registeredTests().emplace(QFileInfo(QString::fromUtf8(sourceFile)).baseName(), factory);
    return true;
}

int runRegisteredTests(QStringList arguments) {
    const bool named = arguments.size() > 1 && !arguments[1].startsWith('-');
    const QString wanted = named ? arguments.takeAt(1) + "_test" : QString();
    int ran = 0;
    int failures = 0;
    for (const auto& [name, factory] : registeredTests()) {
        if (!named || name == wanted) {
            failures += QTest::qExec(factory().get(), arguments);
            ++ran;
        }
    }
    if (ran == 0) {
        qCritical("This program has no test in %s.cpp", qPrintable(wanted));
    }
    return ran > 0 && failures == 0 ? 0 : 1;
}

} // namespace hexbench::test
