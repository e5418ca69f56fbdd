#include "tests/emulator/machines/kim1/kim1_bench.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

#include <random>

namespace hexbench {

using test::Kim1Bench;

/// Runs our firmware beside MOS Technology's, on the same hardware.
class Kim1OriginalTest : public QObject {
    Q_OBJECT

    /// What a program may rely on: all but the stack and the scratch bytes $FC-$FE, SAVX and TIMH.
    static QByteArray outcome(const Kim1Bench& kim) {
        return QByteArrayList{kim.memory(0x0000, 0xFC),
                              kim.memory(0x00FF, 1),
                              kim.memory(0x0200, 0x200),
                              kim.memory(0x1780, 0x69),
                              kim.memory(0x17EC, 8),
                              kim.memory(0x17F5, 11),
                              kim.printed()}
            .join(' ');
    }

    static int callRoutine(Kim1Bench& kim) {
        QFETCH(QByteArray, routine);
        QFETCH(QByteArray, held);
        QFETCH(int, a);
        kim.load(0x00F6, "11F034123402C1C2C3C4");
        kim.load(0x0234, "56");
        kim.load(0x17E7, "F011A1A2A3A4FF02A7A8A9");
        kim.load(0x17F5, "1002");
        kim.call(Kim1Bench::symbol(routine), lowByte(a), routine == "ONEKEY" ? 3 : 0x0B, 2);
        kim.hold(held);
        kim.load(0x1744, "00");
        if (routine.startsWith("GET") && routine != "GETKEY") {
            kim.apply(TerminalTextInput{{'A', '7'}});
        } else if (routine.startsWith("RD")) {
            kim.load(0x1746, "FF");
            kim.apply(TapeInput{test::kim1Tape("A7", 0)});
            kim.apply(DeckModeInput{DeckMode::Playing});
        } else if (const Address entry = Kim1Bench::symbol(routine);
                   entry >= Kim1Bench::symbol("OUTBTC") && entry <= Kim1Bench::symbol("ZRO")) {
            kim.load(0x1742, "27BF");
        }
        return static_cast<int>(kim.finish());
    }

    MachineOptions original_;

private slots:
    void init() {
        original_.roms.clear();
        for (const auto& [name, address] : {std::pair("003", Address{0x1800}), {"002", Address{0x1C00}}}) {
            QFile file(test::peerPath(QString("kim1/6530-%1.bin").arg(name)));
            if (file.fileName().isEmpty()) {
                QSKIP("$PEERS/kim1/6530-002.bin or 6530-003.bin is absent");
            }
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QByteArray bytes = file.readAll();
            original_.roms.push_back({address, {bytes.begin(), bytes.end()}});
            QVERIFY(Kim1Bench(original_).memory(address, 0x400) != Kim1Bench().memory(address, 0x400));
        }
    }

    void hasTheSameTablesAndVectors() {
        QCOMPARE(Kim1Bench().memory(0x1FD5, 0x2B), Kim1Bench(original_).memory(0x1FD5, 0x2B));
    }

    void subroutinesAgree_data() {
        QTest::addColumn<QByteArray>("routine");
        QTest::addColumn<QByteArray>("held");
        QTest::addColumn<int>("a");
        QTest::addColumn<int>("slack");
        const auto add = [](const char* routines, int slack, const QByteArray& held = {}, int a = 0x0A) {
            for (const QByteArray& routine : QByteArray(routines).split(' ')) {
                QTest::addRow("%s %s %02X", routine.data(), held.data(), a) << routine << held << a << slack;
            }
        };
        for (const char* held : {"", "0", "6", "7", "D", "E", "PC", "1 3", "6 7", "9 GO"}) {
            add("SCAND SCANDS DARK KEYIN AK ONEKEY GETKEY", 0, held);
        }
        add("CONVD LIGHT INCPT CHK OPEN INITS INIT1 INITX SAVE1", 0);
        add("OUTCH OUTSP CRLF PRTST DELAY DEHALF INTVEB INCVEB CHKT DISPZ LOADT8 LOADT9", 0);
        add("PRTPNT PRTBYT HEXTA GETCH GETBYT ONE ZRO RDBIT RDCHT RDBYT", 40);
        add("OUTBTC OUTBT HEXOUT OUTCHT", 700);
        for (const char character : QByteArray("/09:@AFGa")) {
            add("PACK PACKT", 10, {}, character);
        }
    }

