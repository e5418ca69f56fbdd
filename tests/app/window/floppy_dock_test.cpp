#include "app/docks/floppy_view.h"
#include "app/files/disk_source.h"
#include "editor/text/message_text.h"
#include "tests/app/window/partner_driver.h"
#include "tests/support/disk_contents.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QMimeData>

namespace hexbench {

using test::PartnerDriver;
using test::ScratchFolder;

class FloppyDockTest : public QObject {
    Q_OBJECT

    static constexpr const char* readBack = "to the disk and back";

    static std::string listingOf(const QString& path) {
        const Result<DiskSource> source = DiskSource::open(path);
        return source ? test::diskListing(source->disk()) : "unreadable";
    }

    static void openNewImage(PartnerDriver& ide, const QString& path) {
        createDiskImage(path);
        ide.toggle("TF-20 Floppy Unit");
        ide.insert("Open Image…", path);
    }

    static void dropOnDock(PartnerDriver& ide, const QString& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
        QDropEvent release({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, Qt::NoModifier);
        QApplication::sendEvent(&ide.find<FloppyView>(), &enter);
        QApplication::sendEvent(&ide.find<FloppyView>(), &release);
    }

private slots:
    void theExampleLeadsToAScratchDiskThatIsNotLost() {
        const ScratchFolder folder;
        PartnerDriver ide(PartnerDriver::example("floppy.asm"));
        QVERIFY(!ide.offers("floppyDock"));
        ide.press("F5");
        QVERIFY(ide.acceptOffer("drives A and B"));
        QVERIFY(ide.shows(readBack));
        QTRY_COMPARE(ide.diskFiles(), QStringList{"HELLO.TXT 128"});
        QCOMPARE(ide.diskNote(), "Scratch disk (not saved), 276 KB free");
        QVERIFY(!ide.find<QLabel>("partnerNotice").isVisible());
        QVERIFY(!ide.find<FloppyView>().visibleRegion().isEmpty());

        ide.choose({"Machine", translated(findMachineType("kim1")->description().name)});
        QVERIFY(!ide.offers("floppyDock"));
        ide.answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!ide.window().close());
        ide.choose({"Machine", translated(findMachineType("hx20")->description().name)});
        ide.answerNextQuestion(QMessageBox::Cancel);
        ide.clickInFloppyDock("New Disk");
        QCOMPARE(ide.diskFiles(), QStringList{"HELLO.TXT 128"});
        ide.insert("Save As…", folder.path("kept.img"));
        QCOMPARE(listingOf(folder.path("kept.img")), "HELLO.TXT ");
        QVERIFY(ide.window().close());
    }

    void anEmptyDriveIsOfferedADisk() {
        PartnerDriver ide(PartnerDriver::example("floppy.asm"));
        ide.toggle("TF-20 Floppy Unit");
        ide.press("F5");
        QVERIFY(ide.acceptOffer("has no disk"));
        QVERIFY(ide.shows(readBack));
    }

    void anImageIsWrittenBackUnlessItIsProtected() {
        const ScratchFolder folder;
        PartnerDriver ide(PartnerDriver::example("floppy.asm"));
        openNewImage(ide, folder.path("work.img"));
        ide.clickInFloppyDock("Write-protect");
        ide.press("F5");
        QVERIFY(ide.shows("not write-protected"));
        ide.clickInFloppyDock("Write-protect");
        ide.press("F5");
        QTRY_COMPARE(ide.find<QAbstractButton>("driveA").accessibleDescription(), "In use");
        QTRY_COMPARE(listingOf(folder.path("work.img")), "HELLO.TXT ");
    }

    void aFailedWriteBackLosesNothing() {
        const ScratchFolder folder;
        PartnerDriver ide(PartnerDriver::example("floppy.asm"));
        openNewImage(ide, folder.path("work.img"));
        folder.write("work.img", "someone else's");
        ide.press("F5");
        QVERIFY(ide.takeProblem().contains("another program has changed the image"));
        QCOMPARE(folder.read("work.img"), "someone else's");
        QVERIFY(ide.diskNote().startsWith("work.img (not saved)"));
        ide.answerNextQuestion(QMessageBox::Cancel);
        ide.clickInFloppyDock("Eject Disk");
        QCOMPARE(ide.diskFiles(), QStringList{"HELLO.TXT 128"});
        ide.answerNextQuestion(QMessageBox::Discard);
        ide.clickInFloppyDock("Eject Disk");
        QCOMPARE(ide.diskNote(), "Drive A has no disk.");
    }

    void filesAreImportedExportedAndDeleted() {
        const ScratchFolder folder;
        PartnerDriver ide("hx20");
        openNewImage(ide, folder.path("work.img"));
        ide.insert("Import…", folder.write("one.txt", "first"));
        dropOnDock(ide, folder.write("two.txt", "second"));
        QTRY_COMPARE(ide.diskFiles(), (QStringList{"ONE.TXT 5", "TWO.TXT 6"}));
        dropOnDock(ide, folder.write("much too long.txt", "x"));
        QVERIFY(ide.takeProblem().contains("does not fit"));
        ide.answerNextQuestion(QMessageBox::Yes);
        dropOnDock(ide, folder.write("two.txt", "replaced"));
        QTRY_COMPARE(ide.diskFiles(), (QStringList{"ONE.TXT 5", "TWO.TXT 8"}));

        ide.find<QTreeWidget>("diskFiles").topLevelItem(1)->setSelected(true);
        ide.insert("Export…", folder.path("out.txt"));
        QCOMPARE(folder.read("out.txt"), "replaced");
        ide.answerNextQuestion(QMessageBox::Yes);
        ide.clickInFloppyDock("Delete");
        QCOMPARE(listingOf(folder.path("work.img")), "ONE.TXT ");

        ide.clickInFloppyDock("B");
        ide.insert("Open Image…", folder.path("work.img"));
        QVERIFY(ide.takeProblem().contains("in drive A already"));
    }

