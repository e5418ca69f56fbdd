#include "emulator/chips/mos6522.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

class Mos6522Test : public QObject {
    Q_OBJECT

    using Register = Mos6522::Register;
    using Side = Mos6522::Side;

    static void wait(Mos6522& via, Cycles cycles) {
        while (cycles > 0) {
            const Cycles stretch = std::min(cycles, via.cyclesToEvent());
            via.pass(stretch);
            cycles -= stretch;
        }
    }

    /// A digit for each of the next cycles.
    static QString trace(Mos6522& via, int cycles, const std::function<int()>& probe) {
        QString digits;
        for (; cycles > 0; --cycles) {
            via.pass(1);
            digits += QString::number(probe() & 0x0F, 16);
        }
        return digits;
    }

    static Mos6522 withTimer1(Byte acr, Byte count) {
        Mos6522 via;
        via.write(Register::Acr, acr);
        via.write(Register::Ier, Mos6522::anyFlag | Mos6522::timer1Flag);
        via.write(Register::T1CounterLow, count);
        via.write(Register::T1CounterHigh, 0);
        return via;
    }

    static std::vector<Byte> stateOf(Mos6522 via) {
        StateArchive archive;
        via.transferState(archive);
        return archive.takeSaved();
    }

private slots:
    void portAReadsItsPinsAndPortBItsOutputs() {
        Mos6522 via;
        via.write(Register::Ddra, 0x0F);
        via.write(Register::Ddrb, 0x0F);
        via.write(Register::Ora, 0x03);
        via.write(Register::Orb, 0x03);
        via.setInput(Side::A, 0xEE);
        via.setInput(Side::B, 0xEE);
        QCOMPARE(via.read(Register::Ora), 0xE2);
        QCOMPARE(via.read(Register::Orb), 0xE3);
        QCOMPARE(via.pins(Side::B), 0xE2);
    }

    void timer1TakesItsCountPlusTwo() {
        Mos6522 via = withTimer1(0x40, 3);
        QCOMPARE(trace(via, 11, [&] { return via.peek(Register::T1CounterLow); }), "3210f3210f3");
        via = withTimer1(0x40, 3);
        QCOMPARE(trace(via, 6, [&] { return via.irq(); }), "000011");
        QCOMPARE(via.peek(Register::Ifr), 0xC0);
        via.read(Register::T1CounterLow);
        QCOMPARE(trace(via, 4, [&] { return via.irq(); }), "0001");
    }

