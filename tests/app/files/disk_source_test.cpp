#include "app/files/disk_source.h"
#include "tests/support/disk_contents.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::diskListing;
using test::diskName;

class DiskSourceTest : public QObject {
    Q_OBJECT

    static std::vector<Byte> bytesOf(std::string_view text) { return {text.begin(), text.end()}; }

    static QString namesIn(const QString& path) {
        return QDir(path)
            .entryList(QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot, QDir::Name)
            .join(' ');
    }

    static DiskSource opened(const QString& path) { return std::move(*DiskSource::open(path)); }

private slots:
    void anImageGetsOneSafeCopyForEachOpening() {
        const test::ScratchFolder folder;
        const QByteArray shortImage(0x8800, '\xE5');
        DiskSource source = opened(folder.write("a.img", shortImage));
        DiskImage disk = source.disk();
        QVERIFY(source.save(disk.bytes()).empty());
        QVERIFY(source.save({}).empty());
        QCOMPARE(namesIn("."), "a.img");
        for (const char* name : {"A", "B"}) {
            disk.write(diskName(name), {});
            QVERIFY(source.save(disk.bytes()).empty());
        }
        QCOMPARE(namesIn("."), "a.img a.img.bak");
        QCOMPARE(folder.read("a.img.bak"), shortImage);
        QCOMPARE(diskListing(opened("a.img").disk()), "A B ");
    }

    void anImageThatIsChangedOrReadOnlyIsLeftAlone() {
        const test::ScratchFolder folder;
        QVERIFY(!createDiskImage("a.img"));
        QVERIFY(createDiskImage("a.img"));
        DiskSource source = opened("a.img");
        QVERIFY(!source.writeProtected());
        DiskImage disk;
        disk.write(diskName("A"), {});
        const QByteArray theirs(0x8800, '\xE5');
        folder.write("a.img", theirs);
        QVERIFY(hasErrors(source.save(disk.bytes())));
        QVERIFY(hasErrors(source.save(disk.bytes())));
        QCOMPARE(namesIn("."), "a.img a.img.1.new");
        QVERIFY(opened("a.img.1.new").disk() == disk);

        QFile::setPermissions("a.img", QFile::ReadOwner);
        source = opened("a.img");
        QVERIFY(source.writeProtected());
        QVERIFY(hasErrors(source.save(disk.bytes())));
        QCOMPARE(folder.read("a.img"), theirs);
    }

