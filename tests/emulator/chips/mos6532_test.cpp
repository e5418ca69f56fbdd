#include "emulator/chips/mos6532.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class Mos6532Test : public QObject {
    Q_OBJECT

    static constexpr Byte dataA = 0x80;
    static constexpr Byte directionA = 0x81;
    static constexpr Byte dataB = 0x82;
    static constexpr Byte directionB = 0x83;
    static constexpr Byte count = 0xD4;
    static constexpr Byte flags = 0xD5;
    static constexpr Byte edgeControl = 0xE4;
    static constexpr Byte startTimer = 0xF4;
    static constexpr Byte withInterrupt = 0x08;

private slots:
    void timesOutOneCycleAfterTheLastCount() {
        Byte start = startTimer;
        for (const Cycles divider : {1U, 8U, 64U, 1024U}) {
            Mos6532 riot;
            riot.write(start++, 52, 1000);
            const Cycles timeOut = 1000 + 52 * divider + 1;
            QCOMPARE(riot.peek(count, 1001), 51);
            QCOMPARE(riot.peek(count, 1000 + divider), 51);
            QCOMPARE(riot.peek(count, 1001 + divider), 50);
            QCOMPARE(riot.peek(count, timeOut - 1), 0);
            QCOMPARE(riot.peek(flags, timeOut - 1), 0);
            QCOMPARE(riot.peek(count, timeOut), 0xFF);
            QCOMPARE(riot.peek(flags, timeOut), Mos6532::timerFlag);
            QCOMPARE(riot.peek(count, timeOut + 256 + 27), 0xE4);
            QVERIFY(!riot.irq(timeOut));
        }
    }

    void hasTimedOutAtPowerOn() { QCOMPARE(Mos6532().peek(flags, 0), Mos6532::timerFlag); }

    void readingTheCountClearsTheFlagAndRestoresTheDivider() {
        Mos6532 riot;
        riot.write(startTimer + 1 + withInterrupt, 1, 0);
        QVERIFY(!riot.irq(8));
        QCOMPARE(riot.read(count + withInterrupt, 9), 0xFF); // In the cycle of the time-out, it does not.
        QCOMPARE(riot.read(flags, 10), Mos6532::timerFlag);
        QVERIFY(riot.irq(11));
        QCOMPARE(riot.read(count + withInterrupt, 12), 0xFC);
        QVERIFY(!riot.irq(12));
        QCOMPARE(riot.peek(count, 16), 0xFC);
        QCOMPARE(riot.peek(count, 17), 0xFB);
        QVERIFY(riot.irq(17 + 0xFC * 8));
        riot.read(count, 20);
        QVERIFY(!riot.irq(17 + 0xFC * 8));
    }

    void portsReadPinsOrLatches() {
        Mos6532 riot;
        for (const Byte offset : {directionA, directionB}) {
            riot.write(offset, 0x0F, 0);
            riot.write(lowByte(offset - 1), 0x03, 0);
        }
        riot.setInputA(0xEE);
        riot.setInputB(0xEE);
        QCOMPARE(riot.peek(dataA, 0), 0xE2);
        QCOMPARE(riot.peek(dataB, 0), 0xE3);
        QCOMPARE(riot.peek(dataB + 0x78, 0), 0xE3);
    }

    void detectsTheChosenEdge() {
        Mos6532 riot;
        riot.write(startTimer + 3, 0xFF, 0);
        riot.write(edgeControl + 3, 0, 0);
        riot.setInputA(0x7F);
        QVERIFY(!riot.irq(1));
        riot.setInputA(0xFF);
        QVERIFY(riot.irq(1));
        QCOMPARE(riot.peek(flags, 1), Mos6532::edgeFlag);
        QCOMPARE(riot.read(flags, 1), Mos6532::edgeFlag);
        QCOMPARE(riot.read(flags, 2), 0);

        riot.write(edgeControl, 0, 3);
        riot.write(directionA, 0x80, 4); // The chip's own output counts too.
        QCOMPARE(riot.peek(flags, 5), Mos6532::edgeFlag);
        QVERIFY(!riot.irq(5));
    }

    void resetKeepsRamAndCount() {
        Mos6532 riot;
        riot.write(0x7F, 0x42, 0);
        riot.write(directionB, 0xFF, 0);
        riot.write(startTimer + withInterrupt, 100, 0);
        riot.reset();
        QCOMPARE(riot.peek(0x7F, 10), 0x42);
        QCOMPARE(riot.peek(directionB, 10), 0);
        QCOMPARE(riot.peek(count, 10), 90);
        QVERIFY(!riot.irq(200));
    }
};

HEXBENCH_TEST(Mos6532Test)

} // namespace hexbench

#include "mos6532_test.moc"
