#include "core/base/hex.h"
#include "emulator/peripherals/barcode_wand.h"
#include "emulator/peripherals/microprinter.h"
#include "emulator/peripherals/piezo.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/emulator/machines/hx20/slave_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <cmath>

namespace hexbench {

using test::SlaveBench;
using test::timesOver;

/// The slave's commands, but for those of the tapes.
class Hx20SlaveTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = SlaveBench::second;

    struct Sound {
        double hertz = 0;
        double seconds = 0;
    };

    static Sound soundOf(SlaveBench& hx, const std::string& command) {
        hx.say("00");
        const std::uint64_t first = hx.parts().speaker->count();
        hx.say(command + "00");
        const std::vector<PinChange> edges = hx.parts().speaker->from(first);
        if (edges.size() < 3) {
            return {};
        }
        // The last edge may only put the speaker to rest.
        const double seconds = static_cast<double>(edges[edges.size() - 2].time - edges[0].time) / second;
        return {static_cast<double>(edges.size() - 2) / 2 / seconds, seconds};
    }

    static bool isAbout(double value, double wanted, double share = 0.01) {
        return std::abs(value - wanted) <= wanted * share;
    }

    /// A `#` for each line of the paper that has ink on it.
    static std::string inkedLines(const SlaveBench& hx) {
        std::string lines;
        for (const std::string& line : hx.paper()) {
            lines += line.find('#') != std::string::npos ? '#' : '.';
        }
        return lines;
    }

