#include "app/docks/machine_panel.h"
#include "app/docks/television_screen.h"
#include "tests/app/window/partner_driver.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QAccessible>
#include <QComboBox>
#include <QJsonDocument>

namespace hexbench {

using test::PartnerDriver;
using test::ScratchFolder;

/// The display, the second machine, and how a project lists the partners.
class PartnersTest : public QObject {
    Q_OBJECT

    static QString televisionText(const PartnerDriver& ide) {
        return QAccessible::queryAccessibleInterface(&ide.find<TelevisionScreen>())->text(QAccessible::Value);
    }
    static QRgb televisionDot(const PartnerDriver& ide, int x, int y) {
        return ide.find<TelevisionScreen>().image(1).pixel(32 + 2 * x, 24 + 3 * y);
    }
    static MachinePanel& peerPanel(const PartnerDriver& ide) { return ide.find<MachinePanel>("peerPanel"); }
    static QString peerText(const PartnerDriver& ide) { return peerPanel(ide).accessibleDescription(); }
    static void choosePeerProgram(const PartnerDriver& ide, const QString& text) {
        auto& runs = ide.find<QComboBox>("peerRuns");
        emit runs.activated(runs.findText(text, Qt::MatchStartsWith));
    }

private slots:
    void theTelevisionExampleLeadsToItsPicture() {
        const ScratchFolder folder;
        PartnerDriver ide(PartnerDriver::example("television.asm"));
        QVERIFY(!ide.offers("displayDock"));
        ide.press("F5");
        QVERIFY(ide.acceptOffer("display controller"));
        QVERIFY(ide.shows("Press a key to draw"));
        QTRY_VERIFY(televisionText(ide).startsWith("Hello, television!"));

        const SnapshotPtr before = ide.window().machine().snapshot();
        QTRY_VERIFY(ide.snapshot().now > before->now);
        QVERIFY(ide.snapshot().partners.display.picture == before->partners.display.picture);

        ide.clickMachineKey("A");
        QVERIFY(ide.shows("Press a key to end"));
        ide.answerNextFileDialog(folder.path("tv.png"));
        ide.find<QAbstractButton>("saveTelevision").click();
        const QImage saved(folder.path("tv.png"));
        QCOMPARE(saved.size(), QSize(640, 480));
        const QColor corner = saved.pixelColor(70, 420);
        QVERIFY(corner.blue() > corner.green());
        ide.find<QAbstractButton>("copyTelevision").click();
        QCOMPARE(QApplication::clipboard()->image(), saved);

        ide.toggle("Display Controller");
        QVERIFY(!ide.offers("displayDock") && ide.find<QDockWidget>("displayDock").isHidden());
    }

    void epsonsBasicWritesAndDrawsOnIt() {
        const ScratchFolder folder;
        PartnerDriver ide("hx20");
        if (!ide.useEpsonRoms(folder.path("roms"))) {
            QSKIP("$PEERS has no ROMs of the HX-20");
        }
        QVERIFY(ide.shows("2 BASIC") && ide.enter("2", "P1:"));
        QVERIFY(ide.enter("?2*4\n", " 8"));
        QVERIFY(!ide.find<QLabel>("partnerNotice").isVisible());
        ide.toggle("Display Controller");
        QVERIFY(ide.enter("SCREEN 1,0\nPRINT 6*7\n", ""));
        QTRY_VERIFY(televisionText(ide).contains(" 42"));
        QVERIFY(ide.enter("SCREEN 0,1\nCOLOR 3,2,0:GCLS\nLINE(0,0)-(127,0),PSET\n?9*9\n", " 81"));
        QVERIFY(qRed(televisionDot(ide, 60, 0)) > qBlue(televisionDot(ide, 60, 0)));
        QVERIFY(qRed(televisionDot(ide, 60, 9)) < qBlue(televisionDot(ide, 60, 9)));
    }

    void twoMachinesTalk() {
        PartnerDriver ide(PartnerDriver::example("two_machines.asm"));
        QVERIFY(!ide.offers("peerDock"));
        ide.press("F5");
        QVERIFY(ide.shows("Type to the other"));
        ide.clickMachineKey("A");
        QVERIFY(ide.acceptOffer("second HX-20"));
        QTRY_VERIFY(peerText(ide).contains("Type to the other"));
        QVERIFY(ide.shows("Type to the other"));
        ide.type("ping");
        QTRY_VERIFY(peerText(ide).contains("PING"));
        QTest::keyClicks(&peerPanel(ide), "pong!");
        QVERIFY(ide.shows("PONG!"));
        QVERIFY(ide.find<QDockWidget>("terminalDock").widget()->visibleRegion().isEmpty());
    }

