#include "app/docks/machine_panel.h"
#include "tests/app/window/ide_driver.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QLabel>

namespace hexbench {

using test::IdeDriver;

/// What a newcomer does in the first minutes, on each machine.
class FirstRunTest : public QObject {
    Q_OBJECT

private slots:
    void writeFixAndStepOnTheHx20() {
        IdeDriver ide("hx20");
        ide.press("Ctrl+N");
        ide.typeProgram({" ORG $1000", " CLRB", " JSR $FF49", " LDX #$0201", " LDAA #LETER", " JSR $FF4C",
                         " RTS", "LETTER EQU 'H'"});
        QTRY_COMPARE(ide.problems().size(), 1);
        QVERIFY2(ide.problems().front().contains(QRegularExpression("^untitled.asm:5 Error: .*LETER")),
                 qPrintable(ide.problems().front()));

        ide.press("F5");
        QCOMPARE(ide.document().cursorLine(), 5);
        ide.press("End, Left, Left");
        ide.type("T");
        QTRY_VERIFY(ide.problems().isEmpty());

        ide.press("F9");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.markedLine(), "LDAA #LETTER");
        QCOMPARE(ide.stateText(), "Paused at $1007, on a breakpoint");
        QCOMPARE(ide.registerText("X"), "0201");

        const QImage blank = ide.find<MachinePanel>().grab().toImage();
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QCOMPARE(ide.registerText("A"), "48");
        QVERIFY(ide.find<QLabel>("wasA").text().startsWith("was "));
        QVERIFY(ide.find<QLabel>("wasX").text().isEmpty());
        QVERIFY(ide.find<QLabel>("cycles").text().contains(": 2 ("));

        QVERIFY(ide.pressAndAwaitStop("F10"));
        QCOMPARE(ide.markedLine(), "RTS");
        QCOMPARE(ide.display().at(1), "  H                 ");
        QVERIFY(ide.find<MachinePanel>().grab().toImage() != blank);
    }

    void writeFixAndStepOnTheJunior() {
        IdeDriver ide("junior");
        ide.press("Ctrl+N");
        ide.typeProgram({" .org $0200", " lda #$12", " sta $FB", " ldx #$34", " stx $FA,x", " inx",
                         " stx $F9", "show: jsr $1D8E", " jmp show"});
        QTRY_COMPARE(ide.problems().size(), 1);
        QVERIFY(ide.problems().front().startsWith("untitled.asm:5 Error: "));

        ide.press("F8, End, Backspace, Backspace");
        QTRY_VERIFY(ide.problems().isEmpty());

        ide.press("Down, F9");
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QCOMPARE(ide.markedLine(), "inx");
        QCOMPARE(ide.registerText("X"), "34");
        QVERIFY(ide.pressAndAwaitStop("F11"));
        QCOMPARE(ide.registerText("X"), "35");
        QCOMPARE(ide.find<QLabel>("wasX").text(), "was 34");

        QCOMPARE(ide.window().action(Command::Run)->iconText(), "Continue");
        ide.press("F5");
        QTRY_COMPARE(ide.display().front(), "123435");
        QCOMPARE(ide.markedLine(), "");
    }

    void itOpensOnAnExampleThatShowsSomething() {
        IdeDriver ide(StartOptions{});
        QCOMPARE(ide.document().title(), "hello.asm");
        const QStringList before = ide.display();
        QVERIFY(ide.pressAndAwaitStop("F5"));
        QVERIFY(ide.stateText().startsWith("The program has returned"));
        QVERIFY(ide.display() != before);
        QVERIFY(!ide.display().join("").trimmed().isEmpty());
        QVERIFY(ide.document().hasFocus());
    }

