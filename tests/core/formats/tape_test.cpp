#include "core/base/hex.h"
#include "core/formats/tape_file.h"
#include "core/formats/tape_sound.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <array>
#include <cmath>
#include <numbers>
#include <random>

namespace hexbench {
namespace {

/// What a recorder and a sound card do to a tape.
struct Playback {
    int rate = 44'100;
    double speed = 1;
    double wow = 0;    ///< At 3 Hz, as a share of the speed.
    double jitter = 0; ///< Of each crossing, in µs either way.
    double skew = 0;   ///< Every other crossing is this many µs late.
    bool square = false;
    double level = 0.5;
    double highGain = 1; ///< Of the high tone.
    double offset = 0;
    double hum = 0;
    double hiss = 0;        ///< Its r.m.s. value.
    double dropoutFrom = 0; ///< In seconds of the tape.
    double dropoutTo = 0;
    double treble = 1;   ///< The coefficient of two one-pole low-pass filters.
    double coupling = 0; ///< The same, of a high-pass filter.
};

double randomSwing(std::mt19937& random) {
    return static_cast<double>(random()) / std::mt19937::max() * 2 - 1;
}

Segment randomData(unsigned seed, std::size_t size) {
    std::mt19937 random(seed);
    Segment data{lowWord(random() % 0xF000), std::vector<Byte>(size)};
    std::generate(data.bytes.begin(), data.bytes.end(), [&] { return lowByte(random()); });
    return data;
}

Recording playedBack(const Recording& tape, const Playback& how, unsigned seed = 1) {
    using std::numbers::pi;
    constexpr double margin = 200'000;
    std::mt19937 random(seed);
    std::vector<double> edges;
    for (const TapeTime crossing : tape.crossings) {
        edges.push_back(crossing + how.jitter * randomSwing(random) + (edges.size() % 2 != 0 ? how.skew : 0));
    }
    std::vector<float> samples;
    std::size_t next = 0;
    std::array<double, 3> filters{};
    for (double place = -margin; place < tape.length + margin;) {
        const double seconds = static_cast<double>(samples.size()) / how.rate;
        while (next < edges.size() && edges[next] <= place) {
            ++next;
        }
        double value = 0;
        if (next > 0 && next < edges.size() &&
            !(place > how.dropoutFrom * 1e6 && place < how.dropoutTo * 1e6)) {
            value =
                how.square ? 1 : std::sin(pi * (place - edges[next - 1]) / (edges[next] - edges[next - 1]));
            value *= isLowTone(tape.crossings[next] - tape.crossings[next - 1]) ? 1 : how.highGain;
        }
        filters[0] += how.treble * ((next % 2 != 0 ? value : -value) - filters[0]);
        filters[1] += how.treble * (filters[0] - filters[1]);
        filters[2] += how.coupling * (filters[1] - filters[2]);
        const double noise = randomSwing(random) + randomSwing(random) + randomSwing(random);
        samples.push_back(static_cast<float>((filters[1] - filters[2]) * how.level + how.offset +
                                             how.hum * std::sin(2 * pi * 50 * seconds) + how.hiss * noise));
        place += 1e6 / how.rate * how.speed * (1 + how.wow * std::sin(2 * pi * 3 * seconds));
    }
    CrossingFinder finder(how.rate);
    finder.add(samples);
    return restoreTones(finder.finish());
}

/// Characters as tones, with `sixths` of the KIM-1's bit time.
Recording spelledOut(const std::string& characters, int sixths) {
    Recording tape{{0}, 0};
    for (const char character : characters) {
        for (int third = 0; third < 24; ++third) {
            const bool low = third % 3 == 2 || (third % 3 == 1 && (character >> (third / 3) & 1) != 0);
            for (int half = 0; half < sixths * (low ? 2 : 3); ++half) {
                tape.crossings.push_back(tape.length += low ? 207 : 138);
            }
        }
    }
    return tape;
}

Recording spelledRecord(const std::string& body, int sixths = 1, std::size_t leader = 20) {
    return spelledOut(std::string(leader, '\x16') + body, sixths);
}

Recording joinedTapes(Recording first, const Recording& second, TapeTime gap = tapeTicksPerSecond) {
    for (const TapeTime crossing : second.crossings) {
        first.crossings.push_back(first.length + gap + crossing);
    }
    first.length += gap + second.length;
    return first;
}

std::string tapeSummary(const Recording& tape) {
    std::string text;
    for (const TapeFile& file : findTapeFiles(tape)) {
        text += (file.id ? toHex(*file.id, 2) : "??") + ' ' +
                (file.address ? toHex(*file.address, 4) : "????") + ' ' + toHex(file.bytes);
        for (const TapeDamage& damage : file.damage) {
            text += std::array{" unreadable", " headless", " cut", " checksum"}.at(std::size_t(damage.fault));
        }
        text += ';';
    }
    return text;
}

std::string soundSummary(const Segment& data) {
    return "01 " + toHex(data.start, 4) + ' ' + toHex(data.bytes) + ';';
}

} // namespace
} // namespace hexbench

