#include "core/base/hex.h"
#include "emulator/chips/mc146818.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {
namespace {

using Rtc = Mc146818;

constexpr Cycles rtcSecond = 614400;
constexpr std::array calendarRegisters{Rtc::Year,  Rtc::Month,   Rtc::Date,   Rtc::Weekday,
                                       Rtc::Hours, Rtc::Minutes, Rtc::Seconds};

/// Year, month, date, weekday, hour, minute and second, as they are stored.
std::string calendarOf(const Rtc& clock, Cycles now) {
    std::vector<Byte> bytes;
    bytes.reserve(calendarRegisters.size());
    for (const Rtc::Register index : calendarRegisters) {
        bytes.push_back(clock.peek(index, now));
    }
    return toHex(bytes, " ");
}

/// Follows the announced events, as a machine does, and serves each interrupt.
int interruptsUntil(Rtc& clock, Cycles end) {
    int count = 0;
    for (Cycles now = clock.nextEvent(); now <= end; now = clock.nextEvent()) {
        clock.catchUp(now);
        if (clock.interrupting()) {
            clock.read(Rtc::ControlC, now);
            ++count;
        }
    }
    return count;
}

std::vector<Byte> stateOf(Rtc& clock) {
    StateArchive archive;
    archive(clock);
    return archive.takeSaved();
}

} // namespace

class Mc146818Test : public QObject {
    Q_OBJECT

private slots:
    void countsOneSecond_data() {
        QTest::addColumn<int>("mode");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        const auto row = [](const char* name, int mode, const char* before, const char* after) {
            QTest::newRow(name) << mode << QByteArray::fromHex(before) << QByteArray(after);
        };
        row("BCD digit", 0x02, "26 01 02 06 12 34 09", "26 01 02 06 12 34 10");
        row("century", 0x02, "99 12 31 07 23 59 59", "00 01 01 01 00 00 00");
        row("leap day", 0x02, "24 02 28 04 23 59 59", "24 02 29 05 00 00 00");
        row("after a leap day", 0x02, "12 02 29 04 23 59 59", "12 03 01 05 00 00 00");
        row("no leap day", 0x02, "10 02 28 01 23 59 59", "10 03 01 02 00 00 00");
        row("short month", 0x02, "26 11 30 02 23 59 59", "26 12 01 03 00 00 00");
        row("long month", 0x02, "26 08 30 01 23 59 59", "26 08 31 02 00 00 00");
        row("binary", 0x06, "1A 09 1E 04 17 3B 3B", "1A 0A 01 05 00 00 00");
        row("noon", 0x00, "26 01 02 06 11 59 59", "26 01 02 06 92 00 00");
        row("one o'clock", 0x00, "26 01 02 06 92 59 59", "26 01 02 06 81 00 00");
        row("binary midnight", 0x04, "1A 01 02 06 8B 3B 3B", "1A 01 03 07 0C 00 00");
        row("summer time begins", 0x03, "26 04 26 01 01 59 59", "26 04 26 01 03 00 00");
        row("not the last Sunday", 0x03, "26 04 19 01 01 59 59", "26 04 19 01 02 00 00");
        row("summer time ends", 0x03, "26 10 25 01 01 59 59", "26 10 25 01 01 00 00");
        row("SET holds", 0x82, "26 01 02 06 12 34 56", "26 01 02 06 12 34 56");
        row("nonsense", 0x02, "FF FF FF FF FF FF FF", "00 01 01 01 00 00 00");
    }

