#include "app/docks/memory_model.h"
#include "app/window/machine_menu.h"
#include "app/window/stale_notice.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/test_registry.h"

#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QTableView>
#include <QToolButton>

namespace hexbench {

using test::IdeDriver;

class DebuggingTest : public QObject {
    Q_OBJECT

    static void write(IdeDriver& ide, const std::string& source) {
        ide.press("Ctrl+N");
        ide.document().replaceText(source);
    }

    static constexpr const char* counting = " .org $0200\n ldx #1\n inx\n stx $10\n rts\n";

private slots:
    void stepsIntoTheFirmwaresSourceAndOutAgain() {
        IdeDriver ide("junior");
        write(ide, " .org $0200\n jsr $1D8E\n nop\n rts\n");
        QVERIFY(ide.pressAndAwaitStop("F11"));
        QCOMPARE(ide.markedLine(), "jsr $1D8E");
        const int tabs = ide.window().workspace().count();

        QVERIFY(ide.pressAndAwaitStop("F11"));
        QCOMPARE(ide.document().kind(), DocumentKind::Firmware);
        QVERIFY(ide.document().isReadOnly());
        QCOMPARE(ide.document().addressesOf(ide.document().executionLine().value()),
                 std::vector<Address>{0x1D8E});

        QVERIFY(ide.pressAndAwaitStop("Shift+F11"));
        QCOMPARE(ide.markedLine(), "nop");
        QCOMPARE(ide.window().workspace().count(), tabs);
    }

    void showsDisassemblyWhereThereIsNoSource() {
        IdeDriver ide("bare-6502");
        write(ide, " .org $0200\n lda #$E8\n sta $0300\n lda #$02\n sta $0301\n jmp $0300\n");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(ide.stateText().startsWith("Stopped at $0301: $02 is not an instruction"));
        QCOMPARE(ide.document().kind(), DocumentKind::Disassembly);

        ide.find<QLineEdit>("registerPC").setFocus();
        ide.press("Ctrl+A");
        ide.type("300");
        ide.press("Return");
        QTRY_COMPARE(ide.markedLine(), "INX");
    }

    void aBreakpointStaysOnItsLineThroughEdits() {
        IdeDriver ide("bare-6502");
        write(ide, counting);
        ide.document().goTo(4);
        ide.press("F9, Up, End, Return");
        ide.type("inx");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.markedLine(), "stx $10");
        QCOMPARE(ide.registerText("X"), "03");
    }

    void editedSourceIsFlaggedAndStillFollowed() {
        IdeDriver ide("bare-6502");
        write(ide, counting);
        QVERIFY(ide.pressAndAwaitStop("F10"));
        ide.document().goTo(1);
        ide.type("; a comment changes nothing");
        ide.press("Return");
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QCOMPARE(ide.markedLine(), "inx");
        QVERIFY(!ide.find<StaleNotice>().isVisible());

        ide.document().goTo(5);
        ide.press("End, Backspace");
        ide.type("1");
        QTRY_VERIFY(ide.find<StaleNotice>().isVisible());
        QVERIFY(ide.document().marginRow(5).stale && !ide.document().marginRow(4).stale);
        QCOMPARE(ide.window().action(Command::Run)->iconText(), "Run");

        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.window().machine().snapshot()->values->memory[0x11], 2);
        QVERIFY(!ide.find<StaleNotice>().isVisible());
        QVERIFY(!ide.document().marginRow(5).stale);
    }

    void flagsAndMemoryCanBeEdited() {
        IdeDriver ide("bare-6502");
        write(ide, " .org $0200\n lda cell\n adc cell+1\n sta cell+2\n rts\ncell: .res 3\n");
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QTest::mouseClick(&ide.find<QToolButton>("flagC"), Qt::LeftButton);
        ide.find<QLineEdit>("memoryAddress").setFocus();
        ide.type("cell");
        ide.press("Return");
        ide.type("203a");
        ide.document().goTo(4);
        QVERIFY(ide.pressAndAwaitStop("Ctrl+F10"));
        QCOMPARE(ide.registerText("A"), "5B");

        QVERIFY(ide.pressAndAwaitStop("F10"));
        const auto& memory = ide.find<MemoryModel>();
        QCOMPARE(memory.indexOf(0x020C).data().toString(), "5B");
        QVERIFY(memory.indexOf(0x020C).data(Qt::FontRole).value<QFont>().bold());
        QVERIFY(!memory.indexOf(0x020B).data(Qt::FontRole).value<QFont>().bold());
        QVERIFY(ide.find<QLabel>("memoryNote").text().contains(">020C<"));
    }

    void anEndlessProgramAtFullSpeedCanBePausedAndReset() {
        IdeDriver ide("junior");
        write(ide, " .org $0200\nloop: jmp loop\n");
        auto& speed = ide.find<QSlider>("speed");
        speed.setValue(speed.maximum());
        ide.press("F5");
        QTRY_VERIFY(ide.window().machine().snapshot()->cyclesSinceStop > 1'000'000);
        QVERIFY(ide.pressAndAwaitStop("F6"));
        QCOMPARE(ide.markedLine(), "loop: jmp loop");
        ide.press("Shift+F5");
        QTRY_VERIFY(ide.stateText().startsWith("Ready"));
        QCOMPARE(ide.markedLine(), "");
    }

    void slowMotionMovesTheMark() {
        IdeDriver ide("bare-6502");
        write(ide, " .org $0200\nloop: nop\n jmp loop\n");
        ide.find<QSlider>("speed").setValue(1);
        ide.press("F5");
        QTRY_COMPARE_WITH_TIMEOUT(ide.markedLine(), "jmp loop", 30'000);
        QCOMPARE(ide.stateText(), "Running");

        ide.press("Ctrl+N");
        const Document* other = &ide.document();
        const Cycles cycles = ide.window().machine().snapshot()->now;
        QTRY_VERIFY_WITH_TIMEOUT(ide.window().machine().snapshot()->now > cycles, 30'000);
        QCOMPARE(&ide.document(), other);
    }

    void theMachineFollowsTheSource() {
        IdeDriver ide("hx20");
        write(ide, " .org $0200\n ldy #2\n rts\n");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.window().machine().description().id, "junior");
        QCOMPARE(ide.registerText("Y"), "02");
    }

    void closingTheSourceOrChangingTheMachineWhileSteppingIsHarmless() {
        IdeDriver ide("junior");
        ide.press("Ctrl+W");
        write(ide, counting);
        QVERIFY(ide.pressAndAwaitStop("F10"));
        ide.document().setModified(false);
        ide.press("Ctrl+W");
        QCOMPARE(ide.window().workspace().count(), 0);
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QCOMPARE(ide.markedLine(), "INX");

        QTest::keyClick(&ide.find<MachineChooser>(), Qt::Key_Up);
        QTRY_COMPARE(ide.display().size(), 4);
        QCOMPARE(ide.window().workspace().count(), 0);
    }
};

HEXBENCH_TEST(DebuggingTest)

} // namespace hexbench

#include "debugging_test.moc"
