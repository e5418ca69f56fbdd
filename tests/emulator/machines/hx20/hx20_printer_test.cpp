#include "emulator/peripherals/piezo.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Hx20Bench;

class Hx20PrinterTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = Hx20Bench::second;

    /// The paper once the printer has come to rest, without the blank lines at its ends.
    static std::vector<std::string> printed(Hx20Bench& hx) {
        hx.idle(second);
        std::vector<std::string> lines = hx.paper();
        const auto inked = [](const std::string& line) { return line.find('#') != std::string::npos; };
        lines.erase(std::find_if(lines.rbegin(), lines.rend(), inked).base(), lines.end());
        lines.erase(lines.begin(), std::find_if(lines.begin(), lines.end(), inked));
        return lines;
    }

    static std::string dotLine(const std::string& start) {
        return start + std::string(144 - start.size(), '.');
    }

    /// Moves the end of the roll past the head, and gives the length of the paper then.
    static std::size_t threadPaper(Hx20Bench& hx) {
        hx.call("LDAA #1 | JMP NDFEED");
        hx.idle(second);
        return hx.paper().size();
    }

    /// Gives character $E0 a shape that is the same in any font: a slope.
    static void defineSlope(Hx20Bench& hx) {
        hx.fill(0x011E, "2100");
        hx.fill(0x2100, "0102040810E0");
    }

