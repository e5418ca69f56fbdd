#include "tests/app/window/ide_driver.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/test_registry.h"

#include <QLabel>
#include <QLineEdit>

namespace hexbench {

using test::IdeDriver;
using test::ScratchFolder;

/// The editor's own tests show what these commands do. These show that the window reaches them.
class SourceCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void aDefinitionInTheStandardIncludeAndBack() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{
            {folder.write("a.asm", " CPU 6301\n INCLUDE \"hx20.inc\"\n ORG $1000\n JSR DSPLCH\n")}});
        QCOMPARE(ide.problems(), QStringList());
        ide.document().goTo(4, 8);
        ide.press("F12");
        QVERIFY(ide.document().isReadOnly());
        QVERIFY(ide.document().text(ide.document().cursorLine() - 1).startsWith("DSPLCH"));
        ide.press("Alt+Left");
        QCOMPARE(ide.document().cursorPlace(), (Position{folder.path("a.asm").toStdString(), 4, 8}));
    }

    void renameReachesAnIncludeThatIsNotOpen() {
        const ScratchFolder folder;
        folder.write("names.inc", "cell = $10\n");
        IdeDriver ide(
            StartOptions{{folder.write("a.asm", " .include \"names.inc\"\n .org $0200\n inc cell\n")}});
        ide.document().goTo(3, 7);
        ide.onNextDialog([](QDialog& dialog) {
            dialog.findChild<QLineEdit*>()->selectAll();
            QTest::keyClicks(dialog.findChild<QLineEdit*>(), "score");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        ide.press("F2");
        ide.choose({"File", "Save All"});
        QCOMPARE(folder.read("names.inc"), "score = $10\n");
        QVERIFY(folder.read("a.asm").endsWith("inc score\n"));
    }

    void commentsColumnsAndTheCycleTotal() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " .org $0200\nloop: ldy #1\n inc $10\n")}});
        ide.press("Ctrl+Shift+I");
        QCOMPARE(ide.document().text(1).indexOf("ldy"), ide.document().text(2).indexOf("inc"));
        ide.press("Ctrl+A");
        QTRY_COMPARE(ide.find<QLabel>("cursorPlace").text(), "Bytes: 4, cycles: 7");
        ide.press("Ctrl+/");
        QVERIFY(ide.document().text(2).trimmed().startsWith(';'));
    }

    void theDialectCanBeChosen() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " .org $0200\n ldy later\nlater = $10\n")}});
        QCOMPARE(ide.find<QLabel>("kindOfText").text(), "6502 · ca65 · UTF-8");
        ide.choose(
            {"Source", "Assembler Dialect", QString::fromUtf8(dialectTitle(Dialect::Dasm).english.data())});
        QCOMPARE(ide.find<QLabel>("kindOfText").text(), "6502 · dasm · UTF-8");
    }

    void codeWhereThereIsNoRamIsWarnedOfUntilSomeIsFitted() {
        const ScratchFolder folder;
        IdeDriver ide(StartOptions{{folder.write("a.asm", " CPU 6301\n ORG $5000\n RTS\n")}});
        QCOMPARE(ide.problems().size(), 1);
        QVERIFY(ide.problems().front().startsWith("a.asm:3 Warning: "));
        ide.choose({"Machine", "Expansion RAM at $4000–$7FFF"});
        QTRY_COMPARE(ide.problems(), QStringList());
    }
};

HEXBENCH_TEST(SourceCommandsTest)

} // namespace hexbench

#include "source_commands_test.moc"
