#include "core/formats/tape_sound.h"
#include "tests/emulator/machines/hx20/file_bench.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QTest>

namespace hexbench {

using test::FileBench;
using test::FileDevice;

/// Our file routines with what others have made: Epson's firmware, its BASIC, and a real machine's tape.
class Hx20InterchangeTest : public QObject {
    Q_OBJECT

    /// Epson's BASIC, menu and screen, on our first ROM and our slave.
    static MachineOptions basicOnOurs() {
        MachineOptions options;
        options.roms.assign(test::epsonRoms()->roms.begin() + 1, test::epsonRoms()->roms.end());
        return options;
    }

    /// Types a command, and gives the row above the next prompt.
    static std::string command(FileBench& hx, const std::string& line) {
        hx.keys(line + "{RETURN}");
        for (int tenth = 0; tenth < 600; ++tenth) {
            hx.run(FileBench::second / 10);
            if (hx.row(3).starts_with('>')) {
                return QString::fromStdString(hx.row(2)).trimmed().toStdString();
            }
        }
        return "no prompt";
    }

    static std::uint32_t crc32(std::span<const Byte> bytes) {
        std::uint32_t crc = ~0U;
        for (const Byte value : bytes) {
            crc ^= value;
            for (int bit = 0; bit < 8; ++bit) {
                crc = crc >> 1 ^ (crc % 2 * 0xEDB88320);
            }
        }
        return ~crc;
    }

private slots:
    void tapesPassBothWays_data() { test::addDeckRows(); }

    void tapesPassBothWays() {
        QFETCH(FileDevice, device);
        if (!test::epsonRoms()) {
            QSKIP(test::needsEpsonRoms);
        }
        for (const Hx20Gap gap : {Hx20Gap::Short, Hx20Gap::Long}) {
            Hx20File file = test::sampleTapeFile("SHARED", 2);
            file.gap = gap;
            for (const bool fromOurs : {true, false}) {
                FileBench writer(fromOurs ? MachineOptions{} : *test::epsonRoms(), device);
                FileBench reader(fromOurs ? *test::epsonRoms() : MachineOptions{}, device);
                QCOMPARE(writer.save(file), "00Z 00Z 00Z");
                reader.play(writer.tape());
                reader.setPacket(0xFF, file.name);
                QCOMPARE(reader.result("OPNR@"), "00Z");
                const FileBench::Reading reading = reader.read();
                QCOMPARE(reading.data, file.data);
                QCOMPARE(reading.end, "01");
            }
        }
    }

    void basicUsesTheTapes_data() { test::addDeckRows(); }

    void basicUsesTheTapes() {
        QFETCH(FileDevice, device);
        if (!test::epsonRoms()) {
            QSKIP(test::needsEpsonRoms);
        }
        const bool micro = device == FileDevice::Microcassette;
        const std::string deck = micro ? "\"CAS0:" : "\"CAS1:";
        FileBench hx(basicOnOurs(), device);
        const auto rewind = [&] {
            if (micro) {
                command(hx, "WIND");
            } else {
                hx.play(hx.tape());
            }
        };
        hx.keys("2{WAIT 3000000}10 ?6*7{RETURN}");
        command(hx, "MEMSET4352");
        hx.fill(0x1000, "C0FFEE");
        command(hx, "SAVE" + deck + "A\"");
        command(hx, "SAVEM" + deck + "M\",4096,4098,4096");
        QCOMPARE(command(hx, "?TAPCNT"), std::to_string(hx.drive().counter));
        command(hx, "NEW");
        hx.fill(0x1000, "000000");

        rewind();
        QCOMPARE(command(hx, "LOAD" + deck + "A\""), "Found: A");
        QCOMPARE(command(hx, "RUN"), "42");
        QCOMPARE(command(hx, "LOADM" + deck + "M\""), "Found: M");
        QCOMPARE(hx.bytes(0x1000, 3), "C0FFEE");

        rewind();
        hx.keys("FILES" + deck + "\"{RETURN}");
        hx.run(35 * FileBench::second);
        QCOMPARE(hx.row(1) + hx.row(2), "A              0 B  M              2 B  ");
        QCOMPARE(command(hx, "{BREAK}{WAIT 2500000}?1"), "1");
        if (micro) {
            command(hx, "WIND 30");
            QCOMPARE(command(hx, "?TAPCNT"), "30");
            QCOMPARE(hx.drive().counter, 30U);
        }
    }

    void basicUsesTheCartridge() {
        if (!test::epsonRoms()) {
            QSKIP(test::needsEpsonRoms);
        }
        // BASIC's types end with the kind of file, and FF for text.
        const std::string listing = "10 PRINT 99\r\n\x1A";
        const std::vector<NamedFile> files{
            {{Hx20Name::of("P").name, {' ', ' ', ' ', 0, 0xFF}}, {listing.begin(), listing.end()}},
            {{Hx20Name::of("M").name, {' ', ' ', ' ', 2}}, {1, 0x10, 0, 0x58, 0x97, 0, 0x10, 0, 0xF0}}};
        FileBench hx(basicOnOurs(), FileDevice::Cartridge);
        hx.apply(CartridgeInput{*buildCartridge(files, "basic.rom")});
        hx.keys("2{WAIT 3000000}");
        command(hx, "MEMSET4352");
        QCOMPARE(command(hx, "FILES\"PAC0:\""), "M              2 B");
        QCOMPARE(command(hx, "LOAD\"PAC0:P\""), "Found: P");
        QCOMPARE(command(hx, "RUN"), "99");
        QCOMPARE(command(hx, "LOADM\"PAC0:M\""), "Found: M");
        QCOMPARE(hx.bytes(0x1000), "58");
        QCOMPARE(command(hx, "LOAD\"PAC0:X\""), "NE Error");
    }

    void readsARealRecording() {
        QFile wav(test::peerPath("hx20-tapes/test_recording.wav"));
        if (wav.fileName().isEmpty() || !wav.open(QIODevice::ReadOnly)) {
            QSKIP("Needs $PEERS/hx20-tapes/test_recording.wav, from nerdprojects/epson-hx20-software");
        }
        constexpr qsizetype headerSize = 44;
        std::vector<float> samples;
        for (const char sample : wav.readAll().sliced(headerSize)) {
            samples.push_back(static_cast<float>(lowByte(sample)) / 128 - 1);
        }
        CrossingFinder finder(22'050, TapeFormat::Hx20);
        finder.add(samples);

        FileBench hx({}, FileDevice::Cassette);
        hx.play(finder.finish());
        hx.setPacket(0xFF, Hx20Name::of("TAPE_REC", "*"));
        QCOMPARE(hx.result("OPNRCS"), "00Z");
        const FileBench::Reading reading = hx.read();
        QCOMPARE(reading.end, "01");
        QCOMPARE(reading.data.size(), 4352U);
        QCOMPARE(crc32(reading.data), 0xB02CD1C0);
    }
};

HEXBENCH_TEST(Hx20InterchangeTest)

} // namespace hexbench

#include "hx20_interchange_test.moc"
