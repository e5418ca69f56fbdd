#include "core/base/hex.h"
#include "core/formats/hx20_tape.h"
#include "emulator/peripherals/cassette_deck.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/emulator/machines/hx20/slave_bench.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {

using test::SlaveBench;
using test::timesOver;

/// The slave's commands for the two tapes. `tape` is their first digit: 2 external, 6 microcassette.
class Hx20SlaveTapeTest : public test::OnEachFirmware {
    Q_OBJECT

    static constexpr Cycles second = SlaveBench::second;

    static std::vector<Input> withCassette() {
        return {PlugInput{PlugIn::Microcassette}, MicrocassetteInput{Recording{}}};
    }

    static MicrocassetteStatus drive(SlaveBench& hx) {
        return hx.parts().slot->microcassette().status(hx.machine().now());
    }

    static void promiseData(SlaveBench& hx) { hx.call("LDD #$8080|JSR WRTP26|RTS"); }

    static void play(SlaveBench& hx, const std::string& tape, const Recording& recording) {
        if (tape == "6") {
            hx.apply(MicrocassetteInput{recording});
        } else {
            hx.apply(TapeInput{recording});
            hx.apply(DeckModeInput{DeckMode::Playing});
        }
    }

    static Recording written(SlaveBench& hx, const std::string& tape) {
        return tape == "6" ? hx.parts().slot->microcassette().tape(hx.machine().now())
                           : hx.parts().deck->tape();
    }

    /// One block of each of the types, with 80 bytes of 5A.
    static Recording blocksOf(std::string_view types) {
        Recording recording;
        for (const char type : types) {
            appendHx20Gap(recording, 240);
            appendHx20Block(recording, {.type = static_cast<Hx20BlockType>(type),
                                        .number = 1,
                                        .data = std::vector<Byte>(hx20LabelLength, 0x5A)});
        }
        appendHx20Gap(recording, 240);
        return recording;
    }

    static std::string streamOf(const std::string& type, const std::string& tape) {
        return type + "000100" + timesOver(hx20LabelLength, "5A") + tape + "2";
    }

    static Recording altered(Recording recording, double speed, bool inverted) {
        recording.crossings.erase(recording.crossings.begin(), recording.crossings.begin() + int{inverted});
        for (TapeTime& time : recording.crossings) {
            time = static_cast<TapeTime>(time / speed);
        }
        recording.length = static_cast<TapeTime>(recording.length / speed);
        return recording;
    }

    /// What a coupling capacitor and a comparator make of a WAV file of 8 bits, mono, 22,050 Hz.
    static Recording sliced(const QByteArray& wav) {
        constexpr double rate = 22'050;
        Recording recording;
        double mean = 0;
        double previous = 0;
        for (qsizetype index = 44; index < wav.size(); ++index) {
            const double sample = static_cast<Byte>(wav[index]) - 128;
            mean += (sample - mean) * 1200 / rate;
            const double level = sample - mean;
            if ((level > 0) != (previous > 0)) {
                const double time = (static_cast<double>(index) - level / (level - previous)) / rate;
                recording.length =
                    std::max(recording.length + 2, static_cast<TapeTime>(time * tapeTicksPerSecond));
                recording.crossings.push_back(recording.length);
            }
            previous = level;
        }
        return recording;
    }

private slots:
    void switchesTheRemote() {
        SlaveBench hx(firmware());
        QCOMPARE(hx.ask("22 03AA 05 0006"), "20");
        QCOMPARE(hx.ask("23 03AA 05 0006"), "21");
    }

