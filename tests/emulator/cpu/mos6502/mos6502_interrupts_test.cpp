#include "tests/emulator/cpu/mos6502/rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Mos6502Rig;

class Mos6502InterruptsTest : public QObject {
    Q_OBJECT

    static constexpr Address nmiHandler = 0x4000;
    static constexpr Address resetHandler = 0x5000;
    static constexpr Address irqHandler = 0x6000;

    /// `code` in a sea of NOPs.
    static Mos6502Rig rigWith(const QByteArray& code) {
        Mos6502Rig rig;
        std::fill(rig.ram.begin(), rig.ram.end(), 0xEA);
        rig.load(Mos6502State::nmiVector, "0040 0050 0060");
        rig.load(Mos6502Rig::origin, code);
        return rig;
    }

    /// -1 if no interrupt comes within ten.
    static int instructionsBeforeInterrupt(Mos6502Rig& rig) {
        for (int count = 0; count < 10; ++count) {
            if (rig.cpu.nextStep() == NextStep::Interrupt) {
                return count;
            }
            rig.step();
        }
        return -1;
    }

private slots:
    void irqTiming_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<bool>("disabled");
        QTest::addColumn<int>("lowFrom");
        QTest::addColumn<int>("instructions");
        QTest::newRow("before the last cycle") << "AD0003" << false << 3 << 1;
        QTest::newRow("in the last cycle") << "AD0003" << false << 4 << 2;
        QTest::newRow("masked") << "EA" << true << 1 << -1;
        QTest::newRow("CLI acts late") << "58" << true << 1 << 2;
        QTest::newRow("SEI acts late") << "78" << false << 1 << 1;
        QTest::newRow("CLI SEI lets one in") << "58 78" << true << 1 << 2;
        // The stack is full of $EA, in which I is clear.
        QTest::newRow("PLP acts late") << "28" << true << 1 << 2;
        QTest::newRow("RTI acts at once") << "40" << true << 1 << 1;
        QTest::newRow("taken branch, first cycle") << "D000" << false << 1 << 1;
        QTest::newRow("taken branch, second cycle") << "D000" << false << 2 << 2;
        QTest::newRow("branch over a page, third cycle") << "D0F0" << false << 3 << 1;
        QTest::newRow("JMP, second cycle") << "4C0003" << false << 2 << 1;
    }

    void irqTiming() {
        QFETCH(QString, code);
        QFETCH(bool, disabled);
        QFETCH(int, lowFrom);
        Mos6502Rig rig = rigWith(code.toLatin1());
        rig.cpu.alu.interruptDisable = disabled;
        rig.irqLowFrom = lowFrom;
        QTEST(instructionsBeforeInterrupt(rig), "instructions");
    }

    void irqEntryPushesStatusWithoutB() {
        Mos6502Rig rig = rigWith("F8");
        rig.irqLowFrom = 1;
        rig.step();
        rig.trace.clear();
        rig.step();
        QCOMPARE(rig.trace, "r0201=EA r0201=EA w01FF=02 w01FE=01 w01FD=28 rFFFE=00 rFFFF=60 ");
        QCOMPARE(rig.cpu.pc, irqHandler);
        QCOMPARE(rig.cpu.alu.status(), 0x2C); // D stays set.
    }

    void nmiIgnoresTheMaskAndComesOnce() {
        for (const int cycle : {3, 4}) {
            Mos6502Rig rig = rigWith("AD0003");
            rig.cpu.alu.interruptDisable = true;
            rig.nmiFallsIn = cycle;
            QCOMPARE(instructionsBeforeInterrupt(rig), cycle == 3 ? 1 : 2);
            rig.step();
            QCOMPARE(rig.cpu.pc, nmiHandler);
            QCOMPARE(instructionsBeforeInterrupt(rig), -1);
        }
    }

    void nmiTakesOverBrkUntilItsFourthCycle() {
        for (int cycle = 1; cycle <= 7; ++cycle) {
            Mos6502Rig rig = rigWith("00");
            rig.nmiFallsIn = cycle;
            rig.step();
            QCOMPARE(rig.cpu.pc, cycle <= 4 ? nmiHandler : irqHandler);
            QCOMPARE(rig.ram[0x01FD], 0x30);
            QCOMPARE(instructionsBeforeInterrupt(rig), cycle <= 4 ? -1 : 1);
        }
    }

    void nmiTakesOverIrq() {
        Mos6502Rig rig = rigWith("EA");
        rig.irqLowFrom = 1;
        rig.nmiFallsIn = 5;
        rig.step();
        rig.step();
        QCOMPARE(rig.cpu.pc, nmiHandler);
    }

    void resetReadsWhereAnInterruptWrites() {
        Mos6502Rig rig = rigWith("EA");
        rig.cpu.holdReset();
        QCOMPARE(rig.cpu.nextStep(), NextStep::Wait);
        rig.cpu.releaseReset();
        QCOMPARE(rig.cpu.nextStep(), NextStep::Interrupt);
        rig.step();
        QCOMPARE(rig.trace, "r0200=EA r0200=EA r01FF=EA r01FE=EA r01FD=EA rFFFC=00 rFFFD=50 ");
        QCOMPARE(rig.cpu.pc, resetHandler);
        QCOMPARE(rig.cpu.s, 0xFC);
        QVERIFY(rig.cpu.alu.interruptDisable);
    }
};

HEXBENCH_TEST(Mos6502InterruptsTest)

} // namespace hexbench

#include "mos6502_interrupts_test.moc"
