#include "core/base/hex.h"
#include "emulator/chips/upd7227.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {
namespace {

/// A controller with its display on, and a host that talks to it.
struct LcdBench {
    Upd7227::CharacterSet characters{};
    Upd7227 chip{characters, 10};
    Cycles now = 0;

    LcdBench() { command({0x09}); }

    /// Returns what SO showed after each clock.
    Byte exchange(Byte value) {
        now += 100;
        Byte answer = 0;
        for (int bit = 7; bit >= 0; --bit) {
            chip.clock((value >> bit & 1) != 0, now);
            answer = lowByte(answer << 1 | (chip.output(now) ? 1 : 0));
        }
        return answer;
    }

    void send(bool isCommand, const std::vector<Byte>& bytes) {
        chip.select(true, isCommand);
        for (const Byte value : bytes) {
            exchange(value);
        }
    }
    void command(const std::vector<Byte>& bytes) { send(true, bytes); }
    void data(const std::vector<Byte>& bytes) { send(false, bytes); }

    /// The dots that show, as a byte for each column.
    std::string columns(int first, int count, int bank = 0) const {
        std::vector<Byte> bytes;
        for (int x = first; x < first + count; ++x) {
            Byte& column = bytes.emplace_back();
            for (int y = 0; y < 8; ++y) {
                column |= lowByte(chip.dot(x, bank * 8 + y) ? 1 << y : 0);
            }
        }
        return toHex(bytes);
    }
};

} // namespace

class Upd7227Test : public QObject {
    Q_OBJECT

private slots:
    void dataModes_data() {
        QTest::addColumn<int>("mode");
        QTest::addColumn<QString>("expected");
        QTest::newRow("write up") << 0x64 << "0F3C81";
        QTest::newRow("write down") << 0x65 << "813C0F";
        QTest::newRow("write in place") << 0x67 << "0F810F";
        QTest::newRow("OR up") << 0x68 << "0F3F8F";
        QTest::newRow("OR in place") << 0x6B << "0FBF0F";
        QTest::newRow("AND up") << 0x6C << "0F0C01";
        QTest::newRow("AND down") << 0x6D << "010C0F";
        QTest::newRow("read") << 0x60 << "0F0F0F";
    }

    void dataModes() {
        QFETCH(int, mode);
        QFETCH(QString, expected);
        LcdBench lcd;
        lcd.data({0x0F, 0x0F, 0x0F});
        lcd.command({lowByte(mode), 0x81});
        lcd.data({0x3C, 0x81});
        QCOMPARE(lcd.columns(0, 3), expected.toStdString());
    }

    void bitCommandsChangeOneDotAndMoveThePointer() {
        LcdBench lcd;
        lcd.command({0xC0 + 38, 0x40 | 7 << 2 | 3, 0x40 | 2 << 2 | 3, 0x40 | 0 << 2, 0x40 | 1 << 2 | 1});
        QCOMPARE(lcd.columns(38, 2, 1), "8502");
        lcd.command({0x20 | 2 << 2});
        QCOMPARE(lcd.columns(38, 2, 1), "8102");
        QCOMPARE(lcd.columns(38, 2, 0), "0000");
    }

    void readsBackHighestBitFirst() {
        LcdBench lcd;
        lcd.data({0xC5, 0x1A});
        lcd.command({0x60, 0x80});
        lcd.chip.select(true, false);
        QCOMPARE(lcd.exchange(0), 0xC5);
        QCOMPARE(lcd.exchange(0), 0x1A);
        lcd.chip.select(true, true);
        QVERIFY(lcd.chip.output(lcd.now));
    }

    void characterModeDrawsFiveColumns() {
        LcdBench lcd;
        lcd.characters['A' - ' '] = {1, 2, 3, 4, 5};
        lcd.command({0x72, 0x81});
        lcd.data({'A', 'A'});
        QCOMPARE(lcd.columns(0, 12), "000102030405010203040500");
    }

    void isBusyAfterEachByte() {
        LcdBench lcd;
        QVERIFY(!lcd.chip.output(lcd.now + 9));
        QVERIFY(lcd.chip.output(lcd.now + 10));
        lcd.chip.select(false, false);
        QVERIFY(lcd.chip.output(lcd.now));
    }

    void displayOffAndResetKeepTheMemory() {
        LcdBench lcd;
        lcd.data({0xFF});
        lcd.command({0x10, 0x1E, 0x08});
        QCOMPARE(lcd.columns(0, 1), "00");
        lcd.command({0x09});
        lcd.chip.reset();
        QCOMPARE(lcd.columns(0, 1), "00");
        lcd.command({0x09});
        QCOMPARE(lcd.columns(0, 1), "FF");
    }

    void ignoresClocksWhenDeselectedAndDropsAHalfByte() {
        LcdBench lcd;
        lcd.chip.select(true, false);
        lcd.chip.clock(true, lcd.now);
        lcd.chip.select(false, false);
        lcd.exchange(0xFF);
        lcd.data({0x12});
        QCOMPARE(lcd.columns(0, 2), "1200");
    }

    void addressesPastTheLastColumnHoldNothing() {
        LcdBench lcd;
        lcd.command({0x80 + 39});
        lcd.data({1, 2, 3});
        QCOMPARE(lcd.columns(39, 1), "01");
        QCOMPARE(lcd.columns(0, 2, 1), "0000");
    }

    void stateCarriesAHalfSentByte() {
        LcdBench lcd;
        lcd.data({0x55});
        lcd.chip.clock(true, lcd.now);
        StateArchive saving;
        saving(lcd.chip);
        const std::vector<Byte> state = saving.takeSaved();
        LcdBench other;
        StateArchive restoring(state);
        restoring(other.chip);
        QVERIFY(restoring.restoredWhole());
        other.exchange(0x02);
        QCOMPARE(other.columns(0, 2), "5581");
    }
};

HEXBENCH_TEST(Upd7227Test)

} // namespace hexbench

#include "upd7227_test.moc"