    void countsOneSecond() {
        QFETCH(int, mode);
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, after);
        Rtc clock(rtcSecond);
        clock.write(Rtc::ControlB, lowByte(mode), 0);
        for (std::size_t field = 0; field < calendarRegisters.size(); ++field) {
            clock.write(calendarRegisters[field], lowByte(before[static_cast<qsizetype>(field)]), 0);
        }
        QCOMPARE(calendarOf(clock, rtcSecond), after.toStdString());
    }

    void summerTimeEndsOnlyOnce() {
        Rtc clock(rtcSecond);
        clock.write(Rtc::ControlB, Rtc::hours24 | Rtc::daylightSaving, 0);
        clock.setTime({2026, 10, 25, 1, 59, 59}, 0);
        QCOMPARE(calendarOf(clock, 3601 * rtcSecond), "26 10 25 01 02 00 00");
    }

    void setTimeGivesTheWeekdayAndAWholeSecond() {
        Rtc clock(rtcSecond);
        QCOMPARE(calendarOf(clock, 0), "00 01 01 07 00 00 00");
        clock.setTime({1982, 7, 14, 21, 41, 20}, 750);
        QCOMPARE(calendarOf(clock, 749 + rtcSecond), "82 07 14 04 21 41 20");
        QCOMPARE(calendarOf(clock, 750 + rtcSecond), "82 07 14 04 21 41 21");
        clock.write(Rtc::ControlB, Rtc::binaryMode, 750);
        clock.setTime({2026, 2, 1, 21, 41, 20}, 750);
        QCOMPARE(calendarOf(clock, 750), "1A 02 01 01 89 29 14");
    }

    void updateInProgressLasts2228Microseconds() {
        const Rtc clock(rtcSecond);
        QCOMPARE(clock.peek(Rtc::ControlA, rtcSecond - 1369), 0x20);
        QCOMPARE(clock.peek(Rtc::ControlA, rtcSecond - 1368), 0xA0);
        QCOMPARE(clock.peek(Rtc::ControlA, rtcSecond - 1), 0xA0);
        QCOMPARE(clock.peek(Rtc::ControlA, rtcSecond), 0x20);
    }

    void releasedDividerUpdatesAfterHalfASecond() {
        Rtc clock(rtcSecond);
        clock.write(Rtc::ControlA, 0x70, 0);
        clock.write(Rtc::ControlA, 0x20, 10 * rtcSecond);
        QCOMPARE(clock.peek(Rtc::Seconds, 10 * rtcSecond), 0);
        QCOMPARE(clock.nextEvent(), 10 * rtcSecond + rtcSecond / 2 + 1219);
    }

    void periodicRates() {
        const std::array perSecond{0, 256, 128, 8192, 4096, 2048, 1024, 512, 256, 128, 64, 32, 16, 8, 4, 2};
        for (Byte rate = 0; rate < 16; ++rate) {
            Rtc clock(rtcSecond);
            clock.write(Rtc::ControlA, Rtc::dividerFor32Khz | rate, 0);
            clock.write(Rtc::ControlB, Rtc::periodicInterrupt, 0);
            QCOMPARE(interruptsUntil(clock, rtcSecond), perSecond[rate]);
        }
    }

    void alarmMatchesWithDontCares() {
        const auto alarmsInTwoHours = [](Byte hour, Byte minute, Byte second) {
            Rtc clock(rtcSecond);
            clock.write(Rtc::HoursAlarm, hour, 0);
            clock.write(Rtc::MinutesAlarm, minute, 0);
            clock.write(Rtc::SecondsAlarm, second, 0);
            clock.write(Rtc::ControlB, Rtc::alarmInterrupt | Rtc::hours24, 0);
            return interruptsUntil(clock, 7200 * rtcSecond);
        };
        QCOMPARE(alarmsInTwoHours(0x01, 0x30, 0x15), 1);
        QCOMPARE(alarmsInTwoHours(0xC0, 0x30, 0x15), 2);
        QCOMPARE(alarmsInTwoHours(0xFF, 0xD5, 0x15), 120);
        QCOMPARE(alarmsInTwoHours(0xFF, 0xFF, 0xFF), 7200);
        QCOMPARE(alarmsInTwoHours(0xBF, 0xFF, 0xFF), 0);
    }

    void flagsRiseUnenabledAndOnlyAReadClearsThem() {
        Rtc clock(rtcSecond);
        QCOMPARE(clock.peek(Rtc::ControlC, rtcSecond), 0x10);
        clock.write(Rtc::ControlB, Rtc::updateInterrupt, rtcSecond);
        clock.write(Rtc::ControlC, 0, rtcSecond);
        QCOMPARE(clock.peek(Rtc::ControlC, rtcSecond), 0x90);
        QVERIFY(clock.interrupting());
        QCOMPARE(clock.read(Rtc::ControlC, rtcSecond), 0x90);
        QVERIFY(!clock.interrupting());
        clock.write(Rtc::ControlB, Rtc::setMode | Rtc::updateInterrupt, rtcSecond);
        QCOMPARE(clock.peek(Rtc::ControlB, rtcSecond), Rtc::setMode);
        QCOMPARE(clock.peek(Rtc::ControlD, rtcSecond), Rtc::validRamAndTime);
    }

    void keepsFiftyBytesOfRam() {
        Rtc clock(rtcSecond);
        for (Byte index = 14; index < 64; ++index) {
            clock.write(index, lowByte(~index), 0);
        }
        for (Byte index = 14; index < 64; ++index) {
            QCOMPARE(clock.read(index, rtcSecond), lowByte(~index));
        }
    }

    void catchingUpOftenOrSeldomIsTheSame() {
        std::mt19937 random(146818);
        Rtc often(rtcSecond);
        Rtc seldom(rtcSecond);
        Cycles now = 0;
        for (int round = 0; round < 2000; ++round) {
            for (int part = 0; part < 5; ++part) {
                now += random() % (rtcSecond / 2);
                often.catchUp(now);
                QVERIFY(often.nextEvent() > now);
            }
            const Byte index = lowByte(random() % Rtc::FirstRam);
            const Byte value = lowByte(random());
            often.write(index, value, now);
            seldom.write(index, value, now);
            QCOMPARE(stateOf(often), stateOf(seldom));
        }
    }
};

HEXBENCH_TEST(Mc146818Test)

} // namespace hexbench

#include "mc146818_test.moc"
