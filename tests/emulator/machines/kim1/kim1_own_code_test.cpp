#include "emulator/machines/kim1/kim1_description.h"
#include "tests/support/outside_files.h"
#include "tests/support/shared_code.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {

/// Our firmware shares no code with MOS Technology's, but where fixed entry points, results and cycles leave
/// one way to write it.
class Kim1OwnCodeTest : public QObject {
    Q_OBJECT

    static QString nameOf(AddressRange range) {
        struct Forced {
            AddressRange range;
            const char* name;
        };
        static const std::vector<Forced> forced = {
            {{0x1C13, 0x1C26}, "NMIT, IRQT"}, // Two jumps, between saving the stack pointer and setting it.
            {{0x1E2F, 0x1E4D}, "CRLF, PRTST, PRTBYT"}, // No byte to spare, and no stack.
            {{0x1E88, 0x1E9A}, "INITS"},               // Four stores through X, with three ways in.
            {{0x1F04, 0x1F13}, "ONEKEY"},              // A row in 17 cycles.
            {{0x1F19, 0x1F25}, "SCAND"},               // A fetch in six bytes, then the segments' direction.
            {{0x1F3D, 0x1F58}, "DARK, KEYIN, CONVD, LIGHT"}, // Four entry points, and three timed stores.
            {{0x1F60, 0x1F6C}, "INCPT"},                     // A 16-bit increment.
            {{0x1F9A, 0x1FAE}, "GETBYT"}, // Four calls; a helper would take stack from LOAD.
        };
        for (const Forced& place : forced) {
            if (place.range.contains(range.first) && place.range.contains(range.last)) {
                return place.name;
            }
        }
        return QString::asprintf("%04X-%04X", range.first, range.last);
    }

private slots:
    void sharesOnlyWhatIsForced() {
        std::vector<Segment> dumps;
        for (const char* name : {"kim1/6530-002.bin", "kim1/6530-003.bin"}) {
            QFile file(test::peerPath(name));
            if (file.fileName().isEmpty()) {
                QSKIP("$PEERS/kim1/6530-002.bin or 6530-003.bin is absent");
            }
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray bytes = file.readAll();
            dumps.push_back({0, {bytes.begin(), bytes.end()}});
        }
        constexpr std::size_t shortestRun = 12;
        QStringList shared;
        for (const AddressRange range :
             test::codeSharedWith(*kim1Description().firmware, dumps, shortestRun)) {
            shared << nameOf(range);
        }
        QCOMPARE(shared.join("; "), "NMIT, IRQT; CRLF, PRTST, PRTBYT; INITS; ONEKEY; SCAND; DARK, KEYIN, "
                                    "CONVD, LIGHT; INCPT; GETBYT");
    }
};

HEXBENCH_TEST(Kim1OwnCodeTest)

} // namespace hexbench

#include "kim1_own_code_test.moc"
