#include "emulator/peripherals/code39.h"
#include "emulator/peripherals/microprinter.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

/// What the board adds to the two processors.
class Hx20BoardTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = test::Hx20Bench::second;

    /// Works the slave's devices one after another.
    static constexpr std::string_view busyProgram =
        "LDD #$0D01|JSR SOUND|LDX #$1000|JSR PRTDOT|LDAA #9|JSR SNSCOM|LDD #$BD58|JSR RSMST|LDAA #1|JSR "
        "RSONOF|"
        "LDX #$2000|LDD #100|JSR RSOPEN|LDAA #'x'|JSR RSPUT|WAIT: JSR RSGET|TSTB|BNE WAIT|JSR RSCLOS|"
        "LDX #20|JSR SEKMCS|LDAA #$0D|JSR SNSCOM|LDAA #$AA|JSR SNSCOM|STAY: BRA STAY";

    static void startBusyProgram(test::Hx20Bench& hx) {
        hx.apply(PlugInput{PlugIn::Microcassette});
        hx.apply(MicrocassetteInput{Recording{}});
        hx.apply(TerminalTextInput{{'o', 'k'}});
        hx.apply(BarcodeInput{*code39Pattern("A")});
        hx.start(busyProgram);
    }

private slots:
    void cuttingTimeOrRestoringChangesNothingWithTheDevicesAtWork() {
        test::Hx20Bench whole(firmware());
        test::Hx20Bench cut(firmware());
        test::Hx20Bench restored(firmware());
        startBusyProgram(whole);
        startBusyProgram(cut);
        std::mt19937 random(1);
        for (int part = 0; part < 100; ++part) {
            QVERIFY(restored.machine().restoreState(whole.machine().saveState()));
            const Cycles end = whole.machine().now() + second / 12;
            whole.run(second / 12);
            restored.run(second / 12);
            while (cut.machine().now() < end) {
                cut.run(std::min<Cycles>(1 + random() % 400, end - cut.machine().now()));
            }
            QVERIFY2(cut.machine().saveState() == whole.machine().saveState(),
                     qPrintable(QString::number(part)));
            QVERIFY2(restored.machine().saveState() == whole.machine().saveState(),
                     qPrintable(QString::number(part)));
        }
        QCOMPARE(whole.tty(), "x");
        QVERIFY(!whole.paper().empty());
        QVERIFY(whole.parts().slot->microcassette().status(whole.machine().now()).counter >= 19);
        QVERIFY(!whole.machine().powered());
    }

    void devicesFinishWhileTheMasterIsHeld() {
        test::Hx20Bench hx(firmware());
        hx.fill(0x2000, "3F");
        QVERIFY(hx.call("LDX #$2000|JSR PRTDOT|RTS") != "no return");
        QVERIFY(hx.paper().empty());
        for (int step = 0; step < 300 && hx.machine().devicesBusy(); ++step) {
            hx.apply(HoldInput{second / 100});
        }
        QVERIFY(!hx.machine().devicesBusy());
        QCOMPARE(hx.paper().at(0).substr(0, 8), "######..");
        QCOMPARE(hx.machine().programCounter(), 0xFF25);
    }

    void ramOutlastsThePowerSwitchAndTheMachineItself() {
        test::Hx20Bench hx(firmware());
        hx.fill(0x3000, "C0FFEE");
        hx.hold("POWER", false);
        hx.run(2 * second);
        QVERIFY(!hx.machine().powered());
        QCOMPARE(hx.row(0), std::string(20, ' '));
        MachineOptions nextLife = firmware();
        nextLife.keptMemory = hx.machine().keptMemory();
        hx.hold("POWER", true);
        hx.boot();
        QVERIFY(hx.machine().firmwareIdle());
        QCOMPARE(hx.bytes(0x3000, 3), "C0FFEE");
        QCOMPARE(test::Hx20Bench(nextLife).bytes(0x3000, 3), "C0FFEE");
    }

    void anyAccessSwitchesTheBankAndAResetSwitchesBack() {
        MachineOptions options = firmware();
        options.expansionUnit = std::vector<Byte>{0x12, 0x34};
        options.optionRom = {0x56};
        test::Hx20Bench hx(options);
        const std::string builtIn = hx.bytes(0x8000, 2);
        hx.fill(0x5FFF, "7788");
        QCOMPARE(hx.bytes(0x5FFF, 2), "7756");
        QCOMPARE(hx.call("LDAA $30|LDD $8000|STAA $33|LDX $8000|STAA $30|RTS"), "12 34 " + builtIn);
        QCOMPARE(hx.bytes(0x32) + hx.bytes(0x8000, 3), "FF1234FF");
        hx.machine().reset();
        QCOMPARE(hx.bytes(0x8000, 2), builtIn);
    }

    void dipSwitchesLieInTheKeyMatrix() {
        test::Hx20Bench hx(firmware());
        hx.hold("DIP4");
        hx.hold("DIP1+PRINTER", false);
        QVERIFY(hx.call("JSR KEYSCN|RTS") != "no return");
        QCOMPARE(hx.bytes(0x014E), "0E");
    }
};

HEXBENCH_TEST(Hx20BoardTest)

} // namespace hexbench

#include "hx20_board_test.moc"