    void anImportLeavesTheGuestsFileOpen() {
        const ScratchFolder folder;
        PartnerDriver ide(PartnerDriver::example("floppy.asm"));
        openNewImage(ide, folder.path("work.img"));
        const QString source = ide.document().text();
        ide.document().toggleBreakpoint(static_cast<int>(source.left(source.indexOf("#WRITE")).count('\n')) +
                                        1);
        QVERIFY(ide.pressAndAwaitStop("F5"));
        ide.insert("Import…", folder.write("one.txt", "first"));
        ide.press("F5");
        QVERIFY(ide.shows(readBack));
        QTRY_COMPARE(ide.diskFiles(), (QStringList{"HELLO.TXT 128", "ONE.TXT 5"}));
    }

    void aFolderFollowsTheGuestAndIsReloaded() {
        const ScratchFolder folder;
        folder.write("disk/old.txt", "old");
        PartnerDriver ide(PartnerDriver::example("floppy.asm"));
        ide.toggle("TF-20 Floppy Unit");
        ide.insert("Use Folder…", folder.path("disk"));
        ide.press("F5");
        QTRY_VERIFY(folder.read("disk/HELLO.TXT").startsWith("This text"));
        folder.write("disk/new.txt", "fresh");
        ide.clickInFloppyDock("Reload");
        QCOMPARE(ide.diskFiles(), (QStringList{"HELLO.TXT 128", "NEW.TXT 5", "OLD.TXT 3"}));
    }

    void theSettingsKeepTheDisks() {
        const ScratchFolder folder;
        const StartOptions options{
            {folder.write("a.asm", " CPU 6301\n ORG $1000\n RTS\n")}, nullptr, folder.path("state")};
        {
            PartnerDriver ide(options);
            openNewImage(ide, folder.path("work.img"));
            ide.clickInFloppyDock("Write-protect");
            QVERIFY(ide.window().close());
        }
        PartnerDriver ide(options);
        ide.reveal("floppyDock");
        QTRY_COMPARE(ide.diskNote(), "work.img, 278 KB free");
        QVERIFY(ide.find<QAbstractButton>("diskProtection").isChecked());
    }

    void aProjectsDiskDoesNotOustAScratchDiskUnasked() {
        const ScratchFolder folder;
        createDiskImage(folder.path("work.img"));
        folder.write("a.asm", " CPU 6301\n ORG $1000\n RTS\n");
        const QString project = folder.write("a.hexbench", R"({"format": "hexbench-project", "version": 1,
            "machine": "hx20", "main": "a.asm",
            "attachments": [{"device": "tf20"}, {"device": "disk", "drive": "a", "file": "work.img"}]})");
        PartnerDriver ide("hx20");
        ide.toggle("TF-20 Floppy Unit");
        ide.clickInFloppyDock("New Disk");
        ide.insert("Import…", folder.path("a.asm"));
        ide.onNextDialog([&](QDialog& question) {
            ide.answerNextFileDialog(folder.path("scratch.img"));
            dynamic_cast<QMessageBox&>(question).button(QMessageBox::Save)->click();
        });
        ide.drop(project);
        QTRY_COMPARE(ide.diskNote(), "work.img, 278 KB free");
        QCOMPARE(listingOf(folder.path("scratch.img")), "A.ASM ");
        ide.toggle("Two TF-20 Floppy Units");
        QTRY_VERIFY(folder.read("a.hexbench").contains("\"units\": 2"));
        QVERIFY(folder.read("a.hexbench").contains("\"work.img\""));
    }

    void diskBasicBootsFromAFolder() {
        const ScratchFolder folder;
        PartnerDriver ide("hx20");
        QDir().mkpath(folder.path("disk"));
        if (test::peerPath("hx20-disk/BOOT80.SYS").isEmpty() || !ide.useEpsonRoms(folder.path("roms"))) {
            QSKIP("Needs Epson's ROMs, and the boot files in $PEERS/hx20-disk");
        }
        for (const QString name : {"BOOT80.SYS", "DBASIC.SYS"}) {
            QVERIFY(QFile::copy(test::peerPath("hx20-disk/" + name), folder.path("disk/" + name)));
        }
        ide.toggle("TF-20 Floppy Unit");
        ide.insert("Use Folder…", folder.path("disk"));
        ide.choose({"Machine", "Switches", "DIP4"});
        QVERIFY(ide.shows("2 BASIC") && ide.enter("2", "P1:"));
        QVERIFY(ide.enter("10 PRINT 6*7\nSAVE\"A:SIX.BAS\",A\nNEW\nFILES\"A:SIX.*\"\n", "SIX     "));
        QTRY_VERIFY(folder.read("disk/SIX.BAS").contains("10 PRINT 6*7"));
        QVERIFY(!ide.find<QLabel>("partnerNotice").isVisible());

        ide.answerNextQuestion(QMessageBox::Yes);
        ide.window().action(Command::ColdStart)->trigger();
        QVERIFY(ide.shows("2 BASIC") && ide.enter("2", "P1:"));
        QVERIFY(ide.enter("LOAD\"A:SIX.BAS\"\nRUN\n", " 42"));
    }
};

HEXBENCH_TEST(FloppyDockTest)

} // namespace hexbench

#include "floppy_dock_test.moc"
