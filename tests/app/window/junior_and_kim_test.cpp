#include "app/docks/terminal_screen.h"
#include "editor/pm/pm_panel.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QClipboard>
#include <QDockWidget>
#include <QLabel>

namespace hexbench {

using test::IdeDriver;
using test::ScratchFolder;

/// Hex labels, PM mode, the terminal, the cassette, the ports and ROM dumps, as the window offers them.
class JuniorAndKimTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    static QString paper(const IdeDriver& ide) { return ide.find<TerminalScreen>().toPlainText(); }
    static Byte memoryAt(IdeDriver& ide, Address address) {
        return ide.window().machine().snapshot()->values->memory[address];
    }

private slots:
    void aProgramIsTypedRepairedAndRunWithPmKeys() {
        IdeDriver ide("junior");
        ide.choose({"File", "New Hex-Label Source"});
        ide.press("Ctrl+M");
        QVERIFY(ide.find<PmPanel>().isVisible());
        QVERIFY(ide.find<QLabel>("editingMode").isVisible());
        ide.type("TIA912"
                 "85FB"
                 "A934"
                 "85FA"
                 "A956"
                 "85F9"
                 "FF1000"
                 "208E1D"
                 "4C1100");
        QTRY_COMPARE(ide.problems().size(), 1);
        QVERIFY(ide.problems().front().contains("Warning"));

        // The first K only ends the search, as on the Junior.
        ide.type("S4C1100KKI4C1000X");
        QTRY_COMPARE(ide.problems(), QStringList());
        ide.press("F5");
        QTRY_COMPARE_WITH_TIMEOUT(ide.display().front(), "123456", patience);
    }

    void aCapturingLabelIsRenumbered() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.hxl", "FF 8E 00\n20 8E 1D\n4C 8E 00\n")}});
        QCOMPARE(ide.problems().size(), 1);
        ide.choose({"Source", "Renumber Capturing Label"});
        QTRY_COMPARE(ide.problems(), QStringList());
        QVERIFY(ide.document().text(1).startsWith("20 8E 1D"));