Q_DECLARE_METATYPE(hexbench::Playback)

namespace hexbench {

class TapeTest : public QObject {
    Q_OBJECT

private slots:
    void writesTheDocumentedRecord() {
        const Segment data{0x0280, {0xA9, 0xFF}};
        const std::string body = "*7E8002A9FF/2A02\x04\x04";
        QCOMPARE(recordTape(TapeFormat::Kim1, data, 0x7E), spelledRecord(body, 6, 100));
        const Recording junior = recordTape(TapeFormat::Junior, data, 0x7E);
        const Recording hypertape = spelledRecord(body, 1, 255);
        QCOMPARE(junior.crossings.size(), hypertape.crossings.size());
        for (std::size_t index = 1; index < junior.crossings.size(); ++index) {
            QCOMPARE(junior.crossings[index] - junior.crossings[index - 1],
                     hypertape.crossings[index] - hypertape.crossings[index - 1] + 1);
        }
    }

    void recordsGapsAsZeroAndRefusesWhatCannotFit() {
        Program program;
        QVERIFY(!recordProgram(program, TapeFormat::Junior, 1, ""));
        program.image.write(0x0200, 0xEA);
        program.image.write(0x0203, 0x60);
        QCOMPARE(tapeSummary(*recordProgram(program, TapeFormat::Junior, 9, "")), "09 0200 EA000060;");
        program.image.write(0x8000, 1);
        QCOMPARE(recordProgram(program, TapeFormat::Kim1, 1, "").error().message.english(),
                 "0200-8000 is 32257 bytes, and an hour of tape holds only 30119");
    }

    void readsEverySpeed() {
        for (int sixths = 1; sixths <= 6; ++sixths) {
            const Recording tape = spelledRecord("*050002A960/0B01\x04\x04", sixths);
            QCOMPARE(tapeSummary(tape), "05 0200 A960;");
            QCOMPARE(tapeSummary(playedBack(tape, {.hiss = 0.1})), "05 0200 A960;");
            QCOMPARE(findTapeFiles(tape)[0].bitTime, TapeTime(1242 * sixths));
            QCOMPARE(findTapeFiles(tape)[0].format(), sixths < 3 ? TapeFormat::Junior : TapeFormat::Kim1);
        }
    }