    void writesBlocksBetweenGaps() {
        for (const std::string tape : {"2", "6"}) {
            SlaveBench hx(firmware(), withCassette());
            hx.apply(DeckModeInput{DeckMode::Recording});
            const std::string data = timesOver(hx20LabelLength, "C3");
            const std::string answers = "01" + timesOver(88, tape + "1");
            promiseData(hx);
            for (const char* parameters : {"4 00 01 0054 48000000", "4 01 00 0054 48000001"}) {
                QCOMPARE(hx.say((tape + parameters).append(data)), answers);
            }
            QCOMPARE(hx.ask("00 03AA 05 0006"), "21");
            QCOMPARE(drive(hx).motion, TapeMotion::Stopped);
            const std::vector<Hx20Block> blocks = findHx20Blocks(written(hx, tape));
            QCOMPARE(blocks.size(), 2U);
            for (const Hx20Block& block : blocks) {
                QCOMPARE(block.state, Hx20BlockState::Good);
                QCOMPARE(toHex(block.data), data);
                QVERIFY(!block.inverted);
            }
            QCOMPARE(blocks[0].start / 100'000, 10U);
            QCOMPARE((blocks[1].start - blocks[0].end) / 100'000, 2U);
        }
    }

    void writesGapsWithTheTimingGiven() {
        if (epsonSlave()) {
            QSKIP("Epson's slave does not do what the manual says for 21, 25, 61 and 65");
        }
        SlaveBench hx(firmware(), withCassette());
        hx.apply(DeckModeInput{DeckMode::Recording});
        QCOMPARE(hx.say("21 0266 0133 0399 0002 25 0003 23"), "01" + timesOver(8, "21") + "01212101");
        QCOMPARE(hx.say("61 0133 0399 0133 0399 62 0002 65 0003 7B 00"),
                 "01" + timesOver(8, "61") + "016161016161" + "0101");
        for (const std::string tape : {"2", "6"}) {
            const std::vector<TapeTime> edges = written(hx, tape).crossings;
            QCOMPARE(edges.size(), 48U);
            QCOMPARE((edges[1] - edges[0] + 50) / 100, tape == "2" ? 10U : 15U);
            QCOMPARE((edges[40] - edges[0] + 500) / 1000, 40U);
            hx.say(tape + "4 00 00 0000 00");
            // Two gaps of two bytes, 81 bits to lock on to, and six bytes.
            QCOMPARE(written(hx, tape).crossings.size(), 48U + 2 * (32 + 81 + 6 * 9));
        }
    }

    void givesUpWhenDataIsLate() {
        SlaveBench hx(firmware(), withCassette());
        hx.listen("24 01 01 0004 44", 2 * second);
        QCOMPARE(hx.heard(), "2F");
        QCOMPARE(hx.ask("03AA 05 0006").back(), '1');
        promiseData(hx);
        hx.listen("64 01 01 0004 44", 4 * second);
        QCOMPARE(hx.heard(), "6F");
        QCOMPARE(hx.say("74 75 74"), "080100");
        QCOMPARE(drive(hx).motion, TapeMotion::Stopped);
    }

    void takesNoDataUnlessItIsPromised() {
        SlaveBench hx(firmware(), withCassette());
        QCOMPARE(hx.say("64 01 01 0004 20"), "016161616121");
        QCOMPARE(drive(hx).motion, TapeMotion::Stopped);
    }

    void findsEachKindOfBlock() {
        SlaveBench hx(firmware(), withCassette());
        for (const std::string tape : {"2", "6"}) {
            for (const auto& [command, types, found] :
                 {std::array<std::string, 3>{"6 00 00 0004", "DEH", "48"},
                  {"7 00 00 0004", "DHE", "45"},
                  {"8 00 00 0054", "DH", "44"},
                  {"8 00 00 0104", "HD", "48"}}) {
                play(hx, tape, blocksOf(types));
                hx.listen(tape + command, 4 * second);
                QCOMPARE(hx.heard(), streamOf(found, tape));
                QCOMPARE(hx.say("4A 4B"), "0000");
                QCOMPARE(drive(hx).motion, TapeMotion::Stopped);
            }
        }
    }

    void readsEitherPolarityFastAndSlow() {
        SlaveBench hx(firmware(), withCassette());
        for (const std::string tape : {"2", "6"}) {
            for (const double speed : {0.9, 1.1}) {
                for (const bool inverted : {false, true}) {
                    if (epsonSlave() && inverted) {
                        continue; // It cannot be relied on to notice.
                    }
                    play(hx, tape, altered(blocksOf("D"), speed, inverted));
                    hx.listen(tape + "8 00 00 0054", 5 * second / 2);
                    QCOMPARE(hx.heard(), streamOf("44", tape));
                    QCOMPARE(hx.say("4A 4B"), "0000");
                }
            }
        }
    }

    /// Both decks play a tape inverted.
    void obeysAFixedPolarity() {
        for (const auto& [tape, normal, reversed] :
             {std::array<std::string, 3>{"2", "03", "02"}, {"6", "0C", "08"}}) {
            for (const bool inverted : {false, true}) {
                SlaveBench hx(firmware(), withCassette());
                play(hx, tape, altered(blocksOf("D"), 1, inverted));
                hx.listen("2B" + (inverted ? reversed : normal) + tape + "8 00 00 0054", 5 * second / 2);
                QCOMPARE(hx.heard(), streamOf("44", tape));
                if (!epsonSlave()) {
                    play(hx, tape, altered(blocksOf("D"), 1, !inverted));
                    hx.listen(tape + "8 00 00 0054", 3 * second / 2);
                    QCOMPARE(hx.heard(), "");
                }
            }
        }
    }

    void reportsDamage() {
        SlaveBench hx(firmware(), withCassette());
        play(hx, "2", blocksOf("D"));
        hx.listen("28 00 00 0050", 2 * second);
        QVERIFY(hx.say("4A 4B") != "0000");
        QVERIFY(!hx.errorFlag());

        Recording cut = blocksOf("D");
        cut.crossings.resize(1000);
        play(hx, "6", cut);
        hx.listen("68 00 01 0054", 3 * second);
        QVERIFY(hx.heard().starts_with("440001005A") && hx.heard().ends_with("5A"));
        QVERIFY(hx.errorFlag());
        QCOMPARE(hx.say("74"), epsonSlave() ? "02" : "01");
    }

    void basicLoadsARealRecording() {
        QFile wav(test::peerPath("hx20-tapes/test_recording.wav"));
        if (!epsonMaster() || wav.fileName().isEmpty() || !wav.open(QIODevice::ReadOnly)) {
            QSKIP("Needs Epson's BASIC, and $PEERS/hx20-tapes/test_recording.wav");
        }
        const Recording recording = altered(sliced(wav.readAll()), epsonSlave() ? 1 : 1.1, true);
        SlaveBench hx(firmware());
        play(hx, "2", recording);
        hx.keys("2{WAIT 3000000}LOAD\"CAS1:\"{RETURN}");
        hx.run(recording.length * second / tapeTicksPerSecond);
        QCOMPARE(hx.row(2) + hx.row(3).front(), "Found: TAPE_REC     >");
    }

    void basicSavesWindsAndLoads() {
        if (!epsonMaster()) {
            QSKIP("Needs Epson's BASIC");
        }
        SlaveBench hx(firmware(), withCassette());
        hx.keys("2{WAIT 3000000}1 PRINT 6*7{RETURN}SAVE\"CAS0:A\"{RETURN}{WAIT 16000000}");
        QCOMPARE(hx.bytes(0x0203, 2), toHex(lowWord(drive(hx).counter), 4));
        hx.keys("NEW{RETURN}WIND 10{RETURN}{WAIT 5000000}");
        QCOMPARE(drive(hx).counter, 10U);
        hx.keys("LOAD\"CAS0:A\",R{RETURN}{WAIT 11000000}");
        QCOMPARE(hx.row(2), " 42                 ");
    }

    void movesTheHead() {
        SlaveBench hx(firmware(), withCassette());
        for (const std::string command : {"76", "76", "77", "77"}) {
            QCOMPARE(hx.say(command), "01");
            QCOMPARE(drive(hx).headOnTape, command == "76");
        }
        hx.apply(PlugInput{PlugIn::Nothing});
        QCOMPARE(hx.say("76"), "6F");
        QCOMPARE(hx.say("74 75 74"), "200100");
    }

    void respectsWriteProtection() {
        SlaveBench hx(firmware(), withCassette());
        QCOMPARE(hx.say("70"), "00");
        hx.apply(WriteProtectInput{true});
        QCOMPARE(hx.say("70 64"), "FF6F");
        QCOMPARE(written(hx, "6").crossings.size(), 0U);
        QVERIFY(epsonSlave() || hx.say("74") == "10");
    }

    void windsByCounts() {
        SlaveBench hx(firmware(), withCassette());
        QCOMPARE(hx.say("6D FFF0 72 0040 6E 6F"), "0161610161610030");
        QCOMPARE(drive(hx).counter, 0x40U);
        QCOMPARE(hx.ask("71 0021 6F"), "0F");
        QCOMPARE(drive(hx).counter, 0x1FU);
        QCOMPARE(hx.say("7C 7D"), "8001");
        QCOMPARE(hx.say("73 6E 6F 7C"), "01FFF000");
        QCOMPARE(drive(hx).position, 0U);
        hx.idle(2 * second);
        const bool drivePowered = (std::stoi(hx.ask("03AA 05 0007"), nullptr, 16) & 0x04) != 0;
        QCOMPARE(drivePowered, epsonSlave());
    }

    void runsUntilStopped() {
        SlaveBench hx(firmware(), withCassette());
        for (const auto& [command, motion] : {std::pair{"79", TapeMotion::Winding},
                                              {"7A", TapeMotion::Playing},
                                              {"78", TapeMotion::Rewinding}}) {
            QCOMPARE(hx.say(command), "01");
            hx.idle(motion == TapeMotion::Rewinding ? second / 2 : second);
            const int counted = std::stoi(hx.ask("6F"), nullptr, 16);
            QVERIFY(counted > 0 && std::abs(counted - static_cast<int>(drive(hx).counter)) <= 1);
            QCOMPARE(drive(hx).motion, motion);
            QCOMPARE(hx.say("7B 00"), "0101");
            QCOMPARE(drive(hx).motion, TapeMotion::Stopped);
        }
    }

    void skipsBytes() {
        if (epsonSlave()) {
            QSKIP("Epson's slave does not answer 63");
        }
        SlaveBench hx(firmware(), withCassette());
        QCOMPARE(hx.say("63 0064 00"), "01616101");
        QCOMPARE(drive(hx).position / 10'000, 67U); // 900 bits of 749 microseconds.
        QCOMPARE(drive(hx).motion, TapeMotion::Stopped);
    }
};

HEXBENCH_TEST(Hx20SlaveTapeTest)

} // namespace hexbench

#include "hx20_slave_tape_test.moc"
