#include "tests/emulator/machines/hx20/file_bench.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::FileBench;
using test::FileDevice;
using test::sampleTapeFile;
using test::withFile;

class Hx20CassetteTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Byte asTheHeaderSays = 0xFF;

    static Address workArea(FileDevice device) { return device == FileDevice::Cassette ? 0x01D5 : 0x01EC; }

private slots:
    void writesWhatTheFormatReads_data() {
        QTest::addColumn<FileDevice>("device");
        QTest::addColumn<Hx20Gap>("gap");
        QTest::addColumn<int>("tenthsOfGap");
        QTest::newRow("cassette runs on") << FileDevice::Cassette << Hx20Gap::Short << 2;
        QTest::newRow("microcassette stops") << FileDevice::Microcassette << Hx20Gap::Long << 20;
    }

    void writesWhatTheFormatReads() {
        QFETCH(FileDevice, device);
        QFETCH(Hx20Gap, gap);
        QFETCH(int, tenthsOfGap);
        FileBench hx(firmware(), device);
        hx.apply(ClockInput{{2026, 12, 31, 23, 59, 10}});
        Hx20File file = sampleTapeFile("NOTES", 2);
        file.gap = gap;
        file.data.resize(300);
        QCOMPARE(hx.save(file), "00Z 00Z 00Z");
        QCOMPARE(hx.bytes(workArea(device), 3), "000004");

        const std::vector<Hx20File> found = findHx20Files(hx.tape());
        QCOMPARE(found.size(), 1U);
        QCOMPARE(found[0].name.text() + ' ' + found[0].date + ' ' + found[0].time.substr(0, 5),
                 "NOTES.DAT 123126 23591");
        QCOMPARE(found[0].gap, gap);
        QCOMPARE(std::vector(found[0].data.begin(), found[0].data.begin() + 300), file.data);
        const std::vector<Hx20Block>& blocks = found[0].blocks;
        std::string order;
        for (const Hx20Block& block : blocks) {
            QCOMPARE(block.state, Hx20BlockState::Good);
            order += static_cast<char>(block.type) + std::to_string(block.number * 10 + block.copy) + ' ';
        }
        QCOMPARE(order, "H0 H1 D10 D11 D20 D21 E30 E31 ");
        QCOMPARE(printableField(std::span(blocks[0].data).subspan(20, 7)),
                 gap == Hx20Gap::Short ? "2S  256" : "2   256");
        QCOMPARE(printableField(std::span(blocks[0].data).subspan(44, 16)), "        HX-20");
        QCOMPARE(printableField(std::span(blocks[7].data).first(12)), "EOF NOTES");
        QCOMPARE(static_cast<int>((blocks[4].start - blocks[3].end) / 100'000), tenthsOfGap);
    }

    void readsWhatTheFormatWrites_data() { test::addDeckRows(); }

    void readsWhatTheFormatWrites() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        const Hx20File file = sampleTapeFile("NOTES", 2);
        hx.play(recordHx20File(file));
        hx.setPacket(asTheHeaderSays, file.name);
        QCOMPARE(hx.result("OPNR@"), "00Z");
        QCOMPARE(hx.text(device == FileDevice::Cassette ? 0x02D4 : 0x0328, 15), "HDR1NOTES   DAT");
        QCOMPARE(hx.call(hx.forDeck("LDX #$1234 | JMP READ@"), FileBench::minute), "00 00 1234");
        QCOMPARE(hx.bytes(workArea(device), 3), "040001");
        QCOMPARE(hx.bytes(workArea(device) + 7, 15), "01002100220401042204210500FF05");
        QVERIFY(hx.tapeMoves());

        const FileBench::Reading rest = hx.read();
        QCOMPARE(rest.data, std::vector(file.data.begin() + 1, file.data.end()));
        QCOMPARE(rest.end, "01");
        QCOMPARE(hx.read().end, "81");
        QCOMPARE(hx.result("CLS@"), "00Z");
        hx.idle(FileBench::second);
        QVERIFY(!hx.tapeMoves());
        QVERIFY(!hx.drive().headOnTape);
    }

    void stopsBetweenBlocksIfAsked_data() { test::addDeckRows(); }

    void stopsBetweenBlocksIfAsked() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        const Hx20File file = sampleTapeFile("NOTES", 1);
        hx.play(withFile({}, file));
        hx.setPacket(0, file.name);
        QCOMPARE(hx.result("OPNR@"), "00Z");
        QCOMPARE(hx.result("READ@"), "00Z");
        hx.idle(FileBench::second);
        QVERIFY(!hx.tapeMoves());
    }

    void oneGoodCopyIsEnough_data() { test::addDeckRows(); }

    void oneGoodCopyIsEnough() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        const Hx20File file = sampleTapeFile("WORN", 2);
        hx.play(withFile({}, file, {{0, 0}, {1, 0}, {2, 1}, {3, 0}}));
        hx.setPacket(asTheHeaderSays, file.name);
        QCOMPARE(hx.result("OPNR@"), "00Z");
        const FileBench::Reading reading = hx.read();
        QCOMPARE(reading.data, file.data);
        QCOMPARE(reading.end, "01");
    }

    void twoBadCopiesAreAnError_data() { test::addDeckRows(); }

    void twoBadCopiesAreAnError() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        const Hx20File file = sampleTapeFile("WORN", 2);
        hx.play(withFile({}, file, {{2, 0}, {2, 1}}));
        hx.setPacket(asTheHeaderSays, file.name);
        QCOMPARE(hx.result("OPNR@"), "00Z");
        const FileBench::Reading reading = hx.read();
        QCOMPARE(reading.data, std::vector(file.data.begin(), file.data.begin() + 256));
        QCOMPARE(reading.end, "81");
        QVERIFY((hx.machine().peek(workArea(device) + 8) & 0x40) != 0);
        QCOMPARE(hx.result("CLS@"), "00Z");
    }

    void aLostEndBlockEndsTheFile() {
        FileBench hx(firmware(), FileDevice::Cassette);
        const Hx20File file = sampleTapeFile("WORN", 0);
        hx.play(withFile({}, file, {{1, 0}, {1, 1}}));
        hx.setPacket(asTheHeaderSays, file.name);
        QCOMPARE(hx.result("OPNRCS"), "00Z");
        QCOMPARE(hx.call("JMP READCS", 5 * FileBench::second).substr(0, 5),
                 epsonMaster() ? "no re" : "81 81");
    }

    void searchesByName_data() { test::addDeckRows(); }

    void searchesByName() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        Recording tape;
        for (const char* name : {"ONE", "TWO", "THREE", "TWELVE"}) {
            tape = withFile(tape, sampleTapeFile(name, 0));
        }
        hx.play(tape);
        hx.setPacket(1, Hx20Name::of("*", "BAS"));
        QCOMPARE(hx.result("SRCR@"), "8B");
        QCOMPARE(hx.text(0x2013, 16), "ONE     DAT     ");
        hx.setPacket(1, Hx20Name::of("TH*", "D*"));
        QCOMPARE(hx.result("OPNR@"), "00Z");
        QCOMPARE(hx.text(0x2013, 3), "ONE");
        QCOMPARE(hx.read().end, "01");
        QCOMPARE(hx.result("CLS@"), "00Z");
        hx.setPacket(1, Hx20Name::of("TWELVE", "DAT"));
        QCOMPARE(hx.result("SRCR@"), "00Z");
        QCOMPARE(hx.text(0x2013, 16), "TWELVE  DAT     ");
    }

    void refusesCallsWithNoFileOpen_data() { test::addDeckRows(); }

    void refusesCallsWithNoFileOpen() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        hx.fill(workArea(device), "0C");
        hx.result("RSTRIO");
        QCOMPARE(hx.call(hx.forDeck("LDX #$1234 | JMP READ@")), "84 84 1234");
        QCOMPARE(hx.call(hx.forDeck("LDX #$1234 | LDAA #$56 | JMP WRIT@")), "56 94 1234");
        QCOMPARE(hx.result("CLS@"), "87");
    }

    void breakEndsASearch_data() { test::addDeckRows(); }

    void breakEndsASearch() {
        QFETCH(FileDevice, device);
        FileBench hx(firmware(), device);
        hx.play(recordHx20File(sampleTapeFile("NOTES", 0)));
        hx.setPacket(1, Hx20Name::of("*", "*"));
        hx.start(hx.forDeck("OIM #$80,RUNMOD | LDX #$2000 | JMP OPNR@"));
        QVERIFY(!hx.finish(2 * FileBench::second));
        QVERIFY(hx.tapeMoves());
        hx.hold("BREAK");
        QVERIFY(hx.finish(5 * FileBench::second));
        QCOMPARE(hx.flags("C"), "C");
        hx.idle(FileBench::second);
        QVERIFY(!hx.tapeMoves());
        QVERIFY(!hx.drive().headOnTape);
    }

    void remoteSwitchesTheMotor() {
        FileBench hx(firmware(), FileDevice::Cassette);
        hx.play(recordHx20File(sampleTapeFile("NOTES", 0)));
        QCOMPARE(hx.call("LDX #$1234 | LDD #$0156 | JMP PONFCS"), "00 56 1234");
        hx.idle(1000);
        QVERIFY(hx.tapeMoves());
        QCOMPARE(hx.result("PONFCS", "LDAA #2"), "00Z");
        hx.idle(1000);
        QVERIFY(!hx.tapeMoves());
    }

    void exampleSavesAndReadsBack() {
        FileBench hx(firmware(), FileDevice::Cassette);
        hx.startExample("cassette.asm");
        hx.run(FileBench::second);
        QCOMPARE(hx.row(0), "Press Record in the ");
        hx.type("A");
        hx.run(21 * FileBench::second);
        QCOMPARE(hx.row(0), "Press Rewind and    ");
        hx.play(hx.tape());
        hx.type("A");
        QVERIFY(hx.finish(FileBench::minute));
        QCOMPARE(hx.row(1) + hx.row(2), "Every bit of this   was a pulse of sound");
    }
};

HEXBENCH_TEST(Hx20CassetteTest)

} // namespace hexbench

#include "hx20_cassette_test.moc"
