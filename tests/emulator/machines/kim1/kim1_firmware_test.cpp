#include "tests/emulator/machines/kim1/kim1_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Kim1Bench;
using test::kim1Tape;

class Kim1FirmwareTest : public QObject {
    Q_OBJECT

private slots:
    void keypadEntersRunsAndStops() {
        Kim1Bench kim;
        QCOMPARE(kim.display(), "000000");
        kim.press("17FB{DA}1C{AD}02FF{DA}A9+5A+4C+01+03");
        QCOMPARE(kim.display(), "030303");
        kim.press("{AD}02FF{GO}");
        QCOMPARE(kim.display(), "      ");
        kim.press("{ST}00F3");
        QCOMPARE(kim.display(), "00F35A");
        kim.press("{PC}");
        QCOMPARE(kim.display(), "03014C");
    }

    /// The cycles are those of the original, from which games take their pace.
    void subroutinesKeepTheirContracts_data() {
        QTest::addColumn<QByteArray>("routine");
        QTest::addColumn<QByteArray>("held");
        QTest::addColumn<QByteArray>("registers");
        QTest::addColumn<int>("cycles");
        const auto add = [](const char* routine, const char* held, const char* registers, int cycles) {
            QTest::addRow("%s %s", routine, held)
                << QByteArray(routine) << QByteArray(held) << QByteArray(registers) << cycles;
        };
        add("SCAND", "", "000707", 4241);
        add("SCANDS", "3 8", "280707", 4231);
        add("DARK", "", "000707", 85);
        add("KEYIN", "0", "400707", 81);
        add("AK", "PC", "010707", 72);
        add("CONVD", "", "ED0D77", 672);
        add("LIGHT", "", "050D42", 663);
        add("GETKEY", "", "152707", 156);
        add("GETKEY", "0", "000000", 86);
        add("GETKEY", "D", "0D0006", 198);
        add("GETKEY", "PC", "140006", 256);
        add("INIT1", "", "050777", 28);
        add("GETCH", "", "010877", 20);
    }

    void subroutinesKeepTheirContracts() {
        QFETCH(QByteArray, routine);
        QFETCH(QByteArray, held);
        Kim1Bench kim;
        kim.call(Kim1Bench::symbol(routine), 0x05, 0x0B, 0x77);
        kim.load(Kim1Bench::symbol("TEMP"), "42");
        kim.hold(held);
        QTEST(static_cast<int>(kim.finish()), "cycles");
        QTEST(kim.registers(), "registers");
    }

    void getkeyCountsInDecimalInDecimalMode() {
        Kim1Bench kim;
        kim.call(Kim1Bench::symbol("GETKEY"), 0, 0, 0, 0x2C);
        kim.hold("E");
        kim.finish();
        QCOMPARE(kim.registers(), "140000");
    }

    void terminalWorksAtEverySpeed_data() {
        QTest::addColumn<unsigned>("baud");
        for (const unsigned baud : {110U, 300U, 1200U, 2400U, 4800U, 9600U}) {
            QTest::addRow("%u", baud) << baud;
        }
    }

    void terminalWorksAtEverySpeed() {
        QFETCH(unsigned, baud);
        Kim1Bench kim({}, baud);
        QCOMPARE(kim.printed(), "\r\nKIM\r\n0000 00 ");
        QCOMPARE(kim.type("2FF A5.z\n\r\x7F"),
                 "\r\n02FF 00 \r\n0300 00 \r\n02FF A5 \r\n0300 00 \r\nKIM\r\n0300 00 ");
    }