    void aFolderShowsWhatFitsAndReportsTheRest() {
        const test::ScratchFolder folder;
        for (const char* name : {"d/game.Bas", "d/longer-name.txt", "d/two.txt", "d/TWO.TXT", "d/sub/a",
                                 "d/.git", "d/A.1.bak", "out"}) {
            folder.write(name, "10 END\n");
        }
        folder.write("d/huge", QByteArray(300'000, 'x'));
        QVERIFY(QFile::link(folder.path("out"), "d/link"));
        const DiskSource source = opened("d");
        QCOMPARE(diskListing(source.disk()), "GAME.BAS ");
        QCOMPARE(test::diskContent(source.disk(), "GAME.BAS"), bytesOf("10 END\r\n\x1A"));
        QStringList reported;
        for (const Diagnostic& warning : source.warnings()) {
            reported << QFileInfo(QString::fromStdString(warning.position.file)).fileName().toLower();
        }
        QCOMPARE(reported.join(' '), "huge link longer-name.txt sub two.txt two.txt");
        QVERIFY(!hasErrors(source.warnings()));
    }

    void onlyTheGuestsChangesReachTheFolder() {
        const test::ScratchFolder folder;
        for (const char* name : {"changed", "deleted", "renamed", "same.bas"}) {
            folder.write(name, QByteArray(name) + '\n');
        }
        DiskSource source = opened(".");
        folder.write("later", "later");
        DiskImage disk = source.disk();
        disk.remove(diskName("DELETED"));
        disk.rename(diskName("RENAMED"), diskName("OTHER"));
        for (const char* text : {"first", "second"}) {
            disk.write(diskName("NEW"), bytesOf(text));
            disk.write(diskName("CHANGED"), bytesOf(text));
            QVERIFY(source.save(disk.bytes()).empty());
        }
        QCOMPARE(namesIn("."), "NEW OTHER changed changed.1.bak deleted.1.bak later renamed.1.bak same.bas");
        QCOMPARE(folder.read("changed") + folder.read("changed.1.bak") + folder.read("deleted.1.bak") +
                     folder.read("OTHER") + folder.read("same.bas"),
                 "secondchanged\ndeleted\nrenamed\nsame.bas\n");
        source = opened(".");
        QCOMPARE(diskListing(source.disk()), "CHANGED LATER NEW OTHER SAME.BAS ");
        QVERIFY(source.warnings().empty());
    }

    void othersChangesToTheFolderAreKept() {
        const test::ScratchFolder folder;
        folder.write("A", "a");
        folder.write("B", "b");
        DiskSource source = opened(".");
        for (const char* name : {"A", "B", "c"}) {
            folder.write(name, "theirs");
        }
        DiskImage disk = source.disk();
        disk.write(diskName("A"), bytesOf("ours"));
        disk.write(diskName("C"), bytesOf("ours"));
        disk.remove(diskName("B"));
        QCOMPARE(source.save(disk.bytes()).size(), 3U);
        QCOMPARE(folder.read("A") + folder.read("B") + folder.read("c"), "theirstheirstheirs");
        QCOMPARE(folder.read("A.1.new") + folder.read("C.1.new"), "oursours");
    }

    void nothingReachesOutsideTheFolder() {
        const test::ScratchFolder folder;
        folder.write("out", "outside");
        folder.write("d/SWAP", "outside");
        QVERIFY(QFile::link(folder.path("out"), "d/LINK"));
        QVERIFY(QFile::link(folder.path("absent"), "d/LOOSE"));
        QVERIFY(QFile::link(folder.path("absent"), "d/LOOSE.1.new"));
        DiskSource source = opened("d");
        QVERIFY(QFile::remove("d/SWAP") && QFile::link(folder.path("out"), "d/SWAP"));
        DiskImage disk = source.disk();
        for (const char* field : {"SWAP       ", "LINK       ", "LOOSE      ", "../out     ", "..         ",
                                  "NUL        ", "X          "}) {
            QCOMPARE(disk.write(DiskName::in(bytesOf(field)), bytesOf("guest")), DiskOutcome::Done);
        }
        disk.sectors()[disk::directoryStart + 6 * sizeof(DiskEntry) + 1] = 0;
        QCOMPARE(source.save(disk.bytes()).size(), 7U);
        QCOMPARE(namesIn("."), "d out");
        QCOMPARE(folder.read("out"), "outside");
        QCOMPARE(namesIn("d"),
                 "LINK LINK.1.new LOOSE LOOSE.1.new LOOSE.2.new NUL_ SWAP SWAP.1.new __ ___out");
    }

    void aWreckedDirectoryDeletesNothing() {
        const test::ScratchFolder folder;
        folder.write("A", "a");
        folder.write("B", "b");
        for (const Byte value : {disk::blank, Byte{0}, Byte{' '}, Byte{'A'}}) {
            DiskSource source = opened(".");
            DiskImage disk = source.disk();
            std::fill_n(&disk.sectors()[disk::directoryStart], disk::recordSize, value);
            QVERIFY(source.save(disk.bytes()).size() >= 2);
            QCOMPARE(namesIn("."), "A B");
        }
        DiskImage formatted;
        formatted.write(diskName("C"), {});
        QCOMPARE(opened(".").save(formatted.bytes()).size(), 2U);
        QCOMPARE(namesIn("."), "A B C");
    }
};

HEXBENCH_TEST(DiskSourceTest)

} // namespace hexbench

#include "disk_source_test.moc"