    void theSecondRunsAFileAndGoesOnAfterTheFirstHasReturned() {
        const ScratchFolder folder;
        PartnerDriver ide(PartnerDriver::example("hello.asm"));
        ide.toggle("Second HX-20");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QTRY_VERIFY(peerText(ide).contains("Hello, HX-20!"));
        choosePeerProgram(ide, "Nothing");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(!peerText(ide).contains("Hello, HX-20!"));

        ide.answerNextFileDialog(folder.write("other.asm", " CPU 6301\n ORG $1000\n JMP NOWHERE\n"));
        choosePeerProgram(ide, "Another");
        const auto& errors = ide.find<QLabel>("peerErrors");
        QVERIFY(errors.isVisible() && errors.text().startsWith("other.asm:3:"));
        folder.write("other.asm", " CPU 6301\n ORG $1000\n CLRB\n JSR $FF49\n LDX #0\n"
                                  "ECHO JSR $FF9A\n JSR $FF4C\n BRA ECHO\n");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(!errors.isVisible());
        QTest::keyClicks(&peerPanel(ide), "still");
        QTRY_VERIFY(peerText(ide).startsWith("STILL"));
        QVERIFY(ide.snapshot().state == RunState::Finished);
    }

    void theyFitASmallScreen() {
        PartnerDriver ide("hx20");
        for (const char* partner : {"Two TF-20 Floppy Units", "Display Controller", "Second HX-20"}) {
            ide.toggle(partner);
            ide.window().machine().awaitSettled();
            QCoreApplication::processEvents();
            const QSize least = ide.window().minimumSizeHint();
            QVERIFY2(least.width() <= 1366 && least.height() <= 700,
                     qPrintable(QString("%1 by %2").arg(least.width()).arg(least.height())));
        }
    }

    void aProjectKeepsThem() {
        const ScratchFolder folder;
        Project project{{findMachineType("hx20")}, folder.write("a.asm", "")};
        PartnerSetup& partners = project.setup.partners;
        partners = {{2, true}, {DiskChoice{folder.path("."), false}, {}, {}, {folder.path("d/d.img"), true}}};
        partners.disks[0].path = QDir::cleanPath(partners.disks[0].path);
        for (const PeerChoice& peer :
             {PeerChoice{}, {PeerRuns::Nothing}, {PeerRuns::File, folder.path("b.asm")}}) {
            partners.peer = peer;
            QVERIFY(!writeProject(folder.path("a.hexbench"), project));
            const Result<Project> read = readProject(folder.path("a.hexbench"));
            QVERIFY(read && *read == project);
        }
    }

    void aBadEntryIsNamed_data() {
        QTest::addColumn<QByteArray>("entry");
        QTest::addColumn<QString>("error");
        const auto row = [](const char* entry, const char* error) {
            QTest::newRow(entry) << QByteArray(entry) << error;
        };
        row(R"({"device": "tf20", "units": 3})", "1 or 2");
        row(R"({"device": "disk", "drive": "E", "file": "a"})", "from A to D");
        row(R"({"device": "disk", "drive": "A"})", "\"file\"");
        row(R"({"device": "disk", "drive": "A", "file": "a", "protected": "yes"})", "true or false");
        row(R"({"device": "disk", "drive": "B", "file": "a"}, {"device": "disk", "drive": "b", "file": "b"})",
            "drive B has two");
        row(R"({"device": "second-machine", "runs": "fast"})", "'same' or 'nothing'");
    }

    void aBadEntryIsNamed() {
        QFETCH(QByteArray, entry);
        QFETCH(QString, error);
        const QJsonArray entries = QJsonDocument::fromJson('[' + entry + ']').array();
        MachineSetup setup{findMachineType("hx20")};
        QVERIFY(
            QString::fromStdString(readAttachments(entries, {}, setup).value().english()).contains(error));
        setup = {findMachineType("kim1")};
        QVERIFY(QString::fromStdString(readAttachments(entries, {}, setup).value().english())
                    .contains("cannot take"));
    }
};

HEXBENCH_TEST(PartnersTest)

} // namespace hexbench

#include "partners_test.moc"
