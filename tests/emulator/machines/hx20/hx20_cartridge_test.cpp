#include "core/base/hex.h"
#include "core/formats/load_module.h"
#include "tests/emulator/machines/hx20/file_bench.h"
#include "tests/emulator/machines/hx20/on_each_firmware.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::FileBench;
using test::FileDevice;

/// The ROM cartridge, and load modules on each device.
class Hx20CartridgeTest : public test::OnEachFirmware {
    Q_OBJECT

    static std::vector<Byte> bytesOfText(const QByteArray& text) { return {text.begin(), text.end()}; }

    /// "ABCD" at $3000 and "EF" at $3005, to be entered at $3002.
    static QByteArray sampleModule() { return QByteArray::fromHex("04300041424344C2 02300545463E 003002CE"); }

    static std::vector<Byte> sampleImage(const QByteArray& module = sampleModule()) {
        const std::vector<NamedFile> files{
            {Hx20Name::of("HELLO", "TXT"), bytesOfText("Hello!\r\n"), "123126"},
            {Hx20Name::of("DATA", "DAT"), test::sampleTapeFile("", 2).data},
            {Hx20Name::of("CODE", "BIN"), bytesOfText(module)}};
        return *buildCartridge(files, "sample.rom");
    }

    static std::string open(FileBench& hx, const char* name, const char* type) {
        hx.setPacket(0, Hx20Name::of(name, type));
        return hx.result("OPNPRM", "LDX #$2003 | LDAA #$40");
    }

private slots:
    void readsAFile() {
        FileBench hx(firmware(), FileDevice::Cartridge);
        hx.apply(CartridgeInput{sampleImage()});
        QCOMPARE(hx.read().end, "A3");
        QCOMPARE(open(hx, "DA*", "*"), "00Z");
        QCOMPARE(hx.text(0x2013, 16), "DATA    DAT     ");
        QCOMPARE(hx.bytes(0x0208) + hx.bytes(0x012E, 2) + hx.bytes(0x7C), "81020020");
        const FileBench::Reading reading = hx.read();
        QCOMPARE(reading.data, test::sampleTapeFile("", 2).data);
        QCOMPARE(reading.end, "01");
        QCOMPARE(hx.bytes(0x020B, 2) + hx.bytes(0x012E, 2), hx.bytes(0x020D, 2) + "0000");

        hx.fill(0x020B, "0001");
        QCOMPARE(hx.call("LDX #$1234 | JMP REDPRM"), "45 00 1234");
        QVERIFY(hx.parts().slot->cartridge().powered());
        QCOMPARE(hx.call("LDX #$1234 | LDD #$1122 | JMP CLSPRM"), "00 22 1234");
        hx.idle(1000);
        QVERIFY(!hx.parts().slot->cartridge().powered());
        QCOMPARE(hx.bytes(0x0208) + hx.bytes(0x7C), "0000");
    }

    void aFileOutlivesAskingForTheDrive() {
        FileBench hx(firmware(), FileDevice::Cartridge);
        hx.apply(CartridgeInput{sampleImage()});
        QCOMPARE(open(hx, "HELLO", "TXT"), "00Z");
        QCOMPARE(hx.result("REDPRM"), "48Z");
        QCOMPARE(hx.result("REWMCS"), "80");
        QCOMPARE(hx.call("JMP REDPRM").substr(0, 5), epsonMaster() ? "01 A3" : "65 00");
    }

    void refusesWhatItCannotOpen() {
        FileBench hx(firmware(), FileDevice::Cartridge);
        const auto openAltered = [&hx](std::size_t place, Byte value) {
            std::vector<Byte> image = sampleImage();
            image.at(place) = value;
            hx.apply(CartridgeInput{image});
            return open(hx, "*", "TXT");
        };
        QCOMPARE(openAltered(0, 'J'), "00Z");
        QCOMPARE(openAltered(0, 0x00), "A1");
        QCOMPARE(openAltered(0, 0xFF), "A1");
        QCOMPARE(openAltered(10, 'Y'), "A1");
        QCOMPARE(openAltered(18, 'g'), "A4");
        QCOMPARE(openAltered(23, ' '), "A4");
        QCOMPARE(openAltered(16, '7'), epsonMaster() ? "00Z" : "A5");
        hx.apply(CartridgeInput{std::vector<Byte>(0x800, 0x00)});
        QCOMPARE(open(hx, "*", "*"), "A1");
        hx.apply(PlugInput{PlugIn::Microcassette});
        QCOMPARE(open(hx, "*", "*"), "A0");
    }

    void copiesDirectoryEntries() {
        FileBench hx(firmware(), FileDevice::Cartridge);
        const std::vector<Byte> image = sampleImage();
        hx.apply(CartridgeInput{image});
        for (const std::size_t entry : {2U, 0U, 63U}) {
            QCOMPARE(hx.result("DIRPRM", "LDAA #" + std::to_string(entry)), "00Z");
            QCOMPARE(hx.bytes(0x2000, 33), toHex(std::span(image).subspan(entry * 32, 32)) + "00");
        }
        QCOMPARE(hx.result("DIRPRM", "LDAA #64"), epsonMaster() ? "A3Z" : "A3");
        hx.apply(PlugInput{PlugIn::Nothing});
        QCOMPARE(hx.result("DIRPRM", "CLRA"), "A0");
    }

