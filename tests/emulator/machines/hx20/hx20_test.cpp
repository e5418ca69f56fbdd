#include "tests/emulator/machines/hx20/hx20_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20Test : public QObject {
    Q_OBJECT

private slots:
    void memoryMap() {
        Hx20Bench hx({.expansionRam = {{0x3000, 0x4FFF}, {0x9000, 0x9FFF}}, .roms = {{0x6000, {0x12}}}});
        for (const Address address : std::vector<Address>{0x004E, 0x007F, 0x0080, 0x3FFF, 0x4000, 0x4FFF}) {
            hx.fill(address, "5A");
            QCOMPARE(hx.bytes(address), "5A");
        }
        for (const Address address : std::vector<Address>{0x0030, 0x5000, 0x6000, 0x9000, 0xFED1}) {
            const std::string before = hx.bytes(address);
            hx.fill(address, "5A");
            QCOMPARE(hx.bytes(address), before);
        }
        QCOMPARE(hx.bytes(0x5FFF, 3), "FF12FF");
    }

    void romsReplaceOnlyTheirOwnBytes() {
        Hx20Bench hx({.roms = {{0xFFFE, {0x80, 0x00, 0xEE}}, {0x8000, {0x20, 0xFE}}}});
        QCOMPARE(hx.machine().programCounter(), 0x8000);
        QVERIFY(!hx.machine().firmwareIdle());
        QCOMPARE(hx.bytes(0xFFFC, 2), "011B");
    }

    void keyMatrix_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("returns"); // D0-D7, then D8 and D9.
        const auto row = [](const char* keys, const char* lines, const char* returns) {
            QTest::addRow("%s on %s", keys, lines) << keys << lines << returns;
        };
        row("", "FE", "FFFD"); // DIP 1
        row("", "F7", "FFFF"); // DIP 4
        row("", "7F", "FFFD"); // The printer switch
        row("Z", "DF", "FBFF");
        row("Z", "EF", "FFFF");
        row("PF4", "F7", "FFFE");
        row("SHIFT", "DF", "FFFD");
        row("CTRL+MENU", "3F", "DFFD");
        row("1+8+9", "FE", "FCFD"); // The ghost of 0
        row("1+8", "FE", "FDFD");
        row("SHIFT+X", "FE", "FFFD");
    }

    void keyMatrix() {
        QFETCH(QString, keys);
        QFETCH(QString, lines);
        QFETCH(QString, returns);
        Hx20Bench hx;
        hx.hold(keys.toStdString());
        hx.fill(0x20, qPrintable(lines));
        QCOMPARE(hx.bytes(0x22) + hx.bytes(0x28), returns.toStdString());
    }

    void keyInterruptNeedsLineLatchAndAnOrdinaryKey() {
        Hx20Bench hx;
        const auto interrupting = [&hx] { return (hx.machine().peek(0x02) & 0x20) == 0; };
        hx.hold("SHIFT+CTRL");
        QVERIFY(!interrupting());
        hx.hold("PF1");
        QVERIFY(interrupting());
        hx.fill(0x20, "01");
        QVERIFY(!interrupting());
        hx.fill(0x20, "FE");
        hx.fill(0x26, "00");
        QVERIFY(!interrupting());
    }

    void eachControllerHasItsOwnSixthOfTheLcd() {
        Hx20Bench hx;
        hx.call("CLRB | JMP DSPLCN");
        hx.call("LDAB #9 | chip: STAB LATCH | LDAA #$C0+39 | BSR send | LDAA #$40+7*4 | BSR send | INCB |"
                "CMPB #15 | BNE chip | RTS | send: STAA $2A | LDX $2A | LDX $2A | LDX $2A | LDX $2A | RTS");
        DotPicture expected{120, 32, std::vector<Byte>(3840)};
        for (const std::size_t dot : std::vector<std::size_t>{1839, 1879, 1919, 3759, 3799, 3839}) {
            expected.dots[dot] = 1;
        }
        QVERIFY(hx.machine().picture() == Picture(expected));
        QCOMPARE(hx.row(1), std::string(20, ' ')); // They lie where the cursor would.
    }

    void dotsAreReadBackOnTheBusyLine() {
        Hx20Bench hx;
        hx.call("LDX #0 | LDAA #'F' | JMP DSPLCH");
        QCOMPARE(
            hx.call("LDAB #9 | STAB LATCH | LDAA #$63 | BSR send | LDAA #$81 | BSR send | LDAB #1 |"
                    "STAB LATCH | LDX #8 | bit: LDAA $2A | LDAA $28 | ASLA | ROLB | DEX | BNE bit | CLRA |"
                    "RTS | send: STAA $2A | LDX $2A | LDX $2A | LDX $2A | LDX $2A |"
                    "busy: TST $28 | BPL busy | RTS"),
            "00 09 0000");
    }

    void lookingChangesNothing() {
        Hx20Bench hx;
        hx.fill(0x26, "01");
        hx.run(2 * Hx20Bench::second);
        const std::vector<Byte> before = hx.machine().saveState();
        QCOMPARE(hx.bytes(0x4C), "10");
        hx.bytes(0, 0x100);
        hx.machine().displayText();
        QCOMPARE(hx.machine().saveState(), before);
    }

    void textIsReadByTheFontThatRuns() {
        // A CHRGEN that gives each character a bar of its own code.
        const std::vector<Byte> chrgen{0xA7, 0, 0x6F, 1, 0x6F, 2, 0x6F, 3, 0x6F, 4, 0x6F, 5, 0x39};
        Hx20Bench hx({.roms = {{0xFF67, {0x7E, 0x80, 0x00}}, {0x8000, chrgen}}});
        hx.call("LDX #0 | LDAA #' ' | JMP DSPLCH");
        hx.call("LDAB #9 | STAB LATCH | LDAA #$80 | BSR send | LDAB #1 | STAB LATCH | LDAA #'Q' |"
                "send: STAA $2A | LDX $2A | LDX $2A | LDX $2A | LDX $2A | RTS");
        QCOMPARE(hx.row(0).substr(0, 6), "Q?????");
    }

    void aFirmwareWhoseFontNeverComesGivesOnlyQuestionMarks() {
        Hx20Bench hx({.roms = {{0xFF67, {0x20, 0xFE}}}});
        QCOMPARE(hx.row(0), "?????? ??????????   ");
    }

    void clockIsSetWithItsWeekdayAndOutlastsAReset() {
        Hx20Bench hx;
        hx.machine().setClock({2026, 1, 2, 12, 34, 56});
        hx.machine().reset();
        hx.run(Hx20Bench::second * 5 / 2);
        QCOMPARE(hx.bytes(0x40, 10), "58003400120006020126");
        QVERIFY(hx.machine().firmwareIdle());
    }

    void theEuropeanAddressesOfTheLcdRoutinesWork() {
        test::Hx20Bench hx;
        hx.call("JSR $F4ED|LDAA #'E'|LDX #$0100|JSR $F3FB|LDD #$0F09|JSR WRTP26|LDAA #$64|JSR $F4A5|LDAA "
                "#$80|JSR $F4A5|"
                "LDD #$0800|JSR $F4BC|LDAA #$01|JSR $F4A5|RTS");
        QCOMPARE(hx.row(0), "?E" + std::string(18, ' '));
        QCOMPARE(std::get<DotPicture>(hx.machine().picture()).dots.front(), 1);
    }

    void callEnablesInterruptsAndGivesAFreshStack() {
        Hx20Bench hx;
        hx.start("RTS");
        QCOMPARE(hx.machine().nextStep(), NextStep::Instruction);
        QCOMPARE(hx.flags("I"), "");
        QCOMPARE(hx.machine().stackPointer(), 0x04AD);
        QCOMPARE(hx.bytes(0x04AE, 2), "FF25");
    }

    void stateCarriesAHeldKeyAndExpansionRam() {
        const MachineOptions options{.expansionRam = {{0x4000, 0x7FFF}}};
        Hx20Bench hx(options);
        hx.fill(0x7FFF, "77");
        hx.type("1");
        hx.run(100000);
        hx.hold("A");
        hx.run(700);
        Hx20Bench other(options);
        QVERIFY(other.machine().restoreState(hx.machine().saveState()));
        hx.run(Hx20Bench::second);
        other.run(Hx20Bench::second);
        QCOMPARE(other.machine().saveState(), hx.machine().saveState());
        QCOMPARE(other.row(0), "-AAA                ");
        QCOMPARE(other.bytes(0x7FFF), "77");
        QVERIFY(!Hx20Bench().machine().restoreState(hx.machine().saveState()));
    }
};

HEXBENCH_TEST(Hx20Test)

} // namespace hexbench

#include "hx20_test.moc"
