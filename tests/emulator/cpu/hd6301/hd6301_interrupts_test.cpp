#include "tests/emulator/cpu/hd6301/chip_rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench::test {

class Hd6301InterruptsTest : public QObject {
    Q_OBJECT

    using Vector = hd6301::Vector;

    static Address stackedPc(const Hd6301Rig& rig) { return rig.peekWord(0x00FE); }

    template <typename Rig>
    static bool trapsAt(Address address) {
        Rig rig;
        rig.cpu.poke(address, 0x01);
        rig.cpu.writeRegister(hd6301::Register::Pc, address);
        rig.step();
        return rig.cpu.pc() == Rig::handlerOf(Vector::Trap);
    }

private slots:
    void entryIsAStepOfItsOwn() {
        Hd6301Rig rig("0E");
        rig.step(3);
        rig.cpu.setIrq1(true);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Interrupt);
        rig.step();
        QCOMPARE(rig.cpu.pc(), rig.handlerOf(Vector::Irq1));
        QCOMPARE(rig.cpu.now(), 3U + 12);
        QCOMPARE(stackedPc(rig), 0xF003);
        QCOMPARE(rig.cpu.peek(0x00F9), 0xC0);
        QCOMPARE(rig.cpu.registers().ccr, 0xD0);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Instruction);
    }

    void irq1IsALevel() {
        Hd6301Rig rig("0E");
        rig.put(rig.handlerOf(Vector::Irq1), "3B");
        rig.step(3);
        rig.cpu.setIrq1(true);
        rig.step(2);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Interrupt);
        rig.cpu.setIrq1(false);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Instruction);
    }

    void nmiIgnoresTheMaskAndComesOnce() {
        Hd6301Rig rig;
        rig.step();
        rig.cpu.triggerNmi();
        rig.step(3);
        QCOMPARE(rig.cpu.pc(), rig.handlerOf(Vector::Nmi) + 2);
    }

    void maskClearsLate_data() {
        QTest::addColumn<QByteArray>("program");
        QTest::addColumn<int>("resumeAt");
        QTest::newRow("CLI, two short instructions") << QByteArray("0E 01 01 01") << 0xF003;
        QTest::newRow("CLI, one long instruction") << QByteArray("0E 8600 01") << 0xF003;
        QTest::newRow("TAP") << QByteArray("4F 06 01 01 01") << 0xF004;
        QTest::newRow("CLI NOP SEI lets none in") << QByteArray("0E 01 0F 01 0E 01 01 01") << 0xF007;
    }
    void maskClearsLate() {
        QFETCH(QByteArray, program);
        QFETCH(int, resumeAt);
        Hd6301Rig rig(program.constData());
        rig.cpu.setIrq1(true);
        rig.runTo(40);
        QCOMPARE(stackedPc(rig), resumeAt);
    }

    void nmiWaitsForTheInstructionAfterSei() {
        Hd6301Rig rig("0F");
        rig.step();
        rig.cpu.triggerNmi();
        rig.step(2);
        QCOMPARE(stackedPc(rig), 0xF002);
    }

    void priorities() {
        Hd6301Rig rig("1A");
        rig.runTo(0x10010);
        rig.cpu.setCaptureInput(false, rig.cpu.now());
        rig.cpu.poke(onChip::tcsr, 0x1C);
        rig.cpu.poke(onChip::trcsr, hd6301::trcsr::tie);
        rig.cpu.setIrq1(true);
        rig.cpu.triggerNmi();
        const auto taken = [&rig](const char* program) {
            rig.put(rig.origin, program);
            rig.cpu.writeRegister(hd6301::Register::Ccr, 0);
            rig.cpu.writeRegister(hd6301::Register::Pc, rig.origin);
            rig.step(2);
            return static_cast<Vector>(makeWord(0xFF, lowByte(rig.cpu.pc())));
        };
        QCOMPARE(taken("01 00"), Vector::Trap);
        QCOMPARE(taken("01 01"), Vector::Nmi);
        QCOMPARE(taken("01 01"), Vector::Irq1);
        rig.cpu.setIrq1(false);
        QCOMPARE(taken("01 01"), Vector::InputCapture);
        rig.cpu.poke(onChip::tcsr, 0x0C);
        QCOMPARE(taken("01 01"), Vector::OutputCompare);
        rig.cpu.poke(onChip::tcsr, 0x04);
        QCOMPARE(taken("01 01"), Vector::TimerOverflow);
        rig.cpu.poke(onChip::tcsr, 0x00);
        QCOMPARE(taken("01 01"), Vector::Sci);
    }

    void codeInUnusableMemoryTraps() {
        QVERIFY(trapsAt<Hd6301Rig>(0x0004));
        QVERIFY(trapsAt<Hd6301Rig>(0x001F));
        for (const Address address : std::array<Address, 4>{0x0020, 0x007F, 0x0100, 0xEFFF}) {
            QVERIFY(!trapsAt<Hd6301Rig>(address));
            QVERIFY(trapsAt<SingleChipHd6301Rig>(address));
        }
        for (const Address address : std::array<Address, 3>{0x0080, 0x00FF, 0xF000}) {
            QVERIFY(!trapsAt<SingleChipHd6301Rig>(address));
        }
    }

    void sleepSkipsToTheEarliestOfLimitAndEvents() {
        Hd6301Rig rig("0E 1A");
        rig.eventTime = 70'000;
        rig.event = [&rig] { rig.cpu.setIrq1(true); };
        rig.step(2);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Wait);
        rig.cpu.step(500);
        QCOMPARE(rig.cpu.now(), 500U);
        rig.step();
        QCOMPARE(rig.cpu.now(), 0x10000U); // The timer's flags, which are not enabled, do not wake it.
        rig.step();
        QCOMPARE(rig.cpu.now(), 70'000U);
        rig.step(2);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Interrupt);
        rig.step();
        QCOMPARE(rig.cpu.now(), 70'000U + 2 + 12);
        QCOMPARE(stackedPc(rig), 0xF002);
    }

    void maskedRequestEndsSleepWithoutAnInterrupt() {
        Hd6301Rig rig("1A");
        rig.runTo(100);
        rig.cpu.setIrq1(true);
        rig.runTo(103);
        QCOMPARE(rig.cpu.pc(), 0xF002);
        QCOMPARE(rig.cpu.registers().sp, 0x00FF);
    }

    void waitStacksOnlyOnce() {
        Hd6301Rig rig("0E 3E");
        rig.runTo(100);
        rig.cpu.setIrq1(true);
        rig.step();
        QCOMPARE(rig.cpu.pc(), rig.handlerOf(Vector::Irq1));
        QCOMPARE(rig.cpu.now(), 103U);
        QCOMPARE(rig.cpu.registers().sp, 0x00F8);
        QCOMPARE(stackedPc(rig), 0xF002);
    }

    void maskedWaitEndsOnlyWithNmi() {
        Hd6301Rig rig("3E");
        rig.cpu.setIrq1(true);
        rig.runTo(100);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Wait);
        rig.cpu.triggerNmi();
        rig.step();
        QCOMPARE(rig.cpu.pc(), rig.handlerOf(Vector::Nmi));
    }

    void callEndsAWaitAndRunsItsFirstInstruction() {
        Hd6301Rig rig("0E 1A");
        rig.put(0x2000, "39");
        rig.runTo(100);
        rig.cpu.setIrq1(true);
        rig.cpu.call(0x2000, 0x1234);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Instruction);
        rig.step();
        QCOMPARE(rig.cpu.pc(), 0x1234);
        QCOMPARE(rig.cpu.nextStep(), NextStep::Interrupt);
    }

    /// The program sleeps. Each timer interrupt sets the next and sends a byte, which comes back to the
    /// receiver.
    void cuttingTimeAndRestoringChangeNothing() {
        const auto stateAfterRunsOf = [](Cycles length, bool restore) {
            Hd6301Rig rig("860A 9711 8608 9708 0E 1A 20FD");
            rig.put(rig.handlerOf(Vector::OutputCompare), "7EF100");
            rig.put(0xF100, "9608 DC0B C30123 DD0B 9611 D713 9612 9B80 9780 3B");
            rig.peer = &rig.cpu;
            constexpr Cycles end = 150'000;
            while (rig.cpu.now() < end) {
                rig.runTo(std::min(end, rig.cpu.now() + length));
                if (restore) {
                    const std::vector<Byte> saved = rig.state();
                    rig.runTo(rig.cpu.now() + 400);
                    StateArchive archive(saved);
                    rig.cpu.transferState(archive);
                }
            }
            return rig.sent.size() > 250 ? rig.state() : std::vector<Byte>{};
        };
        const std::vector<Byte> whole = stateAfterRunsOf(1'000'000, false);
        QVERIFY(!whole.empty());
        QCOMPARE(stateAfterRunsOf(1, false), whole);
        QCOMPARE(stateAfterRunsOf(37, true), whole);
    }
};

HEXBENCH_TEST(Hd6301InterruptsTest)

} // namespace hexbench::test

#include "hd6301_interrupts_test.moc"
