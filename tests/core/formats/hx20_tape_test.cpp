#include "core/formats/byte_text.h"
#include "core/formats/hx20_program.h"
#include "core/formats/load_module.h"
#include "core/formats/tape_sound.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

class Hx20TapeTest : public QObject {
    Q_OBJECT

    static Hx20File sample(std::string_view name, std::size_t size) {
        std::mt19937 random(static_cast<unsigned>(size));
        Hx20File file{Hx20Name::of(name), "123182", "235958"};
        std::generate_n(std::back_inserter(file.data), size, [&] { return lowByte(random()); });
        return file;
    }

    static void silence(Recording& tape, TapeTime from, TapeTime to) {
        std::erase_if(tape.crossings, [=](TapeTime time) { return time >= from && time < to; });
    }

    /// Silences the copies from `first` to `last`, counted over the whole tape.
    static Recording without(Recording tape, std::size_t first, std::size_t last) {
        const std::vector<Hx20Block> blocks = findHx20Blocks(tape);
        silence(tape, blocks.at(first).start, blocks.at(last).end);
        return tape;
    }

    /// `gain` may be negative. Offset and hum are as large as `noise`.
    static Recording throughSound(const Recording& tape, int rate, double speed = 1, float gain = 1,
                                  float noise = 0) {
        std::mt19937 random(7);
        std::normal_distribution<float> hiss;
        CrossingFinder finder(rate, TapeFormat::Hx20);
        float phase = 0;
        const auto write = [&](std::span<const float> clean) {
            std::vector<float> samples(clean.begin(), clean.end());
            for (float& value : samples) {
                phase = std::fmod(phase + 314.16F / static_cast<float>(rate), 6.2832F);
                value = gain * (value + (noise > 0 ? noise * (hiss(random) + 1 + std::sin(phase)) : 0));
            }
            finder.add(samples);
            return true;
        };
        playRecording(tape, static_cast<int>(rate / speed), write, TapeFormat::Hx20);
        return finder.finish();
    }

    static bool hasSameTimes(const Recording& left, const Recording& right) {
        const auto isNear = [](TapeTime one, TapeTime other) {
            return std::max(one, other) - std::min(one, other) < 80;
        };
        return isNear(left.length, right.length) &&
               std::equal(left.crossings.begin(), left.crossings.end(), right.crossings.begin(),
                          right.crossings.end(), isNear);
    }

private slots:
    void crcHasItsCheckValue() {
        QCOMPARE(hx20Crc(toBytes("123456789")), 0x2189);
        QCOMPARE(hx20Crc(toBytes("123456789\x89\x21")), 0);
    }

    void layoutIsTheFirmwares() {
        const Recording tape = recordHx20File(sample("A", 512));
        const std::vector<Hx20Block> blocks = findHx20Blocks(tape);
        QCOMPARE(blocks.size(), 8U);
        std::vector<TapeTime> gaps;
        TapeTime time = 0;
        for (const Hx20Block& block : blocks) {
            gaps.push_back((block.start - time) / 1019);
            time = block.end;
        }
        gaps.push_back((tape.length - time) / 1019);
        QCOMPARE(gaps, (std::vector<TapeTime>{5000, 240, 1120, 240, 240, 240, 1120, 240, 5000}));
        QCOMPARE(asText(blocks[0].data).substr(0, 60),
                 "HDR1A               2S  256     123182235958        HX-20   ");
        QVERIFY(asText(blocks[7].data).starts_with("EOF A") && blocks[7].number == 3 && blocks[7].copy == 1);
    }

    void filesComeBack() {
        std::vector<Hx20File> files{sample("ONE", 512), sample("EMPTY", 0), sample("ODD", 300)};
        files[2].gap = Hx20Gap::Long;
        files[2].blockLength = 100;
        Recording tape;
        for (const Hx20File& file : files) {
            appendHx20File(tape, file);
        }
        for (int polarity = 0; polarity < 2; ++polarity, tape.crossings.erase(tape.crossings.begin())) {
            const std::vector<Hx20File> found = findHx20Files(tape);
            QCOMPARE(found.size(), files.size());
            for (std::size_t index = 0; index < files.size(); ++index) {
                const auto fields = [](const Hx20File& file) {
                    return std::tie(file.name, file.date, file.time, file.gap, file.blockLength, file.data);
                };
                QVERIFY(found[index].sound() && fields(found[index]) == fields(files[index]));
                QVERIFY(notesOnCopies(found[index]).empty());
            }
        }
    }

    void lostBlocksAreNamedAndZero() {
        Hx20File file = sample("GAME", 1024);
        const Recording tape = recordHx20File(file);
        const Hx20File headless = findHx20Files(without(tape, 0, 1)).at(0);
        QVERIFY(headless.data == file.data && headless.name == file.name);
        QCOMPARE(headless.damage.at(0).fault, Hx20Fault::HeaderLost);
        const Hx20File endless = findHx20Files(without(tape, 10, 11)).at(0);
        QVERIFY(endless.data == file.data && endless.damage.at(0).fault == Hx20Fault::EndLost);

        const Hx20File holed = findHx20Files(without(tape, 4, 7)).at(0);
        std::fill_n(file.data.begin() + 256, 512, 0);
        QVERIFY(holed.data == file.data && holed.damage.size() == 1);
        QCOMPARE(damageMessage(holed, holed.damage[0]).english(),
                 "at 0:11.7 neither copy of blocks 2 to 3 of \"GAME\" can be read");
    }

