#include "core/base/hex.h"
#include "core/formats/tape_file.h"
#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <numeric>

namespace hexbench {

using test::JuniorBench;

/// Our Tape Monitor, against the tape reader and writer of core/formats.
class JuniorTapeTest : public QObject {
    Q_OBJECT

    static Recording joined(Recording first, const Recording& second) {
        for (const TapeTime crossing : second.crossings) {
            first.crossings.push_back(first.length + crossing);
        }
        first.length += second.length;
        return first;
    }

    static Recording twoBlocks() {
        return joined(recordTape(TapeFormat::Junior, {0x0300, {0xEA, 0x77}}, 0x11),
                      recordTape(TapeFormat::Junior, {0x0302, {0xE8, 0x77}}, 0x22));
    }

    /// The id, address and bytes of each sound block.
    static QString contents(const Recording& tape) {
        QStringList blocks;
        for (const TapeFile& file : findTapeFiles(tape)) {
            blocks << (file.sound() ? toHex(file.id.value(), 2) + ' ' + toHex(file.address.value(), 4) + ' ' +
                                          toHex(file.bytes)
                                    : "damaged")
                          .c_str();
        }
        return blocks.join('|');
    }

private slots:
    void writesAndReadsEveryByteAtBothSpeeds() {
        Segment data{0x02F0, std::vector<Byte>(256)};
        std::iota(data.bytes.begin(), data.bytes.end(), Byte{0});
        for (const TapeFormat format : {TapeFormat::Junior, TapeFormat::Kim1}) {
            JuniorBench junior;
            junior.play(recordTape(format, data));
            junior->call(JuniorBench::symbol("RDTAPE"));
            QVERIFY(junior.finishCall({}, 60'000'000) != 0);
            QCOMPARE(junior.word("POINTL"), 0x03F0);

            junior.give(TapeInput{});
            junior.give(DeckModeInput{DeckMode::Recording});
            junior.load(JuniorBench::symbol("HIGHER"), "7DC3 0000 F002 F003 0000 120C 00 42");
            junior->call(JuniorBench::symbol(format == TapeFormat::Junior ? "DUMP" : "DUMPT"));
            QVERIFY(junior.finishCall({}, 60'000'000) != 0);
            QCOMPARE(contents(junior.tape()).toStdString(), "42 02F0 " + toHex(data.bytes));
            QCOMPARE(findTapeFiles(junior.tape()).at(0).format(), format);
            const std::vector<TapeTime>& crossings = junior.tape().crossings;
            for (std::size_t index = 2; index < crossings.size(); ++index) {
                const auto half = static_cast<int>(crossings[index] - crossings[index - 1]);
                QVERIFY2(std::abs(half - 139) <= 4 || std::abs(half - 208) <= 5,
                         qPrintable(QString::number(half)));
            }
        }
    }

    void printerMonitorSaves() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior.load(0x0200, "123456");
        junior.give(DeckModeInput{DeckMode::Recording});
        QCOMPARE(junior.talk("S88,200,202\r"), "\r\nREADY\r\n");
        QCOMPARE(contents(junior.tape()), "88 0200 1234");
    }

    void printerMonitorLoadsById() {
        for (const auto& [typed, bytes] :
             {std::pair{"G22\r", "0000E8770000"}, {"G\r", "EA7700000000"}, {"GFF\r304\r", "00000000EA77"}}) {
            JuniorBench junior;
            junior.startPrinterMonitor();
            junior.play(twoBlocks());
            QVERIFY(junior.talk(typed).endsWith("\r\nREADY\r\n"));
            QCOMPARE(junior.memory(0x0300, 6), bytes);
        }
    }

    void goesOnAfterADamagedBlock() {
        // The start of one recording and the end of another make a block with a wrong checksum.
        Recording bad = recordTape(TapeFormat::Junior, {0x0300, std::vector<Byte>(64, 0x11)});
        const Recording other = recordTape(TapeFormat::Junior, {0x0300, std::vector<Byte>(64, 0x22)});
        QCOMPARE(bad.crossings.size(), other.crossings.size());
        const auto splice = static_cast<std::ptrdiff_t>(bad.crossings.size() * 9 / 10);
        std::copy(other.crossings.begin() + splice, other.crossings.end(), bad.crossings.begin() + splice);
        JuniorBench junior;
        junior.play(joined(bad, recordTape(TapeFormat::Junior, {0x0400, {0x33}})));
        junior->call(JuniorBench::symbol("RDTAPE"));
        QVERIFY(junior.finishCall({}, 20'000'000) > bad.length);
        QCOMPARE(junior.memory(0x0300, 1) + junior.memory(0x0400, 1), "1133");
    }

    void keysSetEveryParameterAndSave() {
        JuniorBench junior;
        junior.load(0x02FF, "ABCD");
        junior.type("0810{GO}907+02+FF+03+01+04+56+07+89");
        QCOMPARE(junior.display(), "E?D?89");
        QCOMPARE(junior.memory(JuniorBench::symbol("BEGADL"), 4), "56048907");
        junior.give(DeckModeInput{DeckMode::Recording});
        junior.type("{AD}{WAIT 3000000}+");
        QCOMPARE(contents(junior.tape()), "07 02FF ABCD");
        QCOMPARE(junior.display(), "?A? 02");
    }

    void idFfJoinsFiles() {
        JuniorBench junior;
        junior.type("0810{GO}FF+02");
        junior.play(twoBlocks());
        junior.type("{PC}");
        while (junior.word("SAL") == 0x0200 && junior->now() < 10'000'000) {
            junior.wait(100'000);
        }
        junior.type("{PC}{WAIT 6000000}0");
        QCOMPARE(junior.memory(0x0200, 4), "EAE87700");
        QCOMPARE(junior.word("SAL"), 0x0202);
    }

    void editsAndSavesAFile() {
        JuniorBench junior;
        junior.type("0810{GO}+++++02{DA}{AD}A901{GO}EA{RS}0810{GO}5");
        junior.give(DeckModeInput{DeckMode::Recording});
        junior.type("{GO}");
        junior.wait(3'000'000);
        QCOMPARE(contents(junior.tape()), "05 0200 A901EA77");
        QCOMPARE(junior.display(), "A901  ");
    }
};

HEXBENCH_TEST(JuniorTapeTest)

} // namespace hexbench

#include "junior_tape_test.moc"
