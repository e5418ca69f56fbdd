#include "tests/emulator/cpu/hd6301/chip_rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench::test {

class Hd6301TimerTest : public QObject {
    Q_OBJECT

    static bool has(const Hd6301Rig& rig, Byte flag) { return (rig.cpu.peek(onChip::tcsr) & flag) != 0; }

    static void storeWord(Hd6301Rig& rig, Byte address, Word value) {
        rig.cpu.writeRegister(hd6301::Register::X, value);
        rig.execute("DF" + QByteArray(1, static_cast<char>(address)).toHex());
    }

private slots:
    void wordReadOfTheCounterIsConsistent() {
        Hd6301Rig rig("1A");
        rig.runTo(0x01FE);
        rig.execute("DC09");
        QCOMPARE(rig.cpu.registers().d(), 0x01FF);
    }

    /// Figure 21.
    void counterTakesAWordButAByteOnlyPresetsIt() {
        Hd6301Rig rig("CE5AF3 DF09 9709");
        rig.step(2);
        QCOMPARE(rig.peekWord(onChip::frc), 0x5AF4);
        rig.step();
        QCOMPARE(rig.peekWord(onChip::frc), 0xFFF9);
    }

    void overflowFlagClearsOnlyInSequence() {
        Hd6301Rig rig;
        rig.load(onChip::tcsr);
        rig.runTo(0xFFFF);
        QVERIFY(!has(rig, hd6301::tcsr::tof));
        rig.runTo(0x10000);
        rig.cpu.poke(onChip::tcsr, 0);
        rig.load(onChip::frc);
        QVERIFY(has(rig, hd6301::tcsr::tof));
        rig.load(onChip::tcsr);
        rig.load(onChip::frc + 1);
        QVERIFY(has(rig, hd6301::tcsr::tof));
        rig.load(onChip::frc);
        QVERIFY(!has(rig, hd6301::tcsr::tof));
        rig.runTo(0x20000);
        QVERIFY(has(rig, hd6301::tcsr::tof));
    }

    void compareFlagClearsOnlyInSequence() {
        Hd6301Rig rig;
        storeWord(rig, onChip::ocr, 1000);
        rig.runTo(1000);
        QVERIFY(!has(rig, hd6301::tcsr::ocf));
        rig.runTo(1001);
        storeWord(rig, onChip::ocr, 2000);
        QVERIFY(has(rig, hd6301::tcsr::ocf));
        rig.load(onChip::tcsr);
        storeWord(rig, onChip::ocr, 2000);
        QVERIFY(!has(rig, hd6301::tcsr::ocf));
    }

    void halfWrittenCompareValueDoesNotMatch() {
        Hd6301Rig rig;
        storeWord(rig, onChip::ocr, 0xFF02);
        rig.runTo(0x0100);
        storeWord(rig, onChip::ocr, 0x0180); // For the cycle in which the counter is $0102, so is OCR.
        rig.runTo(0x0180);
        QVERIFY(!has(rig, hd6301::tcsr::ocf));
        rig.runTo(0x0181);
        QVERIFY(has(rig, hd6301::tcsr::ocf));
    }

    void matchPutsTheOutputLevelOnP21AtItsOwnTime() {
        Hd6301Rig rig("3D 20FD"); // Matches fall inside a MUL.
        rig.cpu.poke(onChip::ddr2, 0x02);
        rig.cpu.poke(onChip::ocr, 0);
        rig.cpu.poke(onChip::ocr + 1, 102);
        rig.cpu.poke(onChip::tcsr, hd6301::tcsr::olvl);
        rig.runTo(200);
        rig.cpu.poke(onChip::tcsr, 0);
        rig.runTo(70'000);
        constexpr auto port = hd6301::Port::P2;
        QCOMPARE(rig.changes, (decltype(rig.changes){
                                  {port, {2, 0}, 0}, {port, {2, 2}, 103}, {port, {2, 0}, 0x10000 + 103}}));
    }

    void captureTakesTheChosenEdge() {
        Hd6301Rig rig("1A");
        rig.runTo(500);
        rig.cpu.setCaptureInput(false, 300);
        rig.cpu.setCaptureInput(false, 350);
        rig.cpu.setCaptureInput(true, 400);
        QCOMPARE(rig.peekWord(onChip::icr), 300);
        rig.cpu.poke(onChip::tcsr, hd6301::tcsr::iedg);
        rig.cpu.setCaptureInput(false, 410);
        rig.cpu.setCaptureInput(true, 420);
        rig.cpu.poke(onChip::ddr2, 0x01); // An output captures nothing.
        rig.cpu.setCaptureInput(false, 430);
        rig.cpu.setCaptureInput(true, 440);
        QCOMPARE(rig.peekWord(onChip::icr), 420);

        rig.load(onChip::icr);
        QVERIFY(has(rig, hd6301::tcsr::icf));
        rig.load(onChip::tcsr);
        rig.load(onChip::icr);
        QVERIFY(!has(rig, hd6301::tcsr::icf));
    }

    void flagShowsInTheMiddleOfAnInstruction() {
        Hd6301Rig rig("1A");
        rig.runTo(0xFFFE);
        rig.execute("B60008");
        QCOMPARE(rig.cpu.registers().a, hd6301::tcsr::tof | hd6301::tcsr::ocf);
    }
};

HEXBENCH_TEST(Hd6301TimerTest)

} // namespace hexbench::test

#include "hd6301_timer_test.moc"
