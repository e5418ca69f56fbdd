#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QRegularExpression>
#include <QTest>

namespace hexbench {

/// The manual's tables must be whole, and name tests that exist.
class Hx20DocsTest : public QObject {
    Q_OBJECT

    static QString contentOf(const QString& path) {
        QFile file(test::projectPath(path));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    /// The codes that have no row with a test that exists. `column` counts from 1.
    static QStringList untested(const QString& page, int column, QStringList codes) {
        static const QRegularExpression testName(R"(`(hx20_\w+)::(\w+)`)");
        for (const QString& row : contentOf(page).split('\n')) {
            const QRegularExpressionMatch match = testName.match(row);
            if (match.hasMatch() &&
                contentOf("tests/emulator/machines/hx20/" + match.captured(1) + "_test.cpp")
                    .contains("void " + match.captured(2) + "()")) {
                codes.removeIf([&](const QString& code) {
                    return row.section('|', column, column).contains('`' + code + '`');
                });
            }
        }
        return codes;
    }

    static QStringList codesIn(std::initializer_list<std::pair<int, int>> ranges, int step, int digits) {
        QStringList codes;
        for (const auto& [first, last] : ranges) {
            for (int code = first; code <= last; code += step) {
                codes << QString::number(code, 16).toUpper().rightJustified(digits, '0');
            }
        }
        return codes;
    }

private slots:
    void everySlotHasARowAndATest() {
        const QStringList slotAddresses = codesIn({{0xFED1, 0xFFCD}, {0xDFEE, 0xDFFD}}, 3, 4);
        QCOMPARE(slotAddresses.size(), 91);
        QCOMPARE(untested("docs/hx20-firmware.md", 2, slotAddresses).join(' '), "");
    }

    void everySlaveCommandHasARowAndATest() {
        const QStringList commands = codesIn({{0x00, 0x0D},
                                              {0x10, 0x12},
                                              {0x20, 0x28},
                                              {0x2B, 0x2B},
                                              {0x30, 0x35},
                                              {0x40, 0x46},
                                              {0x48, 0x4D},
                                              {0x50, 0x52},
                                              {0x60, 0x68},
                                              {0x6D, 0x7B},
                                              {0x80, 0x81}},
                                             1, 2);
        QCOMPARE(untested("docs/hx20-slave.md", 1, commands).join(' '), "");
    }
};

HEXBENCH_TEST(Hx20DocsTest)

} // namespace hexbench

#include "hx20_docs_test.moc"