        const QString text = ide.document().text();
        ide.press("Ctrl+., F4, Ctrl+Z");
        ide.clickButton("Start Monitor");
        ide.press("Ctrl+Z");
        QCOMPARE(ide.document().text(), text);
    }

    void aProgramGoesIntoTheMachineAndComesBackAsEitherKindOfSource() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.hxl", "A0 03\nFF 10 00\n88\nD0 10\nC8\n60\n")}});
        QTRY_VERIFY(ide.window().machine().settled());
        ide.choose({"Source", "Put Labelled Program into Machine"});
        QTRY_COMPARE(memoryAt(ide, 0x020A), 0x77);
        QTRY_COMPARE(memoryAt(ide, 0x00E8), 0x0B); // CEND

        ide.onNextDialog(&QDialog::accept);
        ide.choose({"Source", "Lift Program from Machine…"});
        QCOMPARE(ide.document().title(), "lifted.hxl");
        QVERIFY(ide.document().unsaved());
        QVERIFY(ide.document().text().contains("FF 10 00"));
        ide.choose({"Source", "Convert to Mnemonics"});
        QVERIFY(ide.document().text().contains("?10"));
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.registerText("Y"), "01");
    }

    void theMonitorAnswersOnTheTerminal_data() {
        QTest::addColumn<QString>("machine");
        QTest::addColumn<QString>("banner");
        QTest::newRow("junior") << "junior"
                                << "JUNIOR";
        QTest::newRow("kim1") << "kim1"
                              << "KIM";
    }

    void theMonitorAnswersOnTheTerminal() {
        QFETCH(QString, machine);
        QFETCH(QString, banner);
        IdeDriver ide(machine.toStdString());
        ide.clickButton("Start Monitor");
        QTRY_VERIFY_WITH_TIMEOUT(paper(ide).contains(banner), patience);
        ide.type("0300 a5.");
        QTRY_VERIFY_WITH_TIMEOUT(paper(ide).contains("0301 "), patience);
        QApplication::clipboard()->setText("11.22.33.");
        ide.press("Ctrl+V");
        QTRY_COMPARE_WITH_TIMEOUT(memoryAt(ide, 0x0303), 0x33, patience);
        QCOMPARE(memoryAt(ide, 0x0300), 0xA5);
        QVERIFY(!ide.document().unsaved());
    }

    void runStartsTheTerminalForAProgramThatUsesIt() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{
            {folder.write("a.asm", " .org $0200\nnext: jsr $1E5A\n eor #1\n jsr $1EA0\n jmp next\n")},
            findMachineType("kim1")});
        ide.press("F5");
        ide.type("B");
        QTRY_VERIFY_WITH_TIMEOUT(paper(ide).endsWith("BC"), patience);
    }

    void aLoneReturnWritesOverTheLine() {
        TerminalScreen screen;
        for (const std::string_view text : {"one\r\nsec", "ond\rS", "\a\b\bX\r\n"}) {
            screen.print(std::vector<Byte>(text.begin(), text.end()));
        }
        QCOMPARE(screen.toPlainText(), "one\nXecond\n");
    }

    void aTapeIsRecordedSavedAndLoadedAgain() {
        const ScratchFolder folder;
        {
            IdeDriver ide("junior");
            ide.clickButton("Record");
            ide.clickButton("Start Monitor");
            ide.type("300 C0.DE.S42,300,302");
            ide.press("Return");
            QTRY_VERIFY_WITH_TIMEOUT(paper(ide).contains("READY"), patience);
            ide.answerNextQuestion(QMessageBox::Cancel);
            QVERIFY(!ide.window().close());
            ide.answerNextFileDialog(folder.path("saved"));
            ide.clickButton("Save Tape…");
            QVERIFY(ide.window().close());
        }
        IdeDriver ide("junior");
        ide.answerNextFileDialog(folder.path("saved.wav"));
        ide.clickButton("Open Tape…");
        ide.clickButton("Start Monitor");
        ide.type("G42");
        ide.press("Return");
        QTRY_VERIFY_WITH_TIMEOUT(paper(ide).contains("G42"), patience);
        ide.clickButton("Play");
        QTRY_VERIFY_WITH_TIMEOUT(paper(ide).contains("READY"), patience);
        QTRY_COMPARE(memoryAt(ide, 0x0301), 0xDE);
    }

    void switchesReachTheProgramAndLampsShowItsAnswer() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{
            {folder.write("a.asm",
                          " .org $0200\n ldy #1\n sty $1703\nnext: lda $1700\n sta $1702\n jmp next\n")},
            findMachineType("kim1")});
        ide.press("F5");
        auto& lamp = ide.find<QWidget>("lampPB0");
        QTRY_VERIFY(lamp.isVisible());
        QTRY_COMPARE(lamp.accessibleDescription(), "1");
        QTest::mouseClick(&ide.find<QAbstractButton>("switchPA0"), Qt::LeftButton);
        QTRY_COMPARE(lamp.accessibleDescription(), "0");
    }

    void docksComeAndGoWithTheMachine() {
        IdeDriver ide("hx20");
        const auto& dock = ide.find<QDockWidget>("portsDock");
        QVERIFY(dock.isHidden() && !dock.toggleViewAction()->isVisible());
        ide.choose({"File", "Open Example", "Elektor Junior Computer: Counter"});
        QVERIFY(!dock.isHidden());
        QVERIFY(ide.find<QDockWidget>("printerDock").isHidden());
    }

    /// Our own firmware, with one digit of its segment table changed, stands in for a dump.
    void aDumpIsFoundByItsContentAndRemembered() {
        const ScratchFolder folder;
        const auto bytes = findMachineType("junior")->description().firmware->image.bytes(0x1C00, 0x400);
        QByteArray dump(reinterpret_cast<const char*>(bytes.data()), 0x400);
        dump[0x30F] = dump[0x30F + 8];
        folder.write("roms/whatever.dat", dump);
        folder.write("roms/readme.txt", "These are my ROMs.\n");
        const StartOptions options{.machine = findMachineType("junior"), .stateFolder = folder.path("state")};
        {
            IdeDriver ide(options);
            ide.answerNextFileDialog(folder.path("roms"));
            ide.choose({"Machine", "Firmware", "ROM Dumps from a Folder…"});
            const QString report = ide.find<QMessageBox>().text();
            QVERIFY2(report.contains("whatever.dat, at $1C00–$1FFF") && report.contains("ours stays") &&
                         report.contains("readme.txt: not used"),
                     qPrintable(report));
        }
        IdeDriver ide(options);
        QTRY_COMPARE(ide.display().front(), "888888");
        ide.choose({"Machine", "Firmware", "Hexbench's Own"});
        QTRY_COMPARE(ide.display().front(), "000000");
    }
};

HEXBENCH_TEST(JuniorAndKimTest)

} // namespace hexbench

#include "junior_and_kim_test.moc"
