#include "core/base/hex.h"
#include "tests/emulator/machines/hx20/file_bench.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::FileBench;
using test::FileDevice;

/// What the microcassette has and the external cassette lacks.
class Hx20WindingTest : public test::OnEachFirmware {
    Q_OBJECT

    static std::string wind(FileBench& hx, const std::string& lines) {
        const std::string registers = hx.call(lines, FileBench::minute);
        return registers.substr(0, 2) + hx.flags("ZC") + registers.substr(5);
    }

private slots:
    void counterIsSetAndRead() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        QCOMPARE(hx.call("LDX #-5 | LDD #$0233 | SEC | JMP CNTMCS"), "02 33 FFFB");
        QCOMPARE(hx.call("LDX #0 | LDD #$0033 | SEC | JMP CNTMCS"), "00 33 FFFB");
        QCOMPARE(hx.flags("C") + hx.bytes(0x0203, 2), "FFFB");
    }

    void seeksBothWaysAndRewinds() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        hx.call("LDX #-16 | LDAA #1 | JMP CNTMCS");
        QCOMPARE(wind(hx, "LDX #$50 | JMP SEKMCS"), "00Z 0050");
        QCOMPARE(hx.drive().counter, 0x60U);
        QCOMPARE(wind(hx, "LDX #$20 | JMP SEKMCS"), "00Z 0020");
        QCOMPARE(hx.drive().counter, 0x30U);
        QCOMPARE(wind(hx, "JMP REWMCS"), "00Z FFF0");
        QCOMPARE(hx.drive().position, 0U);
        QCOMPARE(wind(hx, "LDX #-500 | JMP SEKMCS"), "00Z FFF0");
    }

    void counterFollowsReadingAndPauses() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        hx.play(test::withFile({}, test::sampleTapeFile("NOTES", 2)));
        hx.setPacket(0, Hx20Name::of("*", "*"));
        QCOMPARE(hx.result("OPNRMS"), "00Z");
        for (int block = 0; block < 2; ++block) {
            hx.idle(2 * FileBench::second);
            hx.call("CLRA | NEXT: PSHA | JSR READMS | PULA | DECA | BNE NEXT | RTS", FileBench::minute);
        }
        hx.idle(2 * FileBench::second);
        QCOMPARE(hx.result("CLSMS"), "00Z");
        const int error = *parseHexWord(hx.bytes(0x0203, 2)) - static_cast<int>(hx.drive().counter);
        QVERIFY(hx.drive().counter > 40);
        // Epson's also counts the drive's power going off and on at each stop.
        QVERIFY2(std::abs(error) <= (epsonMaster() ? 6 : 0), qPrintable(QString::number(error)));
    }

    void keysWindTheTape() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        const auto motionAfter = [&hx](const char* keys) {
            hx.type(keys);
            hx.finish(3 * FileBench::second);
            return hx.drive().motion;
        };
        hx.fill(0x0203, "FFFB");
        hx.start("JMP MCSMAN");
        QCOMPARE(motionAfter(""), TapeMotion::Stopped);
        QCOMPARE(hx.row(0), "              -00005");
        QCOMPARE(motionAfter("PF1"), TapeMotion::Winding);
        QCOMPARE(motionAfter("PF2"), TapeMotion::Playing);
        QCOMPARE(motionAfter("A PF3"), TapeMotion::Stopped);
        const int wound = static_cast<int>(hx.drive().counter);
        QVERIFY(std::abs(std::stoi(hx.row(0)) - (wound - 5)) <= 1);
        QCOMPARE(motionAfter("SHIFT+PF1"), TapeMotion::Stopped);
        QCOMPARE(hx.row(0), "               00000");
        hx.type("PF4");
        hx.finish(FileBench::second);
        QCOMPARE(hx.drive().motion, TapeMotion::Rewinding);
        hx.type("PF5");
        QVERIFY(hx.finish(3 * FileBench::second));
        QCOMPARE(hx.drive().motion, TapeMotion::Stopped);
        const auto counter = static_cast<std::int16_t>(*parseHexWord(hx.bytes(0x0203, 2)));
        QVERIFY(std::abs(counter - (static_cast<int>(hx.drive().counter) - wound)) <= 1);
        QCOMPARE(hx.flags("ZC"), epsonMaster() ? "" : "Z");
    }

    void breakStopsWinding() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        hx.start("OIM #$80,RUNMOD | LDX #3000 | JMP SEKMCS");
        QVERIFY(!hx.finish(2 * FileBench::second));
        hx.hold("BREAK");
        QVERIFY(hx.finish(5 * FileBench::second));
        QCOMPARE(hx.flags("C"), "C");
        QCOMPARE(hx.drive().motion, TapeMotion::Stopped);
        QVERIFY(hx.drive().counter > 50);
        QCOMPARE(hx.bytes(0x0203, 2), epsonMaster() ? "0000" : toHex(hx.drive().counter, 4));
    }

    void aMissingDriveIsReported() {
        FileBench hx(firmware(), FileDevice::Cassette);
        for (const char* entry : {"OPNRMS", "SRCRMS", "OPNWMS", "MCSMAN", "REWMCS", "SEKMCS"}) {
            QCOMPARE(hx.result(entry), "80");
        }
    }

    void aCassetteThatCannotBeUsedIsReported() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        hx.setPacket(1, Hx20Name::of("NOTES"));
        hx.apply(WriteProtectInput{true});
        QCOMPARE(hx.result("OPNWMS"), "91");
        hx.apply(WriteProtectInput{false});
        hx.apply(MicrocassetteInput{});
        QCOMPARE(hx.result("OPNWMS"), "91");
        QCOMPARE(hx.result("OPNRMS"), "81");
        QVERIFY((hx.machine().peek(0x01F4) & 0x10) != 0);
    }

    void theEndOfTheTapeIsReported() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        hx.apply(MicrocassetteSeekInput{Microcassette::sideLength - 8 * tapeTicksPerSecond});
        QCOMPARE(hx.save(test::sampleTapeFile("LONG", 2)), "00Z 91 91");
        QVERIFY(!hx.drive().headOnTape);
    }

    void exampleWindsBackAndReads() {
        FileBench hx(firmware(), FileDevice::Microcassette);
        hx.apply(PlugInput{PlugIn::Nothing});
        hx.startExample("microcassette.asm");
        hx.run(FileBench::second);
        QCOMPARE(hx.row(0), "Needs a cassette it ");
        hx.apply(PlugInput{PlugIn::Microcassette});
        hx.type("A");
        QVERIFY(hx.finish(FileBench::minute));
        QCOMPARE(hx.row(0), "Writing at     00000");
        QCOMPARE(hx.row(1).substr(0, 19), "Winding from   0011");
        QCOMPARE(hx.row(3), "Back from the tape! ");
    }
};

HEXBENCH_TEST(Hx20WindingTest)

} // namespace hexbench

#include "hx20_winding_test.moc"
