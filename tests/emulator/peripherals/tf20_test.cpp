#include "core/base/hex.h"
#include "emulator/peripherals/tf20.h"
#include "tests/support/disk_contents.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::diskContent;
using test::diskListing;
using test::diskName;
using test::diskNoise;

class Tf20Test : public QObject {
    Q_OBJECT

    static std::string field(std::string_view name) { return toHex(diskName(name).bytes); }
    static std::string record(char digit) { return QByteArray(256, digit).toStdString(); }

    /// The replies in hex, with a space between them.
    std::string ask(Byte function, const std::string& hex, Byte id = 0x31) {
        const QByteArray bytes = QByteArray::fromHex(hex.c_str());
        const std::vector<Byte> data(bytes.begin(), bytes.end());
        std::string replies;
        for (const EpspReply& reply :
             floppy_.serve({0, id, 0x20, function, lowByte(data.size() - 1)}, data)) {
            replies += (replies.empty() ? "" : " ") + toHex(reply.data);
        }
        return replies;
    }

    DiskImage diskIn(std::size_t drive) const { return DiskImage(floppy_.image(drive)); }

    Tf20 floppy_;

private slots:
    /// D stays empty.
    void init() {
        DiskImage system;
        system.sectors()[0] = 0x31;
        system.write(diskName("BOOT80.SYS"), diskNoise(300), {true, true});
        system.write(diskName("BIG.DAT"), diskNoise(40000));
        floppy_ = {};
        floppy_.setUnits(2);
        floppy_.insert(0, system.bytes());
        floppy_.insert(1, DiskImage().bytes());
        floppy_.insert(2, DiskImage().bytes());
    }

    void aFileIsWrittenAndReadInTheSecondUnit() {
        QCOMPARE(ask(0x0F, "0001 01" + field("A") + "00", 0x32), "FF");
        QCOMPARE(ask(0x16, "0001 01" + field("A") + "00", 0x32), "00");
        QCOMPARE(ask(0x22, "0001" + record('7') + "2B0100", 0x32), "022B00");
        QCOMPARE(diskContent(diskIn(2), "A").size(), 300 * disk::recordSize);
        QCOMPARE(ask(0x21, "0001 2B0100", 0x32), "022B" + record('7') + "00");
        QCOMPARE(ask(0x23, "0001", 0x32), "022B2C010000");
        QVERIFY(ask(0x21, "0001 2C0100", 0x32).ends_with("01"));
        QVERIFY(ask(0x21, "0001 000900", 0x32).ends_with("04"));
        QVERIFY(ask(0x21, "0001 000001", 0x32).ends_with("06"));
        QVERIFY(ask(0x21, "0001 2B0100").ends_with("FA"));
        QCOMPARE(ask(0x7E, "01", 0x32), "8A00");
        QCOMPARE(ask(0x10, "0001", 0x32), "00");
        QCOMPARE(ask(0x10, "0001", 0x32), "FF");
    }

    void searchingRenamingAndDeleting() {
        const std::string any = "3F3F3F3F3F3F3F3F3F3F3F";
        QVERIFY(ask(0x11, "01" + any + "00").starts_with("0000424F4F5438302020D3D953"));
        QVERIFY(ask(0x12, "00").starts_with("0000" + field("BIG.DAT") + "01000080"));
        QVERIFY(ask(0x12, "00").starts_with("FF"));
        ask(0x11, "01" + field("BIG.DAT") + "3F");
        QVERIFY(ask(0x12, "00").starts_with("0000" + field("BIG.DAT") + "02"));
        QCOMPARE(ask(0x17, "01" + field("BIG.DAT") + "00000000 01" + field("BOOT80.SYS") + "00000000"), "FF");
        QCOMPARE(ask(0x17, "01" + field("BIG.DAT") + "00000000 01" + field("B") + "00000000"), "00");
        QCOMPARE(ask(0x13, "01" + any + "00"), "FE");
        QCOMPARE(diskListing(diskIn(0)), "BOOT80.SYS B ");
        QCOMPARE(ask(0x13, "01 3F20202020202020202020 00"), "00");
        QCOMPARE(diskListing(diskIn(0)), "BOOT80.SYS ");
    }

    void errorsHaveTheirCodes() {
        QCOMPARE(ask(0x7E, "02", 0x32), "00FA");
        QCOMPARE(ask(0x7A, "01", 0x32), "FFFFFA");
        QCOMPARE(ask(0x7E, "05"), "00FC");
        QCOMPARE(ask(0x22, "00"), "0000FC");
        QCOMPARE(ask(0x55, "00"), "FF");
        QCOMPARE(ask(0x7B, "01 28 01" + record('0')), "FB");
        QVERIFY(ask(0x7F, "01 00 00").ends_with("FA"));
        QCOMPARE(ask(0x16, "0001 01" + field("BOOT80.SYS") + "00"), "FE");
        QCOMPARE(ask(0x16, "0001 02" + field("A") + "00"), "00");
        floppy_.insert(1, diskIn(1).bytes());
        QCOMPARE(ask(0x22, "0001" + record('0') + "000000"), "0000FB");
    }

    void aFullDiskOrDirectoryIsReported() {
        for (const unsigned step : {16U, 256U}) {
            ask(0x16, "0001 02" + field("A") + "00");
            std::string reply = "00";
            for (unsigned number = 0; reply.ends_with("00"); number += step) {
                reply = ask(0x22, "0001" + record('1') + toHex(number, 2) + toHex(number >> 8, 2) + "00");
            }
            QVERIFY(reply.ends_with(step == 16 ? "02" : "05"));
            QCOMPARE(diskIn(1).freeBlocks(), step == 16 ? 0U : 75U);
        }
    }