    void everyExampleAssemblesCleanlyAndShowsSomething_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("name");
        for (const char* id : {"hx20", "junior", "kim1"}) {
            const std::vector<Example> examples = examplesFor(*findMachineType(id));
            QVERIFY(examples.size() >= 2);
            for (const Example& example : examples) {
                QVERIFY(!example.title.isEmpty() && !example.description.isEmpty());
                QTest::addRow("%s/%s", id, example.source.name.c_str()) << id << example.source.name.c_str();
            }
        }
    }

    void everyExampleAssemblesCleanlyAndShowsSomething() {
        QFETCH(QString, id);
        QFETCH(QString, name);
        IdeDriver ide(StartOptions{{test::projectPath("resources/examples/" + id + '/' + name)},
                                   findMachineType(id.toStdString())});
        QCOMPARE(ide.problems(), QStringList());
        QTRY_VERIFY(ide.window().machine().settled());
        const auto shown = [&ide] {
            const AttachmentSnapshots& beside = ide.window().machine().snapshot()->attachments;
            const auto& sound = ide.snapshot().sound.recent;
            return std::tuple(ide.display(), beside.ports.value_or(PortsSnapshot{}).outputs,
                              beside.terminal.value_or(TerminalSnapshot{}).paper.count(),
                              beside.printed.count(), beside.wand.value_or(WandSnapshot{}).powered,
                              sound && sound->back().time > 0);
        };
        const auto before = shown();
        ide.press("F5");
        QTRY_VERIFY(shown() != before);
    }

    void aNewSourceRunsOnEveryMachine() {
        for (const MachineType& type : machineTypes()) {
            IdeDriver ide(type.description().id);
            ide.press("Ctrl+N");
            QCOMPARE(ide.problems(), QStringList());
            QVERIFY(ide.pressAndAwaitStop("F5"));
            QVERIFY(ide.stateText().startsWith("The program has returned"));
            QCOMPARE(ide.window().machine().setup().type, &type);
        }
    }

    void theJuniorTakesMouseAndKeyboard() {
        IdeDriver ide("junior");
        for (const char* key : {"AD", "0", "3", "0", "0", "DA"}) {
            ide.clickMachineKey(key);
        }
        ide.type("a9");
        QTRY_COMPARE_WITH_TIMEOUT(ide.display().front(), "0300A9", 30'000);
        ide.clickMachineKey("STEP");
        QTRY_COMPARE(ide.window().machine().snapshot()->switchesOn.size(), std::size_t{1});
    }

    void theHx20TakesMouseAndKeyboardAfterRun() {
        IdeDriver ide("hx20");
        ide.press("Ctrl+N");
        ide.typeProgram(
            {" ORG $1000", " CLRB", " JSR $FF49", " LDX #0", "NEXT JSR $FF9A", " JSR $FF4C", " BRA NEXT"});
        const std::string source = ide.document().sourceText();
        ide.press("F5");
        ide.type("hi?");
        ide.clickMachineKey("SHIFT");
        ide.clickMachineKey("1");
        ide.clickMachineKey("1");
        QTRY_COMPARE_WITH_TIMEOUT(ide.display().front().trimmed(), "HI?!1", 30'000);
        QCOMPARE(ide.document().sourceText(), source);
    }

    void theManualsClockTicksAndSteps() {
        const QString clock = test::sharedPath("cases/hx20/clock-motorola.asm");
        if (clock.isEmpty()) {
            QSKIP("../shared is absent, and with it the manual's CLOCK program");
        }
        IdeDriver ide(StartOptions{{clock}});
        ide.press("F5");
        const QRegularExpression time(R"(^ {5}\d\d:\d\d:\d\d {7}$)");
        QTRY_VERIFY_WITH_TIMEOUT(ide.display().at(2).contains(time), 30'000);
        const QString first = ide.display().at(2);
        QTRY_VERIFY_WITH_TIMEOUT(ide.display().at(2) != first, 30'000);

        ide.press("F4");
        ide.document().goTo(28);
        QVERIFY(ide.pressAndAwaitStop("Ctrl+F10"));
        QVERIFY(ide.markedLine().startsWith("JSR SLEEP"));
        QVERIFY(ide.pressAndAwaitStop("F10"));
        QVERIFY(ide.markedLine().startsWith("LDA A $44"));
    }
};

HEXBENCH_TEST(FirstRunTest)

} // namespace hexbench

#include "first_run_test.moc"