    void survivesPlayback_data() {
        QTest::addColumn<Playback>("how");
        for (const int rate : {8000, 11'025, 16'000, 22'050, 48'000, 192'000}) {
            QTest::addRow("%d Hz", rate) << Playback{.rate = rate, .hiss = 0.01};
        }
        QTest::newRow("square") << Playback{.square = true};
        QTest::newRow("square at 22 kHz") << Playback{.rate = 22'050, .square = true};
        QTest::newRow("square at 11 kHz") << Playback{.rate = 11'025, .square = true};
        QTest::newRow("fast") << Playback{.speed = 1.15, .hiss = 0.05};
        QTest::newRow("slow") << Playback{.speed = 0.85, .hiss = 0.05};
        QTest::newRow("wow") << Playback{.wow = 0.06, .hiss = 0.05};
        QTest::newRow("jitter") << Playback{.jitter = 20};
        QTest::newRow("asymmetry") << Playback{.skew = 50, .square = true};
        QTest::newRow("inverted and faint") << Playback{.level = -0.002, .offset = 0.4};
        QTest::newRow("dull") << Playback{.highGain = 0.4, .hiss = 0.02};
        QTest::newRow("muffled") << Playback{.square = true, .hiss = 0.005, .treble = 0.2};
        QTest::newRow("differentiated") << Playback{.square = true, .hiss = 0.005, .coupling = 0.5};
        QTest::newRow("hum") << Playback{.level = 0.05, .hum = 0.8};
        QTest::newRow("hiss") << Playback{.hiss = 0.15};
        QTest::newRow("all") << Playback{22'050, 0.9, 0.02, 5, 20, false, -0.3, 0.7, 0.2, 0.3, 0.02};
    }

    void survivesPlayback() {
        QFETCH(Playback, how);
        for (unsigned seed = 1; seed <= 4; ++seed) {
            const Segment data = randomData(seed, seed == 4 ? 12 : 100);
            const Recording tape = recordTape(seed == 4 ? TapeFormat::Kim1 : TapeFormat::Junior, data);
            QCOMPARE(tapeSummary(playedBack(tape, how, seed)), soundSummary(data));
        }
    }

    void readsItsOwnSoundInPiecesAndKeepsTimes() {
        const Segment data = randomData(7, 50);
        CrossingFinder finder(44'100);
        QVERIFY(
            playRecording(recordTape(TapeFormat::Junior, data), 44'100, [&](std::span<const float> piece) {
                finder.add(piece.first(1));
                finder.add(piece.subspan(1));
                return true;
            }));
        const Recording heard = restoreTones(finder.finish());
        QCOMPARE(tapeSummary(heard), soundSummary(data));
        QCOMPARE(tapeTimeText(findTapeFiles(heard)[0].start + 20'000), "0:00.5");
        QCOMPARE(tapeTimeText(heard.length), "0:04.6");
        QCOMPARE(tapeTimeText(longestTape - 1), "59:59.9");
    }

    void noiseHoldsNoFileAndStaysInOrder() {
        const Recording heard = playedBack({{}, 20 * tapeTicksPerSecond}, {.hiss = 0.3});
        QCOMPARE(tapeSummary(heard), "");
        QVERIFY(std::adjacent_find(heard.crossings.begin(), heard.crossings.end(), std::greater_equal()) ==
                heard.crossings.end());
        QVERIFY(!programOnTape(heard, "").succeeded());
        QCOMPARE(restoreTones({}), Recording());
    }

    void namesEachKindOfDamage() {
        const std::vector<std::pair<std::string, std::string>> cases{
            {"*010002A960/0B01", "01 0200 A960;"},
            {"*010002/0200\x04\x04", "01 0200 ;"},
            {"*010002A961/0B01\x04\x04", "01 0200 A961 checksum;"},
            {"*010002A9600/0B01\x04\x04", "01 0200 A960 checksum;"},
            {"*010002A96", "01 0200 A9 cut;"},
            {"*010002A960/0B", "01 0200 A960 cut;"},
            {"*01", "01 ????  cut;"},
            {"*010002Ax60/0B01\x04\x04", "01 0200 0060 unreadable;"},
            {"*010002A960x0B01\x04\x04", "01 0200 A960 unreadable;"},
            {"*01x002A960/0B01\x04\x04", "01 ???? A960 unreadable;"},
            {"x010002A960A960/0B01\x04\x04", "?? ????  headless;"},
            {"*010002A9\x16\x16\x16\x16*02000360/6300", "01 0200 A9 cut;02 0300 60;"},
            {"", ""}};
        for (const auto& [body, summary] : cases) {
            QCOMPARE(tapeSummary(spelledRecord(body)), summary);
        }
    }

    void aDropoutCostsOnlyItsOwnBytes() {
        for (unsigned seed = 1; seed <= 24; ++seed) {
            Segment data = randomData(seed, 100);
            if (seed % 4 == 0) {
                data.bytes.assign(100, 0xFF);
            }
            const double from = 3 + 0.0313 * seed;
            const Playback how{.rate = 22'050,
                               .hiss = seed % 3 == 0 ? 0 : 0.01,
                               .dropoutFrom = from,
                               .dropoutTo = from + 0.01 + 0.004 * seed};
            const std::vector<TapeFile> files =
                findTapeFiles(playedBack(recordTape(TapeFormat::Junior, data), how));
            QCOMPARE(files.size(), 1U);
            const TapeFile& file = files[0];
            QVERIFY(!file.sound() && file.damage[0].lost);
            QVERIFY(std::abs(file.damage[0].time / 1e6 - (from + 0.2)) < 0.03);
            QCOMPARE(file.bytes.size(), data.bytes.size());
            const std::size_t first = file.damage[0].lost->first - data.start;
            QVERIFY(file.damage[0].lost->size() <= 8);
            for (std::size_t index = 0; index < data.bytes.size(); ++index) {
                QVERIFY(file.bytes[index] == data.bytes[index] || (index + 1 >= first && index < first + 9));
            }
        }
    }

    void aDropoutInTheLeaderCostsNothing() {
        const Segment data = randomData(3, 10);
        const Recording heard = playedBack(recordTape(TapeFormat::Junior, data),
                                           {.hiss = 0.01, .dropoutFrom = 1, .dropoutTo = 1.5});
        QCOMPARE(tapeSummary(heard), soundSummary(data));
        QCOMPARE(tapeTimeText(findTapeFiles(heard)[0].start + 30'000), "0:00.2");
    }

    void picksAFileBySoundnessAndId() {
        Recording tape =
            joinedTapes(spelledRecord("*010002A961/0B01\x04\x04"), spelledRecord("*02000360/6300", 6));
        tape = joinedTapes(tape, spelledRecord("*03FFFF0102/0102"));
        const Build first = programOnTape(tape, "t.wav");
        QVERIFY(first.succeeded());
        QCOMPARE(first.program.image.segments(), (std::vector<Segment>{{0x0300, {0x60}}}));
        QCOMPARE(first.diagnostics.at(0).message.english(),
                 "of 3 files (ID 01, 02, 03), only the one at 0:01.3 with ID 02 was read");
        QVERIFY(programOnTape(tape, "", 2).diagnostics.empty());
        QVERIFY(!programOnTape(tape, "", 1).succeeded());
        const Build salvaged = programOnTape(tape, "", 1, true);
        QVERIFY(salvaged.succeeded() && salvaged.diagnostics.size() == 1);
        QCOMPARE(salvaged.program.image.at(0x0201), 0x61);
        QVERIFY(programOnTape(tape, "", 3).diagnostics.at(0).message.english().ends_with("FFFF"));
        QCOMPARE(programOnTape(tape, "", 4).diagnostics.at(0).message.english(),
                 "no file on this tape has ID 04; it holds 01, 02, 03");
    }
};

HEXBENCH_TEST(TapeTest)

} // namespace hexbench

#include "tape_test.moc"
