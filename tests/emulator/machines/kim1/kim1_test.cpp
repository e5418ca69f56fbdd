#include "emulator/debug/device_use.h"
#include "emulator/debug/script_player.h"
#include "emulator/machines/kim1/kim1.h"
#include "resources/firmware/standard_includes.h"
#include "tests/emulator/machines/kim1/kim1_bench.h"
#include "tests/support/outside_files.h"
#include "tests/support/programs.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {

using test::Kim1Bench;

/// The board, and the examples that show it off.
class Kim1Test : public QObject {
    Q_OBJECT

    static Program example(const QString& name) {
        QFile file(test::projectPath("resources/examples/kim1/" + name));
        const std::string text = file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
        return assemble({name.toStdString(), text},
                        {.cpu = Cpu::Mos6502, .standardIncludes = standardIncludes()})
            .program;
    }

private slots:
    void decodesAddresses_data() {
        QTest::addColumn<int>("written");
        QTest::addColumn<int>("read");
        QTest::addColumn<bool>("expanded");
        QTest::addColumn<QByteArray>("found");
        const auto add = [](const char* name, int written, int read, bool expanded, const char* found) {
            QTest::newRow(name) << written << read << expanded << QByteArray(found);
        };
        add("RAM repeats", 0x03FF, 0xE3FF, false, "5A");
        add("nothing fitted", 0x0400, 0x0400, false, "FF");
        add("6530 RAM", 0x3780, 0x1780, false, "5A");
        add("registers repeat", 0x1731, 0x1701, false, "5A");
        add("the 6530s are apart", 0x1741, 0x1701, false, "00");
        add("ROM", 0x1FE7, 0x1FE7, false, "BF");
        add("low slot", 0x13FF, 0x13FF, true, "5A");
        add("between the slots", 0x1400, 0x1400, true, "FF");
        add("high slot", 0xFFF9, 0xFFF9, true, "5A");
        add("high slot hides the repeat", 0x2200, 0x0200, true, "00");
        add("vectors stay", 0xFFFC, 0xFFFC, true, "22");
    }

    void decodesAddresses() {
        QFETCH(int, written);
        QFETCH(int, read);
        QFETCH(bool, expanded);
        Kim1Bench kim(expanded ? MachineOptions{.expansionRam = {{0x0000, 0xFFFF}}} : MachineOptions{});
        kim.load(lowWord(written), "5A");
        QTEST(kim.memory(lowWord(read), 1), "found");
    }

    void highRamEndsTheRepeats() {
        Kim1Bench kim({.expansionRam = {{0x2000, 0x3FFF}}});
        kim.load(0x3FFF, "5A5A");
        QCOMPARE(kim.memory(0x3FFF, 2), "5AFF");
        QCOMPARE(kim.display(), "000000");
    }

    void timerCountsAndTimesOut() {
        Kim1Bench kim;
        kim.load(0x1706, "64");
        kim.wait(10 * 64 + 20);
        QCOMPARE(kim.memory(0x1704, 4), "59005900");
        kim.wait(Cycles{90} * 64);
        QCOMPARE(kim.memory(0x1707, 1), "80");
        QCOMPARE(kim.memory(0x1702, 1), "FF");
    }