    void timer1MakesOnePulseOrASquareWave() {
        Mos6522 via = withTimer1(0x80, 2);
        const auto pb7 = [&] { return via.pins(Side::B) >> 7; };
        QCOMPARE(trace(via, 12, pb7), "000111111111");
        via.write(Register::Ifr, Mos6522::timer1Flag);
        wait(via, 100'000);
        QVERIFY(!via.irq());

        via = withTimer1(0xC0, 2);
        QCOMPARE(trace(via, 9, pb7), "000111100");
        via.write(Register::T1LatchLow, 0);
        QCOMPARE(trace(via, 8, pb7), "00110011");
    }

    void timer2InterruptsOnceAndCountsOn() {
        Mos6522 via;
        via.write(Register::T2CounterLow, 2);
        via.write(Register::T2CounterHigh, 0);
        QCOMPARE(trace(via, 5, [&] { return via.peek(Register::Ifr) >> 5; }), "00011");
        QCOMPARE(via.read(Register::T2CounterLow), 0xFE);
        wait(via, 200'000);
        QCOMPARE(via.peek(Register::Ifr), 0);
    }

    void timer2CountsPulsesOnPb6() {
        Mos6522 via;
        via.write(Register::Acr, 0x20);
        via.write(Register::T2CounterLow, 3);
        via.write(Register::T2CounterHigh, 0);
        for (int pulse = 0; pulse < 3; ++pulse) {
            QCOMPARE(via.peek(Register::Ifr), 0);
            via.setInput(Side::B, 0xBF);
            wait(via, 100);
            via.setInput(Side::B, 0xFF);
        }
        QCOMPARE(via.peek(Register::Ifr), Mos6522::timer2Flag);
    }

    void ierSetsAndClearsSingleBits() {
        Mos6522 via;
        via.write(Register::Ier, 0x83);
        via.write(Register::Ier, 0x01);
        QCOMPARE(via.read(Register::Ier), 0x82);
        via.setControl2(Side::A, false);
        QVERIFY(!via.irq());
        via.setControl1(Side::A, false);
        QVERIFY(via.irq());
        via.reset();
        QCOMPARE(via.peek(Register::Ifr), 0);
    }

    void theActiveEdgeLatchesAndOnlyAHandshakeReadClears() {
        Mos6522 via;
        via.write(Register::Acr, 0x01);
        via.write(Register::Pcr, 0x03); // CA1 rising; CA2 falling and independent
        via.setControl1(Side::A, false);
        via.setControl2(Side::A, false);
        QCOMPARE(via.peek(Register::Ifr), Mos6522::ca2Flag);
        via.setInput(Side::A, 0x12);
        via.setControl1(Side::A, true);
        via.setInput(Side::A, 0x34);
        QCOMPARE(via.read(Register::OraNoHandshake), 0x12);
        QCOMPARE(via.read(Register::Ora), 0x12);
        QCOMPARE(via.read(Register::Ora), 0x34);
        QCOMPARE(via.peek(Register::Ifr), Mos6522::ca2Flag);
    }

    void secondLinesShakeHandsOrPulse() {
        Mos6522 via;
        via.write(Register::Pcr, 0x8A); // CB2 handshake, CA2 pulse
        via.read(Register::Ora);
        via.read(Register::Orb);
        QVERIFY(!via.control2(Side::A) && via.control2(Side::B));
        via.write(Register::Orb, 0);
        wait(via, 1);
        QVERIFY(via.control2(Side::A) && !via.control2(Side::B));
        via.setControl1(Side::B, false);
        QVERIFY(via.control2(Side::B));
    }

    void shiftsOutByClockByTimerOrForEver() {
        Mos6522 via;
        const auto lines = [&] { return (via.control2(Side::B) ? 2 : 0) + (via.control1(Side::B) ? 1 : 0); };
        via.write(Register::Acr, 0x18);
        via.write(Register::Sr, 0xB1);
        QCOMPARE(trace(via, 18, lines), "230123230101012333");
        QCOMPARE(via.peek(Register::Ifr), Mos6522::shiftFlag);

        via.write(Register::T2CounterLow, 1);
        via.write(Register::Acr, 0x14);
        QCOMPARE(via.read(Register::Sr), 0xB1);
        wait(via, 47);
        QCOMPARE(via.peek(Register::Ifr), 0);
        wait(via, 1);
        QCOMPARE(via.peek(Register::Ifr), Mos6522::shiftFlag);

        via.write(Register::Acr, 0x10);
        via.write(Register::Sr, 0x80);
        wait(via, 480);
        QCOMPARE(trace(via, 12, lines), "112223330001");
        QCOMPARE(via.peek(Register::Ifr), 0);
    }

    void shiftsInByCb1() {
        Mos6522 via;
        via.write(Register::Acr, 0x0C);
        via.read(Register::Sr);
        for (int bit = 7; bit >= 0; --bit) {
            QCOMPARE(via.peek(Register::Ifr) & Mos6522::shiftFlag, 0);
            via.setControl1(Side::B, false);
            via.setControl2(Side::B, (0x6D >> bit & 1) != 0);
            via.setControl1(Side::B, true);
        }
        QCOMPARE(via.peek(Register::Ifr) & Mos6522::shiftFlag, Mos6522::shiftFlag);
        QCOMPARE(via.read(Register::Sr), 0x6D);
    }

    void skippingAheadIsTheSameAsCountingEachCycle() {
        std::mt19937 random(6522);
        Mos6522 lazy;
        Mos6522 eager;
        for (int round = 0; round < 20'000; ++round) {
            const Register selected = Mos6522::registerAt(lowWord(random()));
            const Byte value = lowByte(random() % 2 == 0 ? random() : 0);
            if (random() % 4 == 0) {
                QCOMPARE(lazy.read(selected), eager.read(selected));
            } else {
                lazy.write(selected, value);
                eager.write(selected, value);
            }
            const Cycles cycles = random() % 200;
            wait(lazy, cycles);
            for (Cycles each = 0; each < cycles; ++each) {
                eager.pass(1);
            }
            QVERIFY(stateOf(lazy) == stateOf(eager));
        }
    }
};

HEXBENCH_TEST(Mos6522Test)

} // namespace hexbench

#include "mos6522_test.moc"