    void aProtectedDiskIsNeverWritten() {
        ask(0x16, "0001 02" + field("A") + "00");
        floppy_.setWriteProtected(1, true);
        const DiskImage before = diskIn(1);
        const std::uint32_t revision = floppy_.status(1).revision;
        for (const std::string& reply :
             {ask(0x22, "0001" + record('1') + "000000"), ask(0x16, "0002 02" + field("B") + "00"),
              ask(0x13, "02" + field("A") + "00"),
              ask(0x17, "02" + field("A") + "00000000 02" + field("B") + "00000000"),
              ask(0x7B, "02 00 01" + record('1')), ask(0x7A, "01"), ask(0x7C, "02"), ask(0x7D, "00")}) {
            QVERIFY2(reply.ends_with("FD"), reply.c_str());
        }
        QVERIFY(diskIn(1) == before);
        QCOMPARE(floppy_.status(1).revision, revision);
    }

    void wholeDisksAndSectors() {
        QCOMPARE(ask(0x7B, "01 27 40" + record('5')), "00");
        QCOMPARE(floppy_.image(0).back(), 0x55);
        QCOMPARE(ask(0x7F, "01 27 40"), record('5') + "00");
        const std::string progress = ask(0x7A, "02");
        QVERIFY(progress.starts_with("000000 000100") && progress.ends_with("002700 FFFF00"));
        QVERIFY(diskIn(1) == diskIn(0));
        QCOMPARE(ask(0x7C, "02"), progress);
        QVERIFY(diskIn(1) == DiskImage());
        QVERIFY(ask(0x7D, "00").ends_with("000000 FFFF00"));
        QCOMPARE(diskListing(diskIn(1)), "BOOT80.SYS ");
        QCOMPARE(floppy_.image(1).front(), 0x31);
        QVERIFY(diskIn(1).files().at(0).attributes.hidden);
    }

    void programsAreRelocated() {
        QCOMPARE(ask(0x80, "80"), "00" + toHex(std::span<const Byte>(diskNoise(300)).first(255)));
        QVERIFY(ask(0x80, "81").starts_with("FF"));
        std::vector<Byte> file{0, 3, 0};
        file.resize(256);
        file.insert(file.end(), {0x7E, 0x60, 0x60, 0x40});
        DiskImage disk;
        disk.write(diskName("P"), file);
        file.pop_back();
        disk.write(diskName("CUT"), file);
        floppy_.insert(0, disk.bytes());
        for (const auto& [how, code] :
             {std::pair{"00 1234", "7E6060"}, {"01 1200", "7E1260"}, {"02 4000", "7E3F60"}}) {
            QCOMPARE(ask(0x81, field("P") + how), "000003");
            QCOMPARE(ask(0x83, "0000"), "0001" + (code + record('0')).substr(0, 256) + "00");
            QVERIFY(ask(0x83, "0001").ends_with("FF"));
        }
        QCOMPARE(ask(0x81, field("CUT") + "01 1200"), "FF0000");
    }

    void anyRequestLeavesTheDisksSound_data() {
        QTest::addColumn<bool>("wrecked");
        QTest::newRow("sound") << false;
        QTest::newRow("a directory of noise") << true;
    }

    void anyRequestLeavesTheDisksSound() {
        QFETCH(bool, wrecked);
        if (wrecked) {
            floppy_.insert(0, diskNoise(disk::imageSize));
        }
        constexpr std::array<Byte, 20> functions{0x0F, 0x10, 0x11, 0x12, 0x13, 0x16, 0x16, 0x17, 0x21, 0x22,
                                                 0x22, 0x22, 0x22, 0x23, 0x7D, 0x7E, 0x7F, 0x80, 0x81, 0x83};
        const std::vector<Byte> noise = diskNoise(400'000);
        for (std::span<const Byte> rest = noise; rest.size() > 140; rest = rest.subspan(140)) {
            const Byte function = functions.at(rest[0] % functions.size());
            const std::string name =
                rest[1] < 200 ? field(std::to_string(rest[1] % 8)) : toHex(rest.first(11));
            const std::string handle = toHex(rest[2] % 4U, 4);
            const std::string drive = toHex(rest[3] % 3U, 2);
            const bool takesHandle = function == 0x10 || function / 16 == 2;
            std::string request = takesHandle || function == 0x0F || function == 0x16 ? handle : "";
            request += takesHandle ? toHex(rest.subspan(4, 130)) : drive + name;
            request.append("00000000").append(drive).append(field("NEW")).append(toHex(rest.first(4)));
            request.resize(rest[4] < 20 ? 2U + rest[4] * 2U : request.size(), '0');
            QVERIFY(!ask(function, request).empty());
            QVERIFY(wrecked ||
                    (diskListing(diskIn(0)) + diskListing(diskIn(1))).find("! ") == std::string::npos);
        }
        QVERIFY(floppy_.status(1).revision > 100);
    }

    void aRestoredUnitHasItsDisksAndOpenFiles() {
        ask(0x0F, "0007 01" + field("BIG.DAT") + "00");
        StateArchive saving;
        floppy_.transferState(saving);
        const std::vector<Byte> state = saving.takeSaved();
        const std::string expected = ask(0x21, "0007 010100");
        floppy_ = {};
        floppy_.insert(3, DiskImage().bytes());
        StateArchive restoring(state);
        floppy_.transferState(restoring);
        QVERIFY(restoring.restoredWhole());
        QVERIFY(expected.ends_with("00"));
        QCOMPARE(ask(0x21, "0007 010100"), expected);
        QVERIFY(!floppy_.status(3).loaded);
    }
};

HEXBENCH_TEST(Tf20Test)

} // namespace hexbench

#include "tf20_test.moc"
