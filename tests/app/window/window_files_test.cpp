#include "tests/app/window/ide_driver.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QComboBox>

namespace hexbench {

using test::IdeDriver;
using test::ScratchFolder;

class WindowFilesTest : public QObject {
    Q_OBJECT

private slots:
    void aFileIsSavedAsItCame() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", "; caf\xE9\r\n .org $0200\r\n rts\r\n")}});
        ide.press("Down, End, Return");
        ide.type("nop");
        ide.press("Ctrl+S");
        QCOMPARE(folder.read("a.asm"), "; caf\xE9\r\n .org $0200\r\n nop\r\n rts\r\n");
        QVERIFY(!ide.window().isWindowModified());
    }

    void closingAsksBeforeLosingText() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " rts\n")}});
        ide.type(";");
        ide.answerNextQuestion(QMessageBox::Cancel);
        QVERIFY(!ide.window().close());
        ide.answerNextQuestion(QMessageBox::Save);
        QVERIFY(ide.window().close());
        QCOMPARE(folder.read("a.asm"), "; rts\n");
    }

    void aMissingFileIsNamed() {
        const ScratchFolder folder;
        const MainWindow window(StartOptions{{folder.path("gone.asm")}});
        QVERIFY(window.findChild<QMessageBox*>()->text().contains("gone.asm: error: "));
        QCOMPARE(window.workspace().current()->title(), "hello.asm");
    }

    void textThatTheEncodingCannotHoldIsSavedAsUtf8OnRequest() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", "; caf\xE9\r\n")}});
        ide.document().insertAt("; →\n", 1, 0);
        ide.answerNextQuestion(QMessageBox::Save);
        ide.press("Ctrl+S");
        QCOMPARE(folder.read("a.asm"), "; café\r\n; →\r\n");
    }

    void anOutsideEditIsLoadedUnlessItWouldCostText() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " .org $0200\n rts\n")}});
        ide.press("Down, F9");
        folder.write("a.asm", " .org $0200\n nop\n rts\n");
        QTRY_COMPARE(ide.document().sourceText(), " .org $0200\n nop\n rts\n");
        QVERIFY(!ide.document().unsaved());
        QCOMPARE(ide.document().breakpoints(), std::vector<int>{3});

        ide.type(";");
        const std::string mine = ide.document().sourceText();
        ide.answerNextQuestion(QMessageBox::Yes);
        folder.write("a.asm", "; theirs\n");
        QTRY_COMPARE(ide.document().sourceText(), "; theirs\n");
        ide.press("Ctrl+Z");
        QCOMPARE(ide.document().sourceText(), mine);
    }

    void aDeletedFileCountsAsUnsaved() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " rts\n")}});
        QVERIFY(QFile::remove(folder.path("a.asm")));
        QTRY_VERIFY(ide.window().isWindowModified());
        ide.press("Ctrl+S");
        QCOMPARE(folder.read("a.asm"), " rts\n");
        QVERIFY(!ide.window().isWindowModified());
    }

    void anExportedProgramCanBeDroppedBackAndRun_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"out.bin", "out.hex", "out.s19", "out.ptp", "out.lm"}) {
            QTest::newRow(name) << name;
        }
    }

    void anExportedProgramCanBeDroppedBackAndRun() {
        QFETCH(QString, name);
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " CPU 6301\n ORG $1000\n LDX #$BEEF\n RTS\n")}});
        ide.answerNextFileDialog(folder.path(name));
        ide.choose({"File", "Export Program…"});
        ide.onNextDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText("Epson HX-20");
            dialog.accept();
        });
        ide.drop(folder.path(name));
        QTRY_COMPARE(ide.document().title(), "out.asm");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.registerText("X"), "BEEF");
    }

    void aListingIsExportedWithItsTextEscaped() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " .org $0200\n rts ; <script>\n")}});
        ide.answerNextFileDialog(folder.path("a"));
        ide.choose({"File", "Export Listing…"});
        QVERIFY(folder.read("a.html").contains("&lt;script&gt;"));
    }

    void aStopInAnIncludeLeadsBackToItsProgram() {
        const ScratchFolder folder;
        folder.write("part.inc", " ldy #7\n iny\n");
        IdeDriver ide(
            StartOptions{{folder.write("other.asm", " .org $0300\n iny\n"),
                          folder.write("main.asm", " .org $0200\n nop\n .include \"part.inc\"\n rts\n")}});
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QVERIFY(ide.pressAndAwaitStop("F10"));
        Workspace& workspace = ide.window().workspace();
        Document* part = workspace.current();
        workspace.setCurrentIndex(0);
        workspace.setCurrentWidget(part);
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QCOMPARE(ide.registerText("PC"), "0203");
    }

    void openingASourceForAnotherCpuSparesAMachineInUse() {
        const ScratchFolder folder;
        IdeDriver ide("kim1");
        QVERIFY(ide.pressAndAwaitStop("F10"));
        ide.press("Shift+F5");
        QTRY_VERIFY(ide.window().machine().settled());
        ide.drop(folder.write("a.asm", " CPU 6301\n ORG $1000\n RTS\n"));
        QTRY_COMPARE(ide.document().title(), "a.asm");
        QCOMPARE(ide.window().machine().description().id, "kim1");
    }

    void anIncludeIsSteppedIntoAndBuiltUnsaved() {
        const ScratchFolder folder;
        folder.write("part.inc", " ldy #1\n");
        IdeDriver ide(
            StartOptions{{folder.write("main.asm", " .org $0200\n nop\n .include \"part.inc\"\n rts\n")}});
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QCOMPARE(ide.document().title(), "part.inc");
        QCOMPARE(ide.markedLine(), "ldy #1");

        ide.press("End");
        ide.type("0");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.registerText("Y"), "0A");
    }
};

HEXBENCH_TEST(WindowFilesTest)

} // namespace hexbench

#include "window_files_test.moc"