    void twoBadCopiesAreMended() {
        const Hx20File file = sample("A", 256);
        for (const auto& [first, second] :
             {std::pair{300'000U, 1'200'000U}, std::pair{1'200'000U, 300'000U}}) {
            Recording tape = recordHx20File(file);
            const std::vector<Hx20Block> blocks = findHx20Blocks(tape);
            silence(tape, blocks[2].start + first, blocks[2].start + first + 20'000);
            silence(tape, blocks[3].start + second, blocks[3].start + second + 20'000);
            const Hx20File found = findHx20Files(tape).at(0);
            QVERIFY(found.sound() && found.data == file.data);
            QVERIFY(notesOnCopies(found).at(0).english().ends_with("two bad copies"));
        }
    }

    void damageIsNeverSilent() {
        const Hx20File file = sample("A", 768);
        const Recording whole = recordHx20File(file);
        std::mt19937 random(5);
        for (unsigned round = 0; round < 150; ++round) {
            Recording tape = whole;
            const unsigned faults = 1 + round % 10;
            for (unsigned fault = 0; fault < faults; ++fault) {
                const auto time = static_cast<TapeTime>(5'000'000 + random() % (whole.length - 10'000'000));
                silence(tape, time,
                        static_cast<TapeTime>(time + random() % (round % 3 == 0 ? 600 : 200'000)));
            }
            const std::vector<Hx20File> found = findHx20Files(tape);
            QCOMPARE(found.size(), 1U);
            QVERIFY(found[0].sound() ? found[0].data == file.data : faults > 1);
        }
    }

    void madeUpBlockNumbersTakeLittleMemory() {
        Recording tape;
        for (int count = 0; count < 20; ++count) {
            appendHx20Gap(tape, 240);
            appendHx20Block(tape, {Hx20BlockType::Data, 0xFFFF, 0, std::vector<Byte>(256, 1)});
        }
        std::size_t total = 0;
        for (const Hx20File& file : findHx20Files(tape)) {
            total += file.data.size();
        }
        QCOMPARE(total, (1U << 20) + 20 * 256);
    }

    void soundIsTurnedTheRightWayUp_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<double>("speed");
        QTest::addColumn<float>("gain");
        QTest::addColumn<float>("noise");
        QTest::newRow("inverted") << 44100 << 1.0 << -1.0F << 0.0F;
        QTest::newRow("8 kHz, fast") << 8000 << 1.15 << 1.0F << 0.0F;
        QTest::newRow("slow, faint, inverted") << 11025 << 0.85 << -0.002F << 0.03F;
        QTest::newRow("noisy") << 22050 << 1.0 << 0.5F << 0.12F;
    }

    void soundIsTurnedTheRightWayUp() {
        QFETCH(int, rate);
        QFETCH(double, speed);
        QFETCH(float, gain);
        QFETCH(float, noise);
        const Hx20File file = sample("A", 256);
        Recording tape{{}, 3'000'000};
        appendHx20File(tape, file);
        const Recording heard = throughSound(tape, rate, speed, gain, noise);
        const Hx20File found = findHx20Files(heard).at(0);
        QVERIFY(found.data == file.data && notesOnCopies(found).empty());
        QVERIFY(std::none_of(found.blocks.begin(), found.blocks.end(),
                             [](const Hx20Block& block) { return block.inverted; }));
        QVERIFY(std::abs(heard.crossings.front() * speed - 3e6) < 5000);
    }

    void ownFormatsAndSilencesKeepTheirTimes() {
        std::mt19937 random(3);
        Recording tape;
        for (const TapeTime unit : {150U, 400U, 1200U}) {
            for (int pulse = 0; pulse < 400; ++pulse) {
                const TapeTime half = unit * (random() % 2 != 0 ? 1 : 3);
                tape.crossings.insert(tape.crossings.end(), {tape.length, tape.length + half});
                tape.length += 2 * half;
            }
            tape.length += 4'000'000;
        }
        QVERIFY(hasSameTimes(throughSound(tape, 44100), tape));
        QVERIFY(hasSameTimes(throughSound(tape, 44100, 1, -1), tape));
    }

    void blankTapeStaysBlank() {
        QCOMPARE(throughSound({}, 44100), Recording());
        QCOMPARE(throughSound({{}, 20'000'000}, 22050, 1, 1, 0.1F), (Recording{{}, 20'000'000}));
    }

    void programsArePickedAndSalvaged() {
        Program program;
        program.image.write(0x1000, sample("", 1000).data);
        program.entry = 0x1002;
        Hx20File module{.name = Hx20Name::of("CODE", "BIN"), .data = formats::writeLoadModule(program)};
        module.data.resize(1280, 0x55);
        Recording tape = recordHx20File(sample("NOTES", 256));
        appendHx20File(tape, module);

        const Build first = programOnHx20Tape(tape, "t.wav");
        QVERIFY(first.program.image == program.image && first.program.entry == program.entry);
        QCOMPARE(first.diagnostics.size(), 1U);
        QVERIFY(programOnHx20Tape(tape, "t.wav", {"code"}).diagnostics.empty());
        QVERIFY(!programOnHx20Tape(tape, "t.wav", {"notes"}).succeeded());
        QVERIFY(programOnHx20Tape(tape, "t.wav", {"x"})
                    .diagnostics.at(0)
                    .message.english()
                    .ends_with("\"NOTES\", \"CODE.BIN\""));

        const Recording holed = without(tape, 10, 11);
        QVERIFY(!programOnHx20Tape(holed, "t.wav").succeeded());
        const Build salvaged = programOnHx20Tape(holed, "t.wav", {.salvage = true});
        Image left;
        left.write(0x1000, program.image.bytes(0x1000, 0xC0));
        left.write(0x1200, program.image.bytes(0x1200, 1000 - 0x200));
        QVERIFY(salvaged.succeeded() && salvaged.program.image == left &&
                salvaged.program.entry == program.entry);
    }
};

HEXBENCH_TEST(Hx20TapeTest)

} // namespace hexbench

#include "hx20_tape_test.moc"
