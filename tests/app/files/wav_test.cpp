#include "app/files/program_files.h"
#include "app/files/wav_file.h"
#include "core/formats/tape_sound.h"
#include "editor/text/message_text.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QDataStream>
#include <QTest>

#include <bit>
#include <random>

namespace hexbench {

class WavTest : public QObject {
    Q_OBJECT

    static constexpr int floatBits = -32;

    static QByteArray header(int rate, int bits, int channels, qsizetype dataSize) {
        const int frameSize = channels * std::abs(bits) / 8;
        QByteArray bytes;
        QDataStream out(&bytes, QIODevice::WriteOnly);
        out.setByteOrder(QDataStream::LittleEndian);
        out.writeRawData("RIFF", 4);
        out << quint32(36 + dataSize);
        out.writeRawData("WAVEfmt ", 8);
        out << 16 << qint16(bits == floatBits ? 3 : 1) << qint16(channels) << rate << rate * frameSize
            << qint16(frameSize) << qint16(std::abs(bits));
        out.writeRawData("data", 4);
        out << quint32(dataSize);
        return bytes;
    }

    /// A channel with a gain of 0 holds loud noise.
    QByteArray wav(int rate, int bits, const QList<float>& gains) const {
        std::mt19937 random(5);
        QByteArray data;
        playRecording(recordTape(TapeFormat::Junior, program_), rate, [&](std::span<const float> samples) {
            for (const float sample : samples) {
                for (const float gain : gains) {
                    const float value =
                        gain != 0 ? sample * gain : static_cast<float>(random() % 199) / 100 - 0.99F;
                    const auto word = bits == floatBits ? std::bit_cast<qint32>(value)
                                                        : static_cast<qint32>(value * 0x1p31F);
                    for (int shift = 32 - std::abs(bits); shift < 32; shift += 8) {
                        data += static_cast<char>((word >> shift) ^ (bits == 8 ? 0x80 : 0));
                    }
                }
            }
            return true;
        });
        return header(rate, bits, static_cast<int>(gains.size()), data.size()) + data;
    }

    static QString complaints(const QString& path) {
        QStringList texts;
        for (const Diagnostic& diagnostic : loadProgram(path, {}).diagnostics) {
            texts << translated(diagnostic.message);
        }
        return texts.join('|');
    }

    const Segment program_{0x0200, {0xA9, 0x00, 0xFF, 0x22, 0x8D, 0x34, 0x12, 0x60}};

private slots:
    void readsEveryUsualKind_data() {
        QTest::addColumn<int>("rate");
        QTest::addColumn<int>("bits");
        QTest::addColumn<QList<float>>("gains");
        QTest::newRow("8 kHz, 8 bits") << 8000 << 8 << QList<float>{1};
        QTest::newRow("faint 8 bits") << 22'050 << 8 << QList<float>{0.05F};
        QTest::newRow("antiphase") << 44'100 << 16 << QList<float>{-1, 1};
        QTest::newRow("noise on the left") << 48'000 << 24 << QList<float>{0, 0.01F};
        QTest::newRow("third of three") << 11'025 << 32 << QList<float>{0, 0, -1};
        QTest::newRow("float, over 8 MB") << 192'000 << floatBits << QList<float>{1e-9F, 0, 0, 3};
    }

    void readsEveryUsualKind() {
        QFETCH(int, rate);
        QFETCH(int, bits);
        QFETCH(QList<float>, gains);
        const test::ScratchFolder folder;
        folder.write("side a", wav(rate, bits, gains));
        QCOMPARE(programFormatOfFile("side a"), ProgramFormat::Wav);
        const Build build = loadProgram("side a", {});
        QVERIFY(build.diagnostics.empty());
        QCOMPARE(build.program.image.segments(), std::vector{program_});
    }

    void writesAPlainWavWithQuietEnds() {
        const test::ScratchFolder folder;
        QVERIFY(!writeWav("a.wav", recordTape(TapeFormat::Kim1, program_, 0x42)));
        const QByteArray bytes = folder.read("a.wav");
        QCOMPARE(bytes.first(44), header(44'100, 16, 1, bytes.size() - 44));
        QCOMPARE(bytes.mid(44, 44'000), QByteArray(44'000, '\0'));
        QCOMPARE(bytes.last(44'000), QByteArray(44'000, '\0'));
        QCOMPARE(loadProgram("a.wav", {.tapeId = 0x42}).program.image.segments(), std::vector{program_});
        QVERIFY(writeWav("absent/a.wav", {}));
        QVERIFY(saveProgram("b.wav", {}) && saveProgramAsTape("a.wav", {}, TapeFormat::Kim1));
        QCOMPARE(folder.files(), QStringList{"a.wav"});
        QCOMPARE(folder.read("a.wav"), bytes);
    }

    void explainsBadFiles() {
        const test::ScratchFolder folder;
        const QByteArray whole = wav(11'025, 8, {1});
        const auto says = [&](const QByteArray& bytes) { return complaints(folder.write("a.wav", bytes)); };
        QCOMPARE(says(whole.first(36'000)),
                 QString("the file is cut: it has 36000 of its %1 bytes|at 0:03.2 the record is cut off")
                     .arg(whole.size()));
        QVERIFY(says(whole.first(30)).contains("cut or damaged"));
        QVERIFY(says("").contains("not a WAV file"));
        QVERIFY(says("lda #0\n").contains("not a WAV file"));
        QVERIFY(says(header(8000, 8, 1, 0)).contains("no sound"));
        QVERIFY(says(header(4000, 8, 1, 2) + "ab").contains("4000 Hz"));
        QVERIFY(says(header(8000, 8, 20, 20) + QByteArray(20, 'a')).contains("20 channels"));
        QVERIFY(
            says(header(8000, floatBits, 1, 4000) + QByteArray(4000, '\xFF')).contains("Junior or KIM-1"));
        constexpr qsizetype tooLong = qsizetype{8000} * 3610;
        QVERIFY(QFile::resize(folder.write("long.wav", header(8000, 8, 1, tooLong)), 44 + tooLong));
        QVERIFY(complaints("long.wav").contains("an hour"));
        QVERIFY(!readWav(".") && !readWav("absent.wav"));
    }
};

HEXBENCH_TEST(WavTest)

} // namespace hexbench

#include "wav_test.moc"