    void jumperMovesTheMonitorToTheKeypad() {
        Kim1Bench kim({}, 9600);
        kim.type("1FE7 ");
        kim.apply(KeyInput{kim->description().keyNamed("TTY").value(), false});
        kim.wait(50'000);
        QCOMPARE(kim.display(), "1FE7BF");
    }

    void paperTapeGoesOutAndIn() {
        const QByteArray bytes = QByteArray("0123456789ABCDEF").repeated(6);
        Kim1Bench punch({}, 9600);
        punch.load(0x02F0, bytes);
        punch.type("17F7 09.03.02F0 ");
        const QByteArray tape = punch.type("Q");
        QVERIFY(tape.startsWith("\r\n;1802F00123") && tape.endsWith("\r\n;0000020002"));

        Kim1Bench reader({}, 9600);
        QCOMPARE(reader.type("L" + tape), "\x13 KIM\r\n\r\nKIM\r\n0002 00 ");
        QCOMPARE(reader.memory(0x02F0, 48), bytes);
        QVERIFY(reader.type("L;010200AA00AE").startsWith("\x13 ERR"));
        QVERIFY(reader.type("L;010200AA01AD").startsWith("\x13 ERR"));
    }

    void paperTapeMayRunThroughTheStack() {
        Kim1Bench kim({}, 9600);
        QVERIFY(kim.type("L;0A01F6112200000000000000000134;010200AA00AD;0000020002").startsWith("\x13 KIM"));
        QCOMPARE(kim.memory(0x01F6, 2), "1122");
        QCOMPARE(kim.memory(0x0200, 1), "AA");
    }

    void loadsCassettes_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<int>("id");
        QTest::addColumn<int>("openAddress");
        QTest::addColumn<int>("loadedAt");
        const QByteArray good = "*110002A90160/0C01";
        QTest::newRow("by number") << good << 0x11 << 0x0000 << 0x0200;
        QTest::newRow("any") << good << 0x00 << 0x0000 << 0x0200;
        QTest::newRow("moved") << good << 0xFF << 0x0000 << 0x0340;
        QTest::newRow("second record")
            << good + QByteArray(20, '\x16') + "*120003A90160/0D01" << 0x12 << 0x0000 << 0x0300;
        QTest::newRow("wrong sum") << QByteArray("*110002A90160/0C02") << 0x11 << 0xFFFF << 0x0200;
        QTest::newRow("not hex") << QByteArray("*110002A90160z") << 0x11 << 0xFFFF << 0x0200;
    }

    void loadsCassettes() {
        QFETCH(QByteArray, text);
        QFETCH(int, id);
        QFETCH(int, loadedAt);
        Kim1Bench kim;
        kim.load(Kim1Bench::symbol("SAL"), "4003");
        QTEST(int{kim.play(kim1Tape(text), lowByte(id))}, "openAddress");
        QCOMPARE(kim.memory(lowWord(loadedAt), 3), "A90160");
        QCOMPARE(makeWord(kim->peek(0x17EE), kim->peek(0x17ED)), loadedAt + 3);
    }

    void recordsWhatTheFormatSays() {
        Kim1Bench kim;
        kim.load(0x0200, "A90160");
        const Recording tape = kim.record(0x0200, 0x0203, 0x11);
        QCOMPARE(kim.display(), "000000");
        const auto tones = [](const std::vector<TapeTime>& crossings, std::size_t first) {
            QByteArray text;
            for (std::size_t index = first; index + 1 < crossings.size(); ++index) {
                text += isLowTone(crossings[index + 1] - crossings[index]) ? 'l' : 'h';
            }
            return text;
        };
        QVERIFY(tones(tape.crossings, 0)
                    .contains(tones(kim1Tape("*110002A90160/0C01", 100).crossings, 0).chopped(1)));
    }

    void recordsUpToTheEndAddress_data() {
        QTest::addColumn<int>("length");
        for (const int length : {-1, 0, 255, 256, 257}) {
            QTest::addRow("%d", length) << length;
        }
    }

    void recordsUpToTheEndAddress() {
        QFETCH(int, length);
        Kim1Bench writer;
        Kim1Bench reader;
        writer.load(0x0280, QByteArray("5A").repeated(258));
        QCOMPARE(reader.play(writer.record(0x0280, lowWord(0x0280 + length), 1), 1), 0x0000);
        QCOMPARE(reader.memory(0x0280, 258),
                 QByteArray("5A").repeated(length).leftJustified(qsizetype{2} * 258, '0'));
    }

    void verifiesATapeWithCodeAtVeb() {
        for (const char* bytes : {"A90160", "A90260"}) {
            Kim1Bench kim;
            kim.load(0x0200, bytes);
            kim.load(Kim1Bench::symbol("VEB"), "CD0000 D003 4C0F19 4C2919");
            QCOMPARE(kim.play(kim1Tape("*110002A90160/0C01"), 0x11, "SYNC"),
                     bytes[3] == '1' ? 0x0000 : 0xFFFF);
            QCOMPARE(kim.memory(0x0200, 3), bytes);
        }
    }
};

HEXBENCH_TEST(Kim1FirmwareTest)

} // namespace hexbench

#include "kim1_firmware_test.moc"
