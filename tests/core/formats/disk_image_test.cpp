#include "tests/support/disk_contents.h"
#include "tests/support/outside_files.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTest>

namespace hexbench {

using test::diskContent;
using test::diskListing;
using test::diskName;
using test::diskNoise;

class DiskImageTest : public QObject {
    Q_OBJECT

    static QByteArray stored(const std::vector<Byte>& bytes) {
        return {reinterpret_cast<const char*>(bytes.data()), static_cast<qsizetype>(bytes.size())};
    }

    static DiskImage imageIn(const QByteArray& bytes) {
        return *DiskImage::parse(std::vector<Byte>(bytes.begin(), bytes.end()), "");
    }

    /// The one that the manual gives.
    static QByteArray diskdef() {
        QFile page(test::projectPath("docs/tf20.md"));
        const QByteArray text = page.open(QIODevice::ReadOnly) ? page.readAll() : QByteArray();
        const QByteArray rest = text.mid(text.indexOf("diskdef tf20"));
        return rest.left(rest.indexOf("```"));
    }

    static bool cpmtool(const QString& program, const QString& arguments) {
        return QProcess::execute(program, ("-f tf20 " + arguments).split(' ')) == 0;
    }

private slots:
    void namesFitEightAndThree() {
        QCOMPARE(diskName("game.Bas").text(), "GAME.BAS");
        QCOMPARE(diskName("12345678").text(), "12345678");
        for (const char* text :
             {"", ".", "..", ".bas", "123456789", "a.text", "a.b.c", "a b", "a/b", "a?", "é"}) {
            QVERIFY2(!DiskName::parse(text), text);
        }
    }

    void hostNamesMeanNothingToAHost() {
        const auto hostName = [](std::string_view field) {
            return DiskName::in(std::vector<Byte>(field.begin(), field.end())).hostName();
        };
        QCOMPARE(hostName("..         "), "__");
        QCOMPARE(hostName("../../a\\/  "), "______a_._");
        QCOMPARE(hostName("        TXT"), "_.TXT");
        QCOMPARE(hostName("con     TXT"), "con_.TXT");
        QCOMPARE(hostName("LPT1       "), "LPT1_");
        QCOMPARE(hostName({"A\0B\xAF       ", 11}), "A_B_");
    }

    void filesComeBackAtEveryBoundary() {
        for (const std::size_t size :
             {0U, 1U, 127U, 128U, 2049U, 16384U, 16385U, 32768U, 32769U, 139U * 2048}) {
            DiskImage disk;
            QCOMPARE(disk.write(diskName("F"), diskNoise(size)), DiskOutcome::Done);
            QCOMPARE(diskContent(disk, "F"), diskNoise(size));
            QCOMPARE(disk.freeBlocks(), 139 - (size + 2047) / 2048);
            QCOMPARE(disk.rename(diskName("F"), diskName("G")), DiskOutcome::Done);
            QCOMPARE(diskListing(disk), "G ");
            QCOMPARE(disk.remove(diskName("G")), DiskOutcome::Done);
            QCOMPARE(disk.freeBlocks(), 139U);
        }
    }

    void whatFailsChangesNothing() {
        DiskImage disk;
        for (int number = 0; number < 63; ++number) {
            disk.write(diskName(std::to_string(number)), diskNoise(5), {number == 1, number == 1});
        }
        const DiskImage before = disk;
        QCOMPARE(disk.write(diskName("0"), diskNoise(78 * disk::blockSize)), DiskOutcome::DiskFull);
        QCOMPARE(disk.write(diskName("NEW"), diskNoise(40000)), DiskOutcome::DirectoryFull);
        QCOMPARE(disk.write(diskName("1"), {}), DiskOutcome::ReadOnly);
        QCOMPARE(disk.writeRecord(diskName("1"), 0, {}), DiskOutcome::ReadOnly);
        QCOMPARE(disk.remove(diskName("1")), DiskOutcome::ReadOnly);
        QCOMPARE(disk.rename(diskName("2"), diskName("3")), DiskOutcome::NameTaken);
        QCOMPARE(disk.rename(diskName("2"), {}), DiskOutcome::BadName);
        QCOMPARE(disk.remove(diskName("NEW")), DiskOutcome::NotFound);
        QVERIFY(disk == before);
        QCOMPARE(disk.files().at(1).attributes, (DiskAttributes{true, true}));
    }