    void loadsAModule_data() {
        QTest::addColumn<QByteArray>("module");
        QTest::addColumn<QString>("limits");
        QTest::addColumn<int>("checkOnly");
        QTest::addColumn<QString>("outcome");
        const QByteArray good = sampleModule();
        QTest::newRow("exact fit") << good << "300030060000" << 0 << "00Z ABCD.EF. 3002";
        QTest::newRow("offset") << good << "0000FFFF0001" << 0 << "00Z .ABCD.EF 3003";
        QTest::newRow("check only") << good << "000000000000" << 1 << "00Z ........ 3002";
        QTest::newRow("too low") << good << "3001FFFF0000" << 0 << "8C ........";
        QTest::newRow("too high") << good << "000030050000" << 0 << "8C ABCD.E..";
        QTest::newRow("checksum") << QByteArray(good).replace('C', 'x') << "0000FFFF0000" << 0
                                  << "86 ABxD....";
        QTest::newRow("cut short") << good.left(10) << "0000FFFF0000" << 0 << "01 ABCD....";
    }

    void loadsAModule() {
        QFETCH(QByteArray, module);
        QFETCH(QString, limits);
        QFETCH(int, checkOnly);
        QFETCH(QString, outcome);
        FileBench hx(firmware(), FileDevice::Cartridge);
        hx.apply(CartridgeInput{sampleImage(module)});
        hx.fill(0x3000, "2E2E2E2E2E2E2E2E");
        hx.setPacket(0, Hx20Name::of("CO*", "*"), limits.toStdString());
        QCOMPARE(hx.result("OPNLOD", "LDD #256+'P'"), "00Z");
        QCOMPARE(hx.text(0x2013, 11), "CODE    BIN");
        const std::string registers = hx.call("LDAA #" + std::to_string(checkOnly) + " | JMP BILOAD");
        const std::string result = registers.substr(0, 2) + hx.flags("ZC");
        QCOMPARE(result + ' ' + hx.text(0x3000, 8) + (result == "00Z" ? registers.substr(5) : ""),
                 outcome.toStdString());
        QCOMPARE(hx.bytes(0x0208), "00");
    }

    void dumpsAndLoadsOnTape_data() { test::addDeckRows(); }

    void dumpsAndLoadsOnTape() {
        QFETCH(FileDevice, device);
        const std::string letter{'\'', static_cast<char>(device), '\''};
        const std::vector<Byte> code = test::sampleTapeFile("", 1).data;
        FileBench hx(firmware(), device);
        hx.store(0x3000, code);
        hx.setPacket(1, Hx20Name::of("CODE"), "3000308001003005");
        QCOMPARE(hx.result("OPNDMP", "LDAB #" + letter), "00Z");
        QCOMPARE(hx.result("BIDUMP"), "00Z");
        const std::vector<Byte> module = findHx20Files(hx.tape()).at(0).data;
        QCOMPARE(formats::likenessToLoadModule(module), formats::ModuleLikeness::Whole);
        QCOMPARE(toHex(std::span(module).first(3)) + toHex(std::span(module).subspan(136, 9)),
                 "40310001318080CE003105CA");

        hx.play(hx.tape());
        hx.setPacket(0xFF, Hx20Name::of("CODE"), "0000FFFF0100");
        QCOMPARE(hx.result("OPNLOD", "LDD #" + letter), "00Z");
        QCOMPARE(hx.call("CLRA | JMP BILOAD", FileBench::minute).erase(2, 3), "00 3205");
        QCOMPARE(hx.bytes(0x3200, 0x82), hx.bytes(0x3000, 0x81) + "00");
        QCOMPARE(hx.result("CLS@"), "87");
    }

    void refusesOtherDevices() {
        FileBench hx(firmware(), FileDevice::Cartridge);
        QCOMPARE(hx.result("OPNDMP", "LDAB #'P'"), "99");
        QCOMPARE(hx.result("OPNLOD", "LDD #'X'"), "99");
    }

    void exampleListsAndShowsAFile() {
        FileBench hx(firmware(), FileDevice::Cassette);
        hx.startExample("cartridge.asm");
        hx.run(FileBench::second);
        QCOMPARE(hx.row(0), "Plug in a cartridge ");
        hx.apply(PlugInput{PlugIn::Cartridge});
        hx.apply(CartridgeInput{sampleImage()});
        hx.type("A");
        hx.run(2 * FileBench::second);
        QCOMPARE(hx.row(1) + hx.row(2), "1 HELLO   2 DATA    3 CODE              ");
        hx.type("4 1");
        QVERIFY(hx.finish(3 * FileBench::second));
        QCOMPARE(hx.row(0), "Hello!..            ");
    }
};

HEXBENCH_TEST(Hx20CartridgeTest)

} // namespace hexbench

#include "hx20_cartridge_test.moc"