    void timerInterruptsOnlyThroughTheWire() {
        Kim1Bench kim;
        kim.load(0x0200, "A9108D0E17 58 4C0602");
        kim.load(0x0300, "E600 AD0617 40"); // Reading the count ends the interrupt.
        kim.load(0x17FE, "0003");
        kim.call(0x0200);
        kim.wait(5000);
        QCOMPARE(kim.memory(0x0000, 1), "00");
        QCOMPARE(kim.memory(0x1702, 1), "7F");
        QCOMPARE(kim->attachments().ports->levels(), 0x7FFF);
        kim.hold("IRQ");
        kim.wait(50'000);
        QCOMPARE(kim.memory(0x0000, 1), "01");
        QCOMPARE(kim->attachments().ports->levels(), 0xFFFF);
    }

    void timerMakesOneNmiForEachTimeOut() {
        Kim1Bench kim;
        kim.load(0x0200, "A9108D0E17 4C0502");
        kim.load(0x0300, "E600 40");
        kim.load(0x17FA, "0003");
        kim.hold("NMI");
        for (const char* count : {"01", "02"}) {
            kim.call(0x0200);
            kim.wait(50'000);
            QCOMPARE(kim.memory(0x0000, 1), count);
        }
    }

    void userPortsMeetSwitchesAndLamps() {
        Kim1Bench kim;
        kim.load(0x1700, "05 0F 00 41");
        kim.apply(SwitchesInput{0xFD7F});
        QCOMPARE(kim.memory(0x1700, 1), "75");
        QCOMPARE(kim->attachments().ports->levels(), 0xFC75);
        QCOMPARE(kim->attachments().ports->outputs(), 0x010F);
        kim.press("{RS}");
        QCOMPARE(kim->attachments().ports->outputs(), 0);
    }

    void singleStepsButNotThroughTheMonitor() {
        Kim1Bench kim;
        kim.load(0x17FA, "001C");
        kim.load(0x0200, "E8 E8 4C0002");
        kim.press("0200{SST}{GO}");
        QCOMPARE(kim.display(), "0201E8");
        kim.press("{GO}{GO}");
        QCOMPARE(kim.display(), "0200E8");
        QCOMPARE(kim.memory(0x00F5, 1), "02");
    }

    void callKeepsVectorsThatAreSet() {
        Kim1Bench kim;
        kim.load(0x17FE, "0003");
        kim.call(0x0200);
        QCOMPARE(kim.memory(0x17FA, 6), "001C00000003");
    }

    void everyKeyHasACap() {
        const MachineDescription& description = kim1Type().description();
        const std::vector<KeyCap>& caps = description.face->keyCaps;
        for (const KeyDescription& key : description.keys) {
            QCOMPARE(std::count_if(caps.begin(), caps.end(),
                                   [&](const KeyCap& cap) { return cap.key == key.name; }),
                     1);
        }
    }

    void knowsWhichCallsNeedTheTerminal() {
        const auto needs = [](const std::string& target) {
            return usesTerminal(test::assembledFor(kim1Type(), " .org $200\n jsr " + target),
                                kim1Type().description());
        };
        QVERIFY(needs("$1E5A") && needs("$1EA0"));
        QVERIFY(!needs("$1E8C") && !needs("$1F1F"));
    }

    void marqueeScrollsAndComesRound() {
        Kim1Bench kim;
        kim.start(example("marquee.asm"));
        kim.wait(100'000);
        QCOMPARE(kim.display(), "?E??0 ");
        kim.wait(Cycles{6} * 248'000);
        QCOMPARE(kim.display(), "6502  ");
        kim.wait(Cycles{6} * 248'000);
        QCOMPARE(kim.display(), "?E??0 ");
    }

    void guessCanBeWon() {
        Kim1Bench kim({}, 4800);
        kim.start(example("guess.asm"));
        QVERIFY(kim.type(" ").endsWith("00 to FF? "));
        const QByteArray secret = kim.memory(0x0000, 1);
        QVERIFY(secret == "00" ? kim.type("01").contains("Lower") : kim.type("00").contains("Higher"));
        QVERIFY(kim.type(secret).contains("Right! Tries, in hex: 02"));
    }

    void organPlaysConcertPitch() {
        Kim1Bench kim;
        kim.start(example("organ.asm"));
        kim.apply(SwitchesInput{0xFFBF});
        kim.wait(1'000'000);
        const UserPorts& ports = *kim->attachments().ports;
        QCOMPARE(ports.levels() >> 8 & 7, 6);
        QVERIFY(std::abs(static_cast<int>(ports.log().size()) - 2 * 440) <= 8);
    }
};

HEXBENCH_TEST(Kim1Test)

} // namespace hexbench

#include "kim1_test.moc"