    void sparseFilesTakeOnlyTheirBlocks() {
        DiskImage disk;
        const DiskName name = diskName("R");
        disk.write(name, {});
        disk::Record record{7};
        QCOMPARE(disk.writeRecord(name, 0xFFFF, record), DiskOutcome::Done);
        QCOMPARE(disk.writeRecord(name, 200, record), DiskOutcome::Done);
        QCOMPARE(disk.freeBlocks(), 137U);
        QCOMPARE(disk.readRecord(name, 0, record), DiskOutcome::NoRecord);
        QCOMPARE(disk.readRecord(name, 201, record), DiskOutcome::NoRecord);
        QCOMPARE(disk.readRecord(name, 256, record), DiskOutcome::NoExtent);
        std::vector<Byte> expected(0x10000 * disk::recordSize);
        expected[200 * disk::recordSize] = expected[0xFFFF * disk::recordSize] = 7;
        QVERIFY(diskContent(disk, "R") == expected);
    }

    void damageIsNamedAndTheRestWorks_data() {
        QTest::addColumn<int>("place");
        QTest::addColumn<int>("value");
        QTest::addColumn<QString>("cause");
        QTest::newRow("user") << 0 << 99 << "has the user number 99";
        QTest::newRow("name") << 2 << 7 << "has a name that no file can have";
        QTest::newRow("count") << 15 << 129 << "has an impossible";
        QTest::newRow("extent") << 14 << 255 << "has an impossible";
        QTest::newRow("range") << 16 << 200 << "names block 200, which is not on the disk";
        QTest::newRow("twice") << 17 << 2 << "names block 2, which is used twice";
        QTest::newRow("same part") << 1 << int{'A'} << "maps the same part of the file as entry 1";
    }

    void damageIsNamedAndTheRestWorks() {
        QFETCH(int, place);
        QFETCH(int, value);
        QFETCH(QString, cause);
        DiskImage disk;
        for (const char* name : {"A", "B", "C"}) {
            disk.write(diskName(name), diskNoise(300));
        }
        disk.sectors()[disk::directoryStart + 32 + static_cast<std::size_t>(place)] = lowByte(value);
        QStringList damage;
        for (const DiskFile& file : disk.files()) {
            damage << (file.damage ? QString::fromStdString(file.damage->english()) : "");
        }
        QVERIFY2(damage.join("").startsWith("entry 2 " + cause), qPrintable(damage.join("")));
        QCOMPARE(disk.write(diskName("D"), diskNoise(9000)), DiskOutcome::Done);
        QCOMPARE(diskContent(disk, "C"), diskNoise(300));
    }

    void sizesOtherThanShortOnesAreRefused() {
        for (const std::size_t size : {0U, 0x8780U, 0x8801U, 327'808U, 348'848U}) {
            const Result<DiskImage> disk = DiskImage::parse(std::vector<Byte>(size), "a.img");
            QVERIFY(!disk);
            QCOMPARE(disk.error().message.arguments.at(0), std::to_string(size));
        }
        QVERIFY(imageIn(QByteArray(0x8800, '\xE5')) == DiskImage());
    }

    void cpmtoolsAgrees() {
        if (QStandardPaths::findExecutable("cpmcp").isEmpty()) {
            QSKIP("Needs cpmtools");
        }
        const test::ScratchFolder folder;
        folder.write("diskdefs", diskdef());
        QVERIFY(cpmtool("mkfs.cpm", "theirs.img"));
        DiskImage ours;
        for (const std::size_t size : {0U, 1U, 128U, 16384U, 20000U, 32768U, 150'001U}) {
            const std::string name = std::to_string(size) + ".dat";
            ours.write(diskName(name), diskNoise(size));
            folder.write("ours.img", stored(ours.bytes()));
            QVERIFY(cpmtool("cpmcp", "ours.img 0:" + QString::fromStdString(name) + " out"));
            QCOMPARE(folder.read("out"), stored(diskNoise(size)));
            QVERIFY(cpmtool("cpmcp", "theirs.img out 0:" + QString::fromStdString(name)));
            QCOMPARE(diskContent(imageIn(folder.read("theirs.img")), name), diskNoise(size));
        }
        QVERIFY(cpmtool("fsck.cpm", "-n ours.img"));
        QVERIFY(cpmtool("cpmchattr", "theirs.img rs 0:1.dat"));
        QCOMPARE(imageIn(folder.read("theirs.img")).files().at(1).attributes, (DiskAttributes{true, true}));
    }

    void aRealDiskIsSound() {
        QFile file(test::peerPath("hx20-disk/tf20boot.img"));
        if (file.fileName().isEmpty() || !file.open(QIODevice::ReadOnly)) {
            QSKIP("Needs $PEERS/hx20-disk/tf20boot.img");
        }
        const std::string names = diskListing(imageIn(file.readAll()));
        QVERIFY(names.find("NULU.HQP ") != std::string::npos);
        QCOMPARE(names.find('!'), std::string::npos);
    }
};

HEXBENCH_TEST(DiskImageTest)

} // namespace hexbench

#include "disk_image_test.moc"
