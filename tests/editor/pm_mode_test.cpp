#include "core/hexlabel/assembler.h"
#include "core/hexlabel/pm_editor.h"
#include "editor/pm/pm_mode.h"
#include "editor/pm/pm_panel.h"
#include "emulator/debug/debugger.h"
#include "emulator/machines/registry.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QLabel>
#include <QSignalSpy>
#include <QTest>
#include <QToolButton>
#include <QTreeView>
#include <QVBoxLayout>

namespace hexbench {

using namespace test;

class PmModeTest : public QObject {
    Q_OBJECT

    struct Desk {
        explicit Desk(const std::string& text, Language language = {.hexLabels = true}) {
            loadAssembled(editor, language, text);
            mode.setEditor(&editor);
            mode.setActive(true);
        }

        QString paper() const {
            std::string text;
            for (const PmRow& row : mode.model()->transcript()) {
                text += (row.problem ? row.problem->message.english() : row.printed) + '\n';
            }
            return QString::fromStdString(text);
        }

        SourceEditor editor;
        PmMode mode;
    };

private slots:
    void typesRepairsAssemblesAndRunsAProgram() {
        Desk desk("");
        desk.mode.start(PmStart::Cold);
        // Adds 3 five times, but calls label 12 in place of 11.
        type(desk.editor, "200,2ff\nia900a205ff1000201200cad010854060ff110018690360x");
        QVERIFY(desk.paper().contains("LAB $10: $0204 LAB $11: $020D \nlabel 12 is not defined"));
        type(desk.editor, "s201200kki201100x");
        QVERIFY(desk.paper().endsWith("LAB $11: $020D \nPM EDITOR\n0200 A9 00\n"));

        const Build build = assembleHexLabels({"t.hxl", desk.editor.sourceText()});
        QCOMPARE(build.diagnostics.size(), 0U);
        Debugger debugger(findMachineType("junior")->create({}));
        debugger.boot();
        debugger.load(build.program.image);
        debugger.call(0x0200);
        QCOMPARE(debugger.advance(debugger.machine().now() + 10'000), StopReason::Returned);
        QCOMPARE(debugger.machine().peek(0x40), 15);
    }

    void eachCommandIsOneUndoStepAndMarksStay() {
        Desk desk("A9 01 ; one\nCA ; two\n60\n77");
        desk.editor.setBreakpoints({2, 3});
        type(desk.editor, "e8 kiea");
        QCOMPARE(markedText(desk.editor), "A9 01 ; one\nE8\n|EA\n60\n77");
        QCOMPARE(desk.editor.breakpoints(), std::vector{4});
        for (const char* text : {"A9 01 ; one\nE8\n60\n77", "A9 01 ; one\nE8\nCA ; two\n60\n77",
                                 "A9 01 ; one\nCA ; two\n60\n77"}) {
            QTest::keyClick(&desk.editor, Qt::Key_Z, Qt::ControlModifier);
            QCOMPARE(desk.editor.sourceText(), text);
        }
        QCOMPARE(desk.editor.breakpoints(), (std::vector{2, 3}));
    }

    void theCursorIsTheCurrentLine() {
        Desk desk("EA\nCA\n60\n77\n");
        QVERIFY(activate(desk.editor));
        type(desk.editor, "a");
        QTest::keyClick(&desk.editor, Qt::Key_Down);
        QTest::keyClick(&desk.editor, Qt::Key_Down);
        QVERIFY(QTest::qWaitFor([&] { return desk.paper().endsWith("0200 EA\n0202 60\n"); }));
        type(desk.editor, "k");
        QTest::keyClick(&desk.editor, Qt::Key_Delete);
        QCOMPARE(markedText(desk.editor), "EA\nCA\n|77\n");
        QVERIFY(desk.mode.statusText().contains("end marker"));
        QTest::keyClick(&desk.editor, Qt::Key_Escape);
        QVERIFY(!desk.mode.active());
        type(desk.editor, ";k");
        QCOMPARE(desk.editor.sourceText(), "EA\nCA\n;k77\n");
    }

    void eachEditorKeepsItsState() {
        Desk desk("EA\n77");
        const QSignalSpy changes(&desk.mode, &PmMode::activeChanged);
        type(desk.editor, "ia9");
        auto other = std::make_unique<SourceEditor>();
        desk.mode.setEditor(other.get());
        QVERIFY(!desk.mode.active());
        other->setReadOnly(true);
        desk.mode.setActive(true);
        QVERIFY(!desk.mode.active());
        other.reset();
        QVERIFY(!desk.mode.available());
        desk.mode.setEditor(&desk.editor);
        type(desk.editor, "01");
        QCOMPARE(desk.editor.sourceText(), "A9 01\nEA\n77");
        QCOMPARE(changes.size(), 2);
    }

    void worksOnMnemonics_data() {
        QTest::addColumn<QString>("load");
        QTest::addColumn<QString>("jump");
        QTest::newRow("6502") << "lda #1"
                              << "jmp";
        QTest::newRow("6301") << "ldaa #1"
                              << "jmp";
        QTest::newRow("z80") << "ld a,1"
                             << "jp";
    }

    void worksOnMnemonics() {
        QFETCH(QString, load);
        QFETCH(QString, jump);
        Desk desk("old", languageOfRow());
        desk.mode.start(PmStart::Cold);
        type(desk.editor,
             QString("300,306\n\n%1\n?10 nop\nLast: %2 ?11\b0\n\n").arg(load, jump).toStdString());
        const QString body = QString("        %1\n?10     nop\nLast:   %2 ?10\n").arg(load, jump);
        QVERIFY2(desk.editor.text().endsWith(body), qPrintable(desk.editor.text()));
        type(desk.editor, "x");
        QVERIFY2(desk.paper().contains("LAB $10: $0302 LAB Last: $0303 \nPM EDITOR"),
                 qPrintable(desk.paper()));
        type(desk.editor, "s?10  NOP\nqi" + load.toStdString() + "\n");
        QVERIFY(desk.paper().endsWith("FULL\n0302 ?10 nop\n"));
        type(desk.editor, "zki; gone\n\ns?10\nyy");
        QVERIFY(desk.editor.text().endsWith("; gone\n" + body.section('\n', 1)));
        QVERIFY(desk.paper().endsWith("0300 ?10 nop\n0301 Last: " + jump + " ?10\nDONE\n0304\n"));
    }

    void panelShowsTheSessionAndLeavesTheFocus() {
        QWidget window;
        Desk desk("EA\n77");
        PmPanel panel(desk.mode);
        auto* layout = new QVBoxLayout(&window);
        layout->addWidget(&desk.editor);
        layout->addWidget(&panel);
        QVERIFY(activate(window));
        desk.mode.setActive(false);
        QTest::mouseClick(panel.findChildren<QToolButton*>().at(3), Qt::LeftButton);
        QVERIFY(desk.editor.hasFocus());
        type(desk.editor, "200,2ff\nia9");
        const QAbstractItemModel& rows = *panel.findChild<QTreeView*>()->model();
        QCOMPARE(rows.index(rows.rowCount() - 1, 0).data(), "0201 77");
        QCOMPARE(rows.index(rows.rowCount() - 1, 1).data(), "IA9_");
        QVERIFY(panel.findChild<QLabel*>("pointers")->text().contains("02FF"));
    }
};

HEXBENCH_TEST(PmModeTest)

} // namespace hexbench

#include "pm_mode_test.moc"
