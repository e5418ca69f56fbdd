#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::JuniorBench;

/// Our Printer Monitor, and the serial line under it.
class JuniorTerminalTest : public QObject {
    Q_OBJECT

    static QString banner() { return "\r\nJUNIOR\r\n\r\n"; }

private slots:
    void learnsTheSpeedFromRubout() {
        for (const std::uint32_t baud : {50, 110, 300, 600, 1200, 1800, 2400}) {
            JuniorBench junior;
            junior.give(BaudInput{baud});
            QCOMPARE(junior.startPrinterMonitor(), banner());
            QCOMPARE(junior.talk("7A5 5E.-"), "\r\n07A5 00 \r\n07A6 00 \r\n07A5 5E ");
            QVERIFY(std::abs(static_cast<int>(1'000'000 / baud) - 29 * (junior.word("CNTLL") + 2)) < 29);
        }
    }

    void waitsForRuboutWhateverComesFirst() {
        JuniorBench junior;
        junior.type("1000{GO}");
        QVERIFY(junior->firmwareIdle());
        for (char key = 1; key < 0x7F; ++key) {
            QCOMPARE(junior.talk(QChar(key)), "");
        }
        QCOMPARE(junior.talk("\x7F"), banner());
        QCOMPARE(junior.memory(JuniorBench::symbol("STPBIT"), 5), "021B000D00");
        QCOMPARE(junior.memory(JuniorBench::symbol("NMIL"), 4), "CF145F10");
    }

    void obeysCommands_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("printed");
        const auto add = [](const char* typed, const QString& printed) {
            QTest::newRow(typed) << typed << printed;
        };
        const QString what = "\r\nWHAT?\r\n";
        const QString heads = "\r\nHEXDUMP: \r\n      0  1  2  3  4  5  6  7  8  9  A  B  C  D  E  F  \r\n";
        add("9902FF 123.-+", "\r\n02FF 00 \r\n0300 00 \r\n02FF 23 \r\n0300 00 ");
        add("12+ ", "\r\n1001 D8 \r\n0000 00 ");
        add("a", what);
        add("12\r ", what + "\r\n0000 00 ");
        add("M1F0F,1F10\r", heads + "1F0F: 40 79 \r\n" + banner());
        add("M201,210\r", heads + "0201: " + QString("00 ").repeated(16) + "\r\n0211: \r\n" + banner());
        add("MFFFE,FFFF\r", heads + "FFFE: 32 1F \r\n" + banner());
        add("M300,2FF\r", "\r\nHEXDUMP: " + banner());
        add("M1,2,", "\r\nHEXDUMP: " + what + banner());
        add("S0,", banner());
        add("SFF,", banner());
        add("S1,2Q", what + banner());
        add("GFF\rQ", "\r\nSA: " + what + banner());
    }

    void obeysCommands() {
        QFETCH(QString, typed);
        JuniorBench junior;
        junior.startPrinterMonitor();
        QTEST(junior.talk(typed), "printed");
    }

    void stepsAndListsRegistersInDecimalModeToo() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior.load(0x0200, "F8 A9AB A2CD A0EF 48 EA");
        junior.setKey("STEP", true);
        QCOMPARE(junior.talk("200 RR"), "\r\n0200 F8 \r\n0201 A9 \r\n0203 A2 ");
        junior.talk("RRR0 ");
        QCOMPARE(junior.talk("LP"), "\r\nACC: AB\r\nY  : EF\r\nX  : CD\r\nPC : 0208\r\nSP : 01FE\r\n"
                                    "PR : 10101100\r\n     NV BDIZC \r\n0208 EA ");
    }

    void breakEndsPrintingOrWaiting() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior.talk("M0,FFF\r", 1'000'000);
        for (int round = 0; round < 2; ++round) {
            junior.give(TerminalControlInput::Break);
            const QString text = junior.talk({});
            QVERIFY(text.endsWith(banner()) && text.size() <= banner().size() + 2);
        }
    }

    void aCalledProgramCanUseTheTerminalAtOnceInAnyMode() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        // SED, print $9A, read a digit and print its value, BRK
        junior.load(0x0200, "F8 A211 A022 A99A 208F12 20AE12 201E14 208F12 00");
        junior->call(0x0200);
        QCOMPARE(junior.talk("C"), "9A0C\r\n0215 00 ");
        QCOMPARE(junior.memory(JuniorBench::symbol("YREG"), 2), "2211");
    }

    /// KIM BASIC branches on it after printing a space.
    void printingLeavesANonZero() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior->call(JuniorBench::symbol("PRSP"));
        QVERIFY(junior.finishCall() != 0);
        QCOMPARE(junior.reg("A"), 0xFF);
    }

    void callGivesTheKeypadItsPortsAfterAReset() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior.type("{RS}");
        junior->call(0x0200);
        QCOMPARE(junior.memory(0x1A81, 3), "00E71E");
        QCOMPARE(junior.printed(), "");
    }

    void ashettKnowsOnlyTheSixteenDigits() {
        JuniorBench junior;
        for (int character = 0; character < 256; ++character) {
            junior->call(JuniorBench::symbol("ASHETT"));
            junior.setReg("A", lowByte(character));
            QVERIFY(junior.finishCall() != 0);
            const bool wrong = junior.reg("P") >= 0x80;
            QCOMPARE(wrong ? -1 : junior.reg("A"), QString("0123456789ABCDEF").indexOf(QChar(character)));
        }
    }
};

HEXBENCH_TEST(JuniorTerminalTest)

} // namespace hexbench

#include "junior_terminal_test.moc"