private slots:
    void snscomGivesEachAnswer() {
        Hx20Bench hx(firmware());
        QCOMPARE(hx.call("LDX #7 | LDD #$0055 | JMP SNSCOM"), "01 55 0007");
        QCOMPARE(hx.flags("C"), "");
        QCOMPARE(hx.call("LDAA #$20 | JMP SNSCOM"), "21 55 0007");
        hx.traffic(SerialLine::Slave);
        hx.call("OIM #$80,MIOSTS | JMP SNSCOM");
        QCOMPARE(hx.flags("C") + hx.traffic(SerialLine::Slave), "C");
    }

    void chkplgTellsWhatIsPluggedIn() {
        Hx20Bench hx(firmware());
        for (const auto& [option, code] :
             {std::pair{PlugIn::Nothing, "02"}, {PlugIn::Microcassette, "06"}, {PlugIn::Cartridge, "00"}}) {
            hx.apply(PlugInput{option});
            QCOMPARE(hx.call("LDX #7 | LDAB #$55 | JMP CHKPLG"), code + std::string(" 55 0007"));
            QCOMPARE(hx.bytes(0x79), code);
        }
    }

    void soundPlaysAfterItsReturn() {
        Hx20Bench hx(firmware());
        const std::uint64_t before = hx.parts().speaker->count();
        QCOMPARE(hx.call("LDX #7 | LDD #$0605 | JMP SOUND", second / 100), "06 05 0007");
        hx.idle(second);
        const std::uint64_t edges = hx.parts().speaker->count() - before;
        QVERIFY2(edges > 420 && edges < 490, std::to_string(edges).c_str()); // 440 Hz for half a second.
    }

    void breakEndsTheWaitForATone() {
        Hx20Bench hx(firmware());
        hx.start("OIM #$80,RUNMOD | LDD #$06FF | JSR SOUND | JMP SOUND");
        QVERIFY(!hx.finish(second / 4));
        hx.type("BREAK");
        QVERIFY(hx.finish());
        QCOMPARE(hx.flags("C"), "C");
        const std::uint64_t edges = hx.parts().speaker->count();
        hx.idle(second / 4);
        QCOMPARE(hx.parts().speaker->count(), edges);
    }

    void prtdotPutsBitZeroOnTheLeft() {
        Hx20Bench hx(firmware());
        hx.fill(0x2000, "06C3");
        hx.fill(0x2017, "20");
        QCOMPARE(hx.call("LDX #$2000 | LDD #$1234 | JMP PRTDOT"), "12 34 2000");
        QCOMPARE(printed(hx), std::vector{".##...##" + std::string(135, '.') + '#'});
    }

    void ndfeedFeedsDotLines() {
        Hx20Bench hx(firmware());
        const std::size_t before = threadPaper(hx);
        QCOMPARE(hx.call("LDX #7 | LDD #$0534 | JMP NDFEED"), "05 34 0007");
        hx.idle(2 * second);
        QCOMPARE(hx.paper(), std::vector(before + 5, dotLine("")));
    }

    void lnprntPrintsEightRowsAndAGap() {
        Hx20Bench hx(firmware());
        const std::size_t before = threadPaper(hx);
        defineSlope(hx);
        hx.fill(0x2000, "20E0"
                        "2020202020202020202020202020202020202020"
                        "2020");
        QCOMPARE(hx.call("LDX #$2000 | LDD #$1234 | JMP LNPRNT", 3 * second), "12 34 2000");
        const std::vector<std::string> lines = printed(hx);
        QCOMPARE(lines.size(), 8U);
        for (std::size_t row = 0; row < lines.size(); ++row) {
            QCOMPARE(lines[row], dotLine(std::string(6 + std::min<std::size_t>(row, 5), '.') + '#'));
        }
        QCOMPARE(hx.paper().size(), before + 10);
    }

    void chprntGathersALine() {
        Hx20Bench hx(firmware());
        const std::size_t before = threadPaper(hx);
        defineSlope(hx);
        const auto put = [&hx](const std::string& code) {
            return hx.call("LDX #7 | LDD #$" + code + "34 | JMP CHPRNT", 3 * second);
        };
        for (const std::string code : {"48", "E0", "0D", "07", "20"}) {
            QCOMPARE(put(code), code + " 34 0007");
        }
        QCOMPARE(hx.bytes(0x0196, 4), "0120E020");
        QCOMPARE(put("0A"), "0A 34 0007");
        QCOMPARE(printed(hx).at(0), dotLine("......#"));
        QCOMPARE(hx.bytes(0x0196, 4), "00202020");
        hx.call("LDD #$2019 | next: JSR CHPRNT | DECB | BNE next | RTS", 3 * second);
        hx.idle(second);
        QCOMPARE(hx.bytes(0x0196), "01");
        QCOMPARE(hx.paper().size(), before + 20);
    }

    void scrcpyPrintsEachControllersDots() {
        Hx20Bench hx(firmware());
        defineSlope(hx);
        hx.call(
            "CLR DISSTS | CLRB | JSR DSPLCN | LDAA #$E0 | LDX #$0600 | JSR DISPIT | LDX #$1303 | JMP DISPIT");
        QCOMPARE(hx.call("LDX #7 | LDD #$1234 | JMP SCRCPY", 8 * second), "12 34 0007");
        std::vector<std::string> expected(32, dotLine(""));
        for (std::size_t row = 0; row < 8; ++row) {
            expected[row][36 + std::min<std::size_t>(row, 5)] = '#';
            expected[24 + row][114 + std::min<std::size_t>(row, 5)] = '#';
        }
        QCOMPARE(printed(hx), expected);
    }

    void theSwitchAndItsOverrideStopThePrinter() {
        Hx20Bench hx(firmware());
        const char* everyJob = "LDAA #1 | JSR NDFEED | JSR PRTDOT | JSR LNPRNT | JMP SCRCPY";
        hx.traffic(SerialLine::Slave);
        hx.fill(0x7F, "20");
        hx.call(everyJob);
        hx.fill(0x7F, "00");
        hx.hold("PRINTER", false);
        hx.call(everyJob);
        QCOMPARE(hx.flags("C") + hx.traffic(SerialLine::Slave), "");
        hx.fill(0x7F, "A0");
        hx.call("LDAA #1 | JMP NDFEED");
        QCOMPARE(hx.traffic(SerialLine::Slave), ">11 <01 >01 <01");
    }

    void keysFeedAndCopyWhileAProgramRuns() {
        Hx20Bench hx(firmware());
        hx.start("loop: INC $2000 | BRA loop");
        hx.hold("FEED");
        hx.run(2 * second);
        hx.hold("FEED", false);
        hx.run(2 * second);
        const std::size_t fed = hx.paper().size();
        QVERIFY2(fed >= 10 && fed <= 24, std::to_string(fed).c_str());
        hx.keys("{CTRL+PF2}");
        hx.run(7 * second);
        QVERIFY(hx.paper().size() >= fed + 32 && hx.paper().size() <= fed + 33);
        QCOMPARE(hx.machine().programCounter() & 0xFFF8, 0x1000);
    }

    void aCopyWaitsUntilTheLcdIsFree() {
        if (epsonMaster()) {
            QSKIP("Only our firmware promises this");
        }
        Hx20Bench hx(firmware());
        hx.start("LDD #0 | JSR LCADDR | wait: TST $2000 | BEQ wait | LDX #0 | JSR DISPIT | BRA *");
        hx.keys("{CTRL+PF2}{WAIT 600000}");
        QVERIFY(hx.paper().empty());
        hx.fill(0x2000, "01");
        hx.run(7 * second);
        QCOMPARE(hx.paper().size(), 32U);
    }

    void breakEndsACopyThatAKeyBegan() {
        Hx20Bench hx(firmware());
        hx.keys("{CTRL+PF2}{WAIT 600000}{BREAK}{WAIT 1500000}");
        QVERIFY(hx.machine().firmwareIdle());
        QVERIFY(!hx.paper().empty() && hx.paper().size() < 20);
    }
};

HEXBENCH_TEST(Hx20PrinterTest)

} // namespace hexbench

#include "hx20_printer_test.moc"
