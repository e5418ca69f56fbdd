#include "tests/emulator/cpu/hd6301/chip_rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench::test {

class Hd6301SciTest : public QObject {
    Q_OBJECT

    using Frames = std::vector<hd6301::SerialFrame>;
    static constexpr Byte rdrf = hd6301::trcsr::rdrf;
    static constexpr Byte orfe = hd6301::trcsr::orfe;
    static constexpr Byte re = hd6301::trcsr::re;
    static constexpr Byte te = hd6301::trcsr::te;
    static constexpr Byte wu = hd6301::trcsr::wu;

    /// A sleeping chip whose SCI has been set up at time 0.
    struct Rig : Hd6301Rig {
        explicit Rig(Byte control, int speed = 0) : Hd6301Rig("1A") {
            cpu.poke(onChip::rmcr, lowByte(0x04 | speed));
            cpu.poke(onChip::trcsr, control);
        }

        void send(Byte value) {
            load(onChip::trcsr);
            cpu.poke(onChip::tdr, value);
        }
        int flags(int which = rdrf | orfe) const { return cpu.peek(onChip::trcsr) & which; }
    };

private slots:
    void bytesFollowThePreambleBackToBack_data() {
        QTest::addColumn<int>("speed");
        QTest::addColumn<Word>("bitTime");
        QTest::newRow("E/16") << 0 << Word{16};
        QTest::newRow("E/128") << 1 << Word{128};
        QTest::newRow("E/1024") << 2 << Word{1024};
        QTest::newRow("E/4096") << 3 << Word{4096};
    }
    void bytesFollowThePreambleBackToBack() {
        QFETCH(int, speed);
        QFETCH(Word, bitTime);
        const Cycles bit = bitTime;
        Rig rig(te, speed);
        rig.send(0x41);
        rig.runTo(11 * bit - 1);
        QVERIFY(!rig.flags(hd6301::trcsr::tdre));
        rig.runTo(11 * bit);
        QVERIFY(rig.flags(hd6301::trcsr::tdre));
        rig.send(0x42);
        rig.runTo(40 * bit);
        rig.send(0x43);
        rig.runTo(60 * bit);
        QCOMPARE(rig.sent,
                 (Frames{{11 * bit, bitTime, 0x41}, {21 * bit, bitTime, 0x42}, {41 * bit, bitTime, 0x43}}));
    }

    void nothingIsSentWithoutAStatusReadOrWithoutTe() {
        Rig unread(te);
        unread.cpu.poke(onChip::tdr, 0x41);
        unread.runTo(1000);
        QVERIFY(unread.sent.empty());
        Rig off(0);
        off.send(0x41);
        off.runTo(1000);
        QVERIFY(off.sent.empty());
    }

    void transmitterLeavesP24AnOutput() {
        Rig rig(te);
        QCOMPARE(rig.cpu.portDrive(hd6301::Port::P2), (hd6301::PortDrive{0x10, 0x10}));
        rig.cpu.poke(onChip::trcsr, 0);
        QCOMPARE(rig.cpu.portDrive(hd6301::Port::P2), (hd6301::PortDrive{0x10, 0x00}));
    }

    void byteArrivesInTheMiddleOfItsStopBit() {
        Rig rig(re);
        rig.cpu.receive({100, 16, 0xA5});
        rig.runTo(100);
        QCOMPARE(rig.cpu.peek(onChip::port2) & 0x08, 0);
        rig.runTo(251);
        QCOMPARE(rig.flags(), 0);
        rig.runTo(252);
        QCOMPARE(rig.load(onChip::rdr), 0xA5);
        QCOMPARE(rig.flags(), rdrf);
        rig.load(onChip::trcsr);
        rig.load(onChip::rdr);
        QCOMPARE(rig.flags(), 0);
    }

    void overrunKeepsTheFirstByte() {
        Rig rig(re);
        rig.cpu.receive({100, 16, 0x11});
        rig.cpu.receive({260, 16, 0x22});
        rig.runTo(500);
        QCOMPARE(rig.flags(), rdrf | orfe);
        rig.load(onChip::trcsr);
        QCOMPARE(rig.load(onChip::rdr), 0x11);
        QCOMPARE(rig.flags(), 0);
    }

    void otherRatesAreMisread() {
        Rig slowSender(re);
        slowSender.cpu.receive({100, 128, 0x00});
        slowSender.runTo(300);
        QCOMPARE(slowSender.flags(), orfe);
        Rig fastSender(re, 1);
        fastSender.cpu.receive({100, 16, 0x00});
        fastSender.runTo(2000);
        QCOMPARE(fastSender.load(onChip::rdr), 0xFF);
    }

    void receiverThatIsOffHearsNothing() {
        Rig rig(0);
        rig.cpu.receive({100, 16, 0x11});
        rig.runTo(300);
        rig.cpu.poke(onChip::trcsr, re);
        rig.runTo(1000);
        QCOMPARE(rig.flags(), 0);
    }

    void wakeUpIgnoresTheRestOfAMessage() {
        Rig rig(re | wu);
        QVERIFY(!rig.flags(wu));
        rig.cpu.poke(onChip::trcsr, re | wu);
        for (const Cycles start : {20U, 180U, 340U, 600U}) {
            rig.cpu.receive({start, 16, start == 600 ? Byte{0x42} : Byte{0xFF}});
        }
        rig.runTo(500);
        QCOMPARE(rig.flags(wu | rdrf | orfe), wu);
        rig.runTo(800);
        QCOMPARE(rig.flags(wu | rdrf | orfe), rdrf);
        QCOMPARE(rig.load(onChip::rdr), 0x42);
    }

    /// One chip polls TDRE and sends 1, 2, 3...; the other sleeps and stores them from its interrupt.
    void twoChipsTalk() {
        SingleChipHd6301Rig sender("8602 9711 5F 5C 7B2011 27FB D713 C120 26F4 1A");
        SingleChipHd6301Rig receiver("CE0080 DFC0 8618 9711 0E 1A 20FD");
        receiver.put(receiver.handlerOf(hd6301::Vector::Sci), "DEC0 DC11 E700 08 DFC0 3B");
        sender.peer = &receiver.cpu;
        for (Cycles until = 500; until <= 6000; until += 500) {
            sender.runTo(until);
            receiver.runTo(until);
        }
        for (Byte count = 1; count <= 0x20; ++count) {
            QCOMPARE(receiver.cpu.peek(0x7F + count), count);
        }
    }
};

HEXBENCH_TEST(Hd6301SciTest)

} // namespace hexbench::test

#include "hd6301_sci_test.moc"