    void subroutinesAgree() {
        QFETCH(QByteArray, routine);
        QFETCH(int, slack);
        const std::uint32_t baud = routine == "INITX" ? 0 : 1200;
        Kim1Bench ours({}, baud);
        Kim1Bench theirs(original_, baud);
        const int ourCycles = callRoutine(ours);
        const int theirCycles = callRoutine(theirs);
        QVERIFY(ourCycles != 0);
        QCOMPARE(ours.registers(), theirs.registers());
        constexpr Byte allButOverflowAndCarry = 0xBE;
        QCOMPARE(ours.status() & allButOverflowAndCarry, theirs.status() & allButOverflowAndCarry);
        QCOMPARE(outcome(ours), outcome(theirs));
        QCOMPARE(ours.memory(0x1741, 3), theirs.memory(0x1741, 3));
        QVERIFY2(std::abs(ourCycles - theirCycles) <= slack, QByteArray::number(ourCycles - theirCycles));
    }

    void keypadSessionsAgree() {
        Kim1Bench ours;
        Kim1Bench theirs(original_);
        const QByteArrayList keys = QByteArray("0 5 A F + + {DA} {AD}03F0{DA} {PC} {RS}0240{DA}").split(' ');
        QByteArrayList scripts{"17FB{DA}1C++++1C",  "{AD}0200{DA}A2+80+48+38+00+EA+C8+4C+07+02",
                               "{AD}0200{GO}",      "{PC}{GO}{ST}",
                               "{RS}0200{SST}{GO}", "{GO}+{PC}{GO}{DA}"};
        std::mt19937 random(6530);
        for (int press = 0; press < 100; ++press) {
            scripts << keys[static_cast<int>(random() % 10)];
        }
        for (const QByteArray& script : scripts) {
            ours.press(script);
            theirs.press(script);
            QCOMPARE(ours.display(), theirs.display());
            QCOMPARE(outcome(ours), outcome(theirs));
        }
    }

    void terminalSessionsAgree_data() {
        QTest::addColumn<unsigned>("baud");
        QTest::addColumn<QByteArray>("text");
        for (const unsigned baud : {110U, 300U, 1200U, 2400U, 4800U, 9600U}) {
            QTest::addRow("%u baud", baud) << baud << QByteArray("0300 18.A5.\n\n\n\r\x7F");
        }
        QByteArray everyCharacter;
        for (char character = 1; character < 0x7F; ++character) {
            everyCharacter +=
                character == 'G' || character == 'L' ? QByteArray() : QByteArray("234 5") + character;
        }
        QTest::newRow("every character") << 9600U << everyCharacter;
        QTest::newRow("L") << 9600U << QByteArray("Lxx;020200AABB0169\r\n;0000010001");
        QTest::newRow("L, wrong sum") << 9600U << QByteArray("L;020200AABB0269L;0000010002");
        QTest::newRow("Q") << 9600U << QByteArray("17F7 31.02.0200 12.0200 Q\r");
        QTest::newRow("G and BRK") << 9600U << QByteArray("200 A9.55.200 G");
    }

    void terminalSessionsAgree() {
        QFETCH(unsigned, baud);
        QFETCH(QByteArray, text);
        Kim1Bench ours({}, baud);
        Kim1Bench theirs(original_, baud);
        for (Kim1Bench* kim : {&ours, &theirs}) {
            kim->load(0x17FE, "001C");
            QVERIFY(!kim->type(text).isEmpty());
        }
        QCOMPARE(outcome(ours), outcome(theirs));
    }

    void tapesPassBothWays() {
        const QByteArray bytes = "00FF162A2F04A55A0123456789ABCDEF";
        const MachineOptions own;
        const MachineOptions& original = original_;
        for (const auto& [from, to] : {std::pair(&own, &original), {&original, &own}}) {
            Kim1Bench writer(*from);
            Kim1Bench reader(*to);
            writer.load(0x02F8, bytes);
            QCOMPARE(reader.play(writer.record(0x02F8, 0x0308, 0x11), 0x11), 0x0000);
            QCOMPARE(reader.memory(0x02F8, 16), bytes);
        }
    }

    void eitherRomWorksWithOurOther() {
        for (const Segment& rom : original_.roms) {
            Kim1Bench kim({.roms = {rom}});
            kim.load(0x0200, "A90160");
            const Recording tape = kim.record(0x0200, 0x0203, 1);
            kim.load(0x0200, "000000");
            QCOMPARE(kim.play(tape, 1), 0x0000);
            kim.press("{WAIT 50000}0202");
            QCOMPARE(kim.display(), "020260");
        }
    }
};

HEXBENCH_TEST(Kim1OriginalTest)

} // namespace hexbench

#include "kim1_original_test.moc"
