#include "core/base/hex.h"
#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20KeyboardTest : public QObject {
    Q_OBJECT

    static constexpr const char* spin = "BRA *";
    /// Makes each of the six key hooks count its calls in the results.
    static constexpr const char* countHooks =
        "LDX #BRKADR | LDD #first | set: STD 0,X | ADDD #4 | INX | INX | CPX #CT5ADR+2 | BNE set | BRA * |"
        "first: INC $2000 | RTS | INC $2001 | RTS | INC $2002 | RTS | INC $2003 | RTS | INC $2004 | RTS |"
        "INC $2005 | RTS";

private slots:
    void keysTypeWhatTheDescriptionSays() {
        Hx20Bench hx;
        hx.start(spin);
        int checked = 0;
        for (const KeyDescription& key : hx.machine().description().keys) {
            if (key.character != '\0') {
                hx.type(std::string(key.name) + " SHIFT+" + std::string(key.name));
                QCOMPARE(hx.queue(), toHex(lowByte(key.character), 2) + toHex(lowByte(key.shifted), 2));
                hx.fill(0x0168, "00");
                ++checked;
            }
        }
        QCOMPARE(checked, 47);
    }

    void codes_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("queue");
        const auto row = [](const char* keys, const char* queue) { QTest::newRow(keys) << keys << queue; };
        row("RIGHT LEFT RETURN TAB CLEAR SCRN DEL FEED", "1C1D0D090C1008");
        row("SHIFT+RIGHT SHIFT+LEFT SHIFT+CLEAR SHIFT+SCRN SHIFT+DEL SHIFT+PAUSE", "1F1E0B11121B");
        row("CTRL+@ CTRL+A CTRL+SHIFT+Z CTRL+[ CTRL+LEFT CTRL+RIGHT CTRL+RETURN CTRL+1", "00011A1B1304F1");
        row("CTRL+SHIFT+. A", "41");
        row("CAPS A SHIFT+A [ @ CAPS A", "61415B4041");
        row("NUM J U M ; A SHIFT+1 NUM J", "3134302B4A");
        row("NUM CAPS J NUM NUM J", "6A4A");
        row("GRPH+0 GRPH+S GRPH+[ GRPH+SHIFT+A GRPH+DEL GRPH A", "E080600841");
        row("PF1 PF5 SHIFT+PF1 SHIFT+PF5", "FEF1FEF5FEF6FEFA");
        row("1 2 3 4 5 6 7 PF1 8 9", "3132333435363738");
        row("A+B", "4142");
    }

    void codes() {
        QFETCH(QString, keys);
        QFETCH(QString, queue);
        Hx20Bench hx;
        hx.start(spin);
        hx.type(keys.toStdString());
        QCOMPARE(hx.queue(), queue.toStdString());
    }

    void aHeldKeyRepeatsAfter800AndThenEvery120Milliseconds() {
        constexpr Cycles tenMilliseconds = Hx20Bench::second / 100;
        Hx20Bench hx;
        hx.start(spin);
        hx.hold("A");
        hx.run(79 * tenMilliseconds);
        QCOMPARE(hx.queue(), "41");
        hx.run(12 * tenMilliseconds);
        QCOMPARE(hx.queue(), "4141");
        hx.run(3 * tenMilliseconds);
        QCOMPARE(hx.queue(), "414141");
        hx.type("B");
        hx.hold("PF1");
        hx.run(Hx20Bench::second);
        QCOMPARE(hx.queue(), "41414142FEF1");
    }

    void samplingEndsWithTheLastKey() {
        Hx20Bench hx;
        hx.hold("A");
        hx.run(20000);
        QCOMPARE(hx.machine().peek(0x08) & 0x08, 0x08);
        QVERIFY(!hx.machine().firmwareIdle());
        hx.hold("A", false);
        hx.run(20000);
        QCOMPARE(hx.machine().peek(0x08) & 0x08, 0);
        QVERIFY(hx.machine().firmwareIdle());
    }

    void specialKeys_data() {
        QTest::addColumn<QString>("runMode");
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("expected"); // Calls of each hook, SIOSTS and MIOSTS, the queue.
        const auto row = [](const char* runMode, const char* key, const char* expected) {
            QTest::addRow("%s in mode %s", key, runMode) << runMode << key << expected;
        };
        row("00", "BREAK", "010000000000 8080 ");
        row("00", "MENU", "000100000000 0000 51");
        row("00", "PAUSE", "000001000000 0040 ");
        row("00", "CTRL+PF3", "000000010000 0000 51");
        row("00", "CTRL+PF4", "000000000100 0000 51");
        row("80", "CTRL+PF5", "000000000001 0000 51");
        row("80", "BREAK", "000000000000 8080 ");
        row("80", "MENU", "000000000000 0000 51FC");
        row("80", "PAUSE", "000000000000 0040 ");
    }

    void specialKeys() {
        QFETCH(QString, runMode);
        QFETCH(QString, key);
        QFETCH(QString, expected);
        Hx20Bench hx;
        hx.start(countHooks);
        hx.fill(0x7B, qPrintable(runMode));
        hx.run(1000);
        hx.type("Q " + key.toStdString());
        QCOMPARE(hx.bytes(Hx20Bench::results, 6) + ' ' + hx.bytes(0x7C, 2) + ' ' + hx.queue(),
                 expected.toStdString());
    }

    void breakAndMenuLeadToTheMenu() {
        for (const char* key : {"BREAK", "MENU"}) {
            Hx20Bench hx;
            hx.start("CLRB | JSR DSPLCN | BRA *");
            hx.run(50000);
            hx.type(key);
            QVERIFY(!hx.finish(100000));
            hx.type("1 O");
            hx.run(100000);
            QCOMPARE(hx.row(0), "-O                  ");
        }
    }

    void keyinSleepsAndKeystsCounts() {
        Hx20Bench hx;
        QCOMPARE(hx.call("LDX #$1234 | LDD #$FF55 | SEC | JMP KEYSTS"), "00 55 1234");
        QCOMPARE(hx.flags("ZC"), "Z");
        QCOMPARE(hx.call("SEI | JMP KEYIN"), "no return");
        QCOMPARE(hx.machine().nextStep(), NextStep::Wait);
        hx.type("A");
        QVERIFY(hx.finish());
        QCOMPARE(hx.flags("IC"), "");

        hx.start(spin);
        hx.type("PF2 Z");
        QCOMPARE(hx.call("LDX #$1234 | CLRB | JMP KEYSTS"), "03 00 1234");
        QCOMPARE(hx.flags("ZC"), "");
        QCOMPARE(hx.call("SEI | JMP KEYIN"), "FE F2 1234");
        QCOMPARE(hx.flags("IC"), "I");
        QCOMPARE(hx.call("JMP KEYIN"), "5A 00 1234");
        QCOMPARE(hx.flags("IC"), "");
    }

    void breakEndsKeyinInAnInterpreter() {
        Hx20Bench hx;
        QCOMPARE(hx.call("OIM #$80,RUNMOD | JMP KEYIN"), "no return");
        hx.type("BREAK");
        QVERIFY(hx.finish());
        QCOMPARE(hx.flags("C"), "C");
        hx.call("JMP KEYSTS");
        QCOMPARE(hx.flags("C"), "C");
    }

    void keyscnFillsTheMatrixAndObeysTheSoftSwitches() {
        Hx20Bench hx;
        hx.start("SEI | JSR KEYSCN | BRA *");
        hx.hold("0+G+MENU+PF2+CTRL");
        hx.run(2000);
        QCOMPARE(hx.bytes(0x0145, 10), "010080000000002002C7");
        hx.hold("0+G+MENU+PF2+CTRL", false);
        hx.call("LDAA #$1A | STAA SDIPS2 | JMP KEYSCN");
        QCOMPARE(hx.bytes(0x014E), "8A");
        hx.call("LDAA #$2A | STAA SDIPS2 | JMP KEYSCN");
        QCOMPARE(hx.bytes(0x014E), "07");
    }

    void automaticKeysAreTypedAfterEachReset() {
        Hx20Bench hx;
        hx.call(R"(LDX #text | LDAB #20 | JMP KYSSTK | text: FCC "1ABCDEFGHIJKLMNOPQRS")");
        QCOMPARE(hx.bytes(0x0165, 3), "0A1200");
        for (int round = 0; round < 2; ++round) {
            hx.machine().reset();
            hx.boot();
            QCOMPARE(hx.row(0), "-ABCDEFGHIJKLMNOPQ  ");
        }
        hx.call("CLRB | JMP KYSSTK");
        hx.machine().reset();
        hx.boot();
        QCOMPARE(hx.row(1), "1 MONITOR           ");
    }

    void initkyRestoresTheDefaults() {
        Hx20Bench hx;
        hx.start(spin);
        hx.type("CAPS A");
        hx.fill(0x0120, "11111111");
        hx.fill(0x0140, "0101010101");
        hx.call("JMP INITKY");
        QCOMPARE(hx.bytes(0x0120, 4), "FFB2FF25");
        QCOMPARE(hx.bytes(0x0140, 5), "0828063000");
        QCOMPARE(hx.bytes(0x0163, 7), "016F0000000000");
    }
};

HEXBENCH_TEST(Hx20KeyboardTest)

} // namespace hexbench

#include "hx20_keyboard_test.moc"
