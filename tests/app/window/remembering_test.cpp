#include "tests/app/window/ide_driver.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QDirIterator>
#include <QDockWidget>

namespace hexbench {

using test::IdeDriver;
using test::ScratchFolder;

/// What comes back at the next start: projects, settings and unsaved text.
class RememberingTest : public QObject {
    Q_OBJECT

    static constexpr const char* source = " .org $0200\n ldy #1\n inx\n rts\n";

    static QByteArray unsavedCopies(const ScratchFolder& folder) {
        QByteArray all;
        for (QDirIterator file(folder.path("state/unsaved"), {"*.txt"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();) {
            all += folder.read(file.next());
        }
        return all;
    }

private slots:
    void cleanup() { applyColourScheme(ColourScheme::System); }

    void aProjectBringsBackMachineAndBreakpoints() {
        const ScratchFolder folder;
        {
            IdeDriver ide(StartOptions{{folder.write("main.asm", source)}, findMachineType("bare-6502")});
            ide.answerNextFileDialog(folder.path("game"));
            ide.choose({"File", "Save Project As…"});
            ide.press("Down, Down, F9, Up, Return");
            ide.press("Ctrl+S");
            QVERIFY(ide.window().close());
        }
        IdeDriver ide(StartOptions{{folder.path("game.hexbench")}});
        QCOMPARE(ide.window().machine().description().id, "bare-6502");
        QCOMPARE(ide.document().breakpoints(), std::vector<int>{4});
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.markedLine(), "inx");
    }

    void anExampleBesideAProjectLeavesItAlone() {
        const ScratchFolder folder;
        folder.write("main.asm", source);
        const QByteArray project =
            R"({"format": "hexbench-project", "version": 1, "machine": "bare-6502", "main": "main.asm"})";
        IdeDriver ide(StartOptions{{folder.write("a.hexbench", project)}});
        ide.choose({"File", "Open Example", "Epson HX-20: Hello"});
        QCOMPARE(ide.window().machine().description().id, "hx20");
        ide.press("Ctrl+W");
        QCOMPARE(ide.window().machine().description().id, "bare-6502");
        QVERIFY(ide.window().close());
        QCOMPARE(folder.read("a.hexbench"), project);
    }

    void aProjectFollowsItsFilesWhateverIsInFront() {
        const ScratchFolder folder;
        folder.write("main.asm", source);
        const QByteArray start =
            R"({"format": "hexbench-project", "version": 1, "machine": "kim1", "main": "main.asm",
                                     "attachments": [{"device": "ram", "range": "2000-5FFF"}])";
        IdeDriver ide(
            StartOptions{{folder.write("a.hexbench", start + R"(, "breakpoints": {"main.asm": [2]}})")}});
        folder.write("a.hexbench", start + '}');
        QTRY_VERIFY(ide.document().breakpoints().empty());

        ide.choose({"Machine", "Elektor Junior Computer"});
        ide.choose({"Machine", "MOS KIM-1"});
        ide.answerNextFileDialog(folder.path("second.asm"));
        ide.choose({"File", "Save As…"});
        ide.document().goTo(3);
        ide.press("F9, Up, Return, Ctrl+N");
        ide.choose({"File", "Save All"});
        QVERIFY(ide.window().close());

        const Project expected{{findMachineType("kim1"), {.expansionRam = {{0x2000, 0x5FFF}}}},
                               folder.path("second.asm"),
                               {},
                               {{folder.path("second.asm"), {4}}}};
        const Result<Project> project = readProject(folder.path("a.hexbench"));
        QVERIFY2(project && *project == expected, folder.read("a.hexbench"));
    }

    void docksKeepTheirWidths() {
        const ScratchFolder folder;
        std::vector<int> widths;
        for (int start = 0; start < 3; ++start) {
            IdeDriver ide(
                StartOptions{.machine = findMachineType("kim1"), .stateFolder = folder.path("state")});
            QCoreApplication::processEvents();
            widths.push_back(ide.find<QDockWidget>("memoryDock").width());
            QVERIFY(ide.window().close());
        }
        QCOMPARE(widths, std::vector<int>(3, widths.front()));
    }