    static std::string receive(SlaveBench& hx, const std::string& mode, LineFormat format,
                               const std::string& text) {
        hx.apply(LineFormatInput{format});
        hx.listen("40 42" + mode + "45", second / 10);
        hx.apply(TerminalTextInput{{text.begin(), text.end()}, true});
        hx.run(second / 2);
        return hx.heard();
    }

private slots:
    void answersReadyChecks() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("00 20 60 0C 00"), "0121610201");
    }

    void refusesUndefinedCommands() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("0E 13 2C 36 4E 53 7E 82 FF"), timesOver(9, "0F"));
        QVERIFY(isAbout(soundOf(hx, "0F").hertz, 440));
    }

    void acceptsSomeUndefinedCommands() {
        for (const char* command : {"29", "2A", "47", "6B", "6C"}) {
            SlaveBench hx(firmware());
            QCOMPARE(hx.say(command), std::string_view(command) == "47" ? "00" : "01");
        }
    }

    void restoresItsSettings() {
        SlaveBench hx(firmware());
        for (const std::string command : {"01", "02"}) {
            hx.say("49 1234 6D 5678 03AA 40");
            QCOMPARE(hx.say(command + "4A 4B 6E 6F 05"), "01000000000F");
            QCOMPARE(hx.ask("03AA 05 0006"), "61"); // The line drivers are still on.
        }
        QCOMPARE(soundOf(hx, "02").seconds > 0, epsonSlave());
    }

    void guardsSpecialCommands() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("05 06 07 08 0B 80 81"), timesOver(7, "0F"));
        QCOMPARE(hx.say("03AB 05"), "01010F");
        QCOMPARE(hx.say("03AA 05 0006 04 05"), "0101010121010F");
    }

    void readsAndWritesItsPorts() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("03AA 08 0006 DF 04"), timesOver(7, "01"));
        QVERIFY(hx.parts().wand->powered());
        QCOMPARE(hx.ask("03AA 05 0006"), "01");
        QCOMPARE(hx.ask("07 0006 20 05 0006"), "21");
        QVERIFY(!hx.parts().wand->powered());
        QCOMPARE(hx.ask("06 0006 33 05 0006"), "33");
        QVERIFY(hx.errorFlag());
    }

    void jumpsToCodeInItsRam() {
        SlaveBench hx(firmware());
        hx.say("03AA");
        int address = 0xB0;
        for (const std::string code : {"72", "10", "06", "20", "FE"}) { // OIM #$10,PORT3; BRA *
            hx.say("06 00" + toHex(lowByte(address++), 2) + code);
        }
        QVERIFY(!hx.errorFlag());
        QCOMPARE(hx.say("0B 00B0"), "010101");
        hx.idle(1000);
        QVERIFY(hx.errorFlag());
    }

    void switchesTheWand() {
        SlaveBench hx(firmware());
        for (const std::string off : {"0A", "0C"}) {
            hx.say("09 00");
            QVERIFY(hx.parts().wand->powered());
            hx.say(off + "00");
            QVERIFY(!hx.parts().wand->powered());
        }
    }

    void switchesThePowerOff() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("0D55 00"), "010F01");
        QVERIFY(hx.machine().powered());
        QCOMPARE(hx.ask("0DAA"), epsonSlave() ? "0F" : "01");
        hx.idle(second / 10);
        QVERIFY(!hx.machine().powered());
    }

    void anOverrunCancelsACommand() {
        SlaveBench hx(firmware());
        for (const std::string command : {"30 06 FF", "11 FF"}) {
            hx.say(command);
            hx.idle(second / 10);
            hx.call("LDAB #3|AGAIN: TIM #$20,$11|BEQ AGAIN|LDAA #$0C|STAA $13|DECB|BNE AGAIN|RTS");
            hx.idle(second / 5);
            QCOMPARE(hx.call("LDAA $11|LDAA $12|RTS").substr(0, 2), "02");
            QVERIFY(!hx.parts().printer->running());
            const Cycles cancelled = hx.machine().now();
            QCOMPARE(hx.say("00"), "01");
            QVERIFY(hx.machine().now() - cancelled < second / 10);
        }
    }

    void linksPorts() {
        SlaveBench hx(firmware());
        hx.say("40 03AA 80 0007 80"); // The carrier, which is low while it is there.
        for (const bool carrier : {false, true, false}) {
            hx.hold("CD", carrier);
            hx.idle(1000);
            QCOMPARE(hx.errorFlag(), !carrier);
        }
        hx.say("03AA 81 0006 20");
        for (const bool high : {false, true, false}) {
            hx.call(high ? "LDD #$8080|JSR WRTP26|RTS" : "LDD #$8000|JSR WRTP26|RTS");
            hx.idle(1000);
            QCOMPARE(hx.parts().wand->powered(), !high);
        }
        QCOMPARE(hx.say("00"), "01");
    }

    void identifiesAndPowersThePlugIn() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("50"), "02");
        hx.apply(PlugInput{PlugIn::Cartridge});
        for (const std::string off : {"52", "50"}) {
            QCOMPARE(hx.say("51 00"), "0101");
            QVERIFY(hx.parts().slot->cartridge().powered());
            QCOMPARE(hx.say(off + "00"), off == "50" ? "0001" : "0101");
            QVERIFY(!hx.parts().slot->cartridge().powered());
        }
    }

    void playsEachTone() {
        SlaveBench hx(firmware());
        constexpr std::array semitones{0, 2, 4, 5, 7, 9, 11};
        for (std::size_t tone = 0; tone < 56; ++tone) {
            const int fromA = semitones.at(tone % 7) + static_cast<int>(tone % 28 / 7 * 12 + tone / 28) - 9;
            const Sound sound = soundOf(hx, "30" + toHex(lowByte(tone + 1), 2) + "01");
            QVERIFY2(isAbout(sound.hertz, 440 * std::exp2(fromA / 12.0)), std::to_string(tone + 1).c_str());
            QVERIFY(isAbout(sound.seconds, 0.104, 0.05));
        }
        for (const std::string silent : {"30 00 01", "30 39 01", "30 06 00"}) {
            QCOMPARE(soundOf(hx, silent).hertz, 0.0);
        }
        QCOMPARE(hx.say("30 06 01"), "013232");
    }

    void playsWavesAndBeeps() {
        SlaveBench hx(firmware());
        const Sound wave = soundOf(hx, "31 015D 04B0");
        QVERIFY(isAbout(wave.hertz, 880) && isAbout(wave.seconds, 0.5));
        const Sound click = soundOf(hx, "32");
        QVERIFY(isAbout(click.hertz, 440) && isAbout(click.seconds, 0.025, 0.1));
        const Sound beep = soundOf(hx, "33");
        QVERIFY(isAbout(beep.hertz, 1760) && isAbout(beep.seconds, 1.066));
        QCOMPARE(hx.say("31 0010 0001"), "0131313131");
    }

    void playsAMelody() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.say("34 0608 0D08 FF"), "012121212121");
        for (int time = 0; time < 2; ++time) {
            const Sound sound = soundOf(hx, "35");
            QVERIFY(isAbout(sound.hertz, 660, 0.02) && isAbout(sound.seconds, 0.425, 0.03));
        }
        QCOMPARE(hx.ask("34" + timesOver(23, "0601") + "FF"), "21");
        QCOMPARE(hx.ask("34" + timesOver(24, "0601")), "2F");
    }

    void printsLinesWithoutGaps() {
        SlaveBench hx(firmware());
        std::string commands;
        std::vector<std::string> wanted(5);
        for (std::size_t index = 0; index < wanted.size() * 24; ++index) {
            const Byte dots = lowByte(index * 11 % 64);
            commands += "10" + toHex(dots, 2);
            for (int bit = 0; bit < 6; ++bit) {
                wanted[index / 24] += (dots >> bit & 1) != 0 ? '#' : '.';
            }
        }
        QCOMPARE(hx.say(commands), timesOver(240, "01"));
        hx.idle(second);
        QCOMPARE(hx.paper(), wanted);
        QVERIFY(!hx.parts().printer->running());
    }

    void losesPartOfALineAtAStop() {
        SlaveBench hx(firmware());
        for (const std::string& dots : {timesOver(30, "1001"), timesOver(24, "1002")}) {
            hx.say(dots);
            hx.idle(second);
        }
        QCOMPARE(inkedLines(hx), "#.#");
        QCOMPARE(hx.paper().back(), timesOver(24, ".#...."));
    }

    void feedsThePaper() {
        SlaveBench hx(firmware());
        const std::string line = timesOver(24, "103F");
        hx.say(line + line + "1102" + line + "1105 00");
        QCOMPARE(inkedLines(hx), "##..#....");
        hx.say(timesOver(9, "12") + "00"); // 0.117 s each, and a line takes 0.151 s.
        QCOMPARE(hx.paper().size(), 16U);
        QVERIFY(!hx.parts().printer->running());
    }

    void switchesDriversAndRts() {
        SlaveBench hx(firmware());
        const auto port3After = [&](const std::string& command) { return hx.ask(command + "03AA 05 0006"); };
        QCOMPARE(hx.say("4D00"), "0141");
        QCOMPARE(port3After("40"), "63");
        QCOMPARE(port3After("4D01"), "61");
        QCOMPARE(port3After("41"), "21");
        QCOMPARE(port3After("4C"), "61");
        QCOMPARE(port3After("42 0800 08 85"), "63");
        QCOMPARE(port3After("42 0800 08 8D"), "61");
    }

    void receivesEachFormat() {
        SlaveBench hx(firmware());
        QCOMPARE(receive(hx, "15D1 08 8D", {.baud = 110}, "AZ"), "415A");
        QCOMPARE(receive(hx, "0080 08 8D", {.baud = 4800}, "0123"), "30313233");
        QCOMPARE(receive(hx, "0800 06 8D", {300, 6}, "ABC"), "010203");
        QCOMPARE(receive(hx, "0800 07 0D", {300, 7, Parity::Even}, "ABC"), "4142C3");
        QCOMPARE(hx.say("46 43"), "0100");
        hx.listen("00", second / 10);
        hx.apply(TerminalTextInput{{'A'}, true});
        hx.run(second / 2);
        QCOMPARE(hx.heard(), "");
    }

    void checksANinthBit() {
        SlaveBench hx(firmware());
        QCOMPARE(receive(hx, "0800 08 4D", {300, 8, Parity::Odd}, "ABC") == "414243", !epsonSlave());
        QCOMPARE(hx.say("43"), epsonSlave() ? "02" : "00");
        receive(hx, "0800 08 0D", {300, 8, Parity::Odd}, "ABC");
        QCOMPARE(hx.say("43"), "02");
    }

    void reportsErrorsOfTheLine() {
        SlaveBench hx(firmware());
        QCOMPARE(receive(hx, "0080 07 8D", {.baud = 4800}, "A"), "41");
        QVERIFY(hx.errorFlag());
        QCOMPARE(hx.say("43 44 43"), "080100");
        QVERIFY(!hx.errorFlag());
        hx.hold("CD", false);
        QCOMPARE(receive(hx, "0080 08 89", {.baud = 4800}, "A"), "");
        QVERIFY(hx.errorFlag());
        QCOMPARE(hx.say("43"), "01");
    }

    void takesTheCrcOfWhatArrives() {
        SlaveBench hx(firmware());
        const auto crcAfter = [&](const std::string& commands) {
            hx.say(commands);
            receive(hx, "0080 08 8D", {.baud = 4800}, "123456789");
            return hx.say("4A 4B");
        };
        // The published check values of CRC-16/KERMIT, ARC and MODBUS.
        QCOMPARE(crcAfter("01"), "2189");
        QCOMPARE(crcAfter("48 A001 49 0000"), "BB3D");
        QCOMPARE(crcAfter("49 FFFF"), "4B37");
    }
};

HEXBENCH_TEST(Hx20SlaveTest)

} // namespace hexbench

#include "hx20_slave_test.moc"