    void filesLayoutAndColoursComeBack() {
        const ScratchFolder folder;
        const StartOptions plainStart{.stateFolder = folder.path("state")};
        {
            IdeDriver ide(StartOptions{{folder.write("a.asm", source), folder.write("b.asm", source)},
                                       nullptr,
                                       plainStart.stateFolder});
            ide.press("Ctrl+W");
            ide.choose({"View", "Symbols"});
            ide.choose({"View", "Dark Colours"});
            QVERIFY(ide.window().close());
        }
        applyColourScheme(ColourScheme::System);
        IdeDriver ide(plainStart);
        QCOMPARE(ide.window().workspace().count(), 1);
        QCOMPARE(ide.document().title(), "a.asm");
        QCOMPARE(ide.window().machine().description().id, "junior");
        QVERIFY(ide.find<QDockWidget>("symbolsDock").isVisible());
        QVERIFY(ide.document().palette().color(QPalette::Base).lightness() < 64);
        ide.choose({"File", "Open Recent", folder.path("b.asm")});
        QCOMPARE(ide.document().title(), "b.asm");
    }

    void settingsOfANewerVersionAreLeftUntouched() {
        const ScratchFolder folder;
        const QByteArray newer = R"({"format": "hexbench-settings", "version": 2})";
        folder.write("state/settings.json", newer);
        MainWindow window(StartOptions{.stateFolder = folder.path("state")});
        QVERIFY(window.findChild<QMessageBox*>()->text().contains("needs a newer Hexbench"));
        QVERIFY(window.close());
        QCOMPARE(folder.read("state/settings.json"), newer);
    }

    void unsavedTextOutlivesTheProgram() {
        const ScratchFolder folder;
        const StartOptions plainStart{.stateFolder = folder.path("state")};
        {
            IdeDriver ide(StartOptions{{folder.write("a.asm", source)}, nullptr, plainStart.stateFolder});
            ide.type("; first");
            ide.press("Ctrl+N");
            ide.type("; second");
            QTRY_VERIFY(unsavedCopies(folder).contains("; second"));
            QCOMPARE(MainWindow(plainStart).workspace().current()->title(),
                     "hello.asm"); // They are not its to take.
        }
        {
            IdeDriver ide(plainStart);
            const std::vector<Document*> documents = ide.window().workspace().documents();
            QCOMPARE(documents.size(), std::size_t{2});
            QCOMPARE(documents[0]->path(), folder.path("a.asm"));
            QVERIFY(documents[0]->unsaved() && documents[0]->text().startsWith("; first"));
            QVERIFY(documents[1]->unsaved() && documents[1]->text().contains("; second"));
            QCOMPARE(folder.read("a.asm"), source);
            ide.answerNextQuestion(QMessageBox::Discard);
            ide.press("Ctrl+W");
            ide.answerNextQuestion(QMessageBox::Discard);
            QVERIFY(ide.window().close());
        }
        QCOMPARE(unsavedCopies(folder), "");
    }

    /// Files of the first released versions. They must open in every later one.
    void version1FilesOpen() {
        const ScratchFolder folder;
        folder.write("state/unsaved/dead/0000.txt", "hexbench-recovery 1\nmy%20game.asm\n nop\n");
        folder.write("state/settings.json",
                     R"({"format": "hexbench-settings", "version": 1, "machine": "junior", "colours": "dark",
            "geometry": "", "layout": "", "recentFiles": [], "openFiles": [], "frontFile": "", "project": ""})");
        IdeDriver ide(StartOptions{.stateFolder = folder.path("state")});
        QCOMPARE(ide.document().source(), (SourceFile{"my game.asm", " nop\n"}));
        QCOMPARE(ide.window().machine().description().id, "junior");
        QVERIFY(ide.window().action(Command::DarkColours)->isChecked());
    }
};

HEXBENCH_TEST(RememberingTest)

} // namespace hexbench

#include "remembering_test.moc"
