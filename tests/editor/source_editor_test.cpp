#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QSignalSpy>
#include <QTest>
#include <QToolTip>
#include <QVBoxLayout>

namespace hexbench {

using namespace test;
using scintilla::Indicator;

class SourceEditorTest : public QObject {
    Q_OBJECT

    class DropWindow : public QWidget {
    public:
        int drags = 0;

    protected:
        void dragEnterEvent(QDragEnterEvent* event) override {
            ++drags;
            event->acceptProposedAction();
        }
    };

    static constexpr const char* source = "LOOP JSR $FF49\n BNE LOOP\n FCC 'é' , OOPS\n RMB 9\n";

    static std::shared_ptr<Build> sampleBuild() {
        auto build = std::make_shared<Build>();
        build->program.files = {{"other.inc", " NOP\n"}, {"main.asm", source}};
        build->program.image.write(0x1000, std::vector<Byte>{0xBD, 0xFF, 0x49, 0x26, 0xFB, 1, 2, 3, 4, 5});
        build->program.placements = {{{0, 1}, 0x2000, 1, PlacementKind::Instruction, {1, 1}},
                                     {{1, 1}, 0x1000, 3, PlacementKind::Instruction, {6, 6}},
                                     {{1, 2}, 0x1003, 2, PlacementKind::Instruction, {2, 4}},
                                     {{1, 3}, 0x1005, 5, PlacementKind::Data, {}},
                                     {{1, 4}, 0x100A, 9, PlacementKind::Reserved, {}}};
        const Message message{TRANSLATABLE("Test", "%1 is wrong"), {"<b>"}};
        build->diagnostics = {{Severity::Error, {"main.asm", 3, 12, 4}, message},
                              {Severity::Warning, {"main.asm", 2, 2, 3}, message},
                              {Severity::Error, {"other.inc", 1, 2, 3}, message}};
        return build;
    }

    static QPoint pointIn(SourceEditor& editor, int line) {
        return {4, (line - 1) * editor.textHeight(0) + 4};
    }

private slots:
    void loadingLeavesNothingToUndoOrSave() {
        SourceEditor editor;
        type(editor, "old\ntext");
        editor.toggleBreakpoint(1);
        const std::string text("é\n\0x", 5);
        editor.loadText(text);
        QCOMPARE(editor.sourceText(), text);
        QVERIFY(!editor.isModified() && !editor.isUndoAvailable() && editor.breakpoints().empty());
        type(editor, "a");
        QVERIFY(editor.isModified());
    }

    void aReadOnlyEditorReloadsButTakesNoKeys() {
        SourceEditor editor;
        editor.setReadOnly(true);
        editor.loadText("a");
        editor.replaceText("b");
        type(editor, "x\n");
        QCOMPARE(editor.sourceText(), "b");
    }

    void pastedLineEndsBecomeLineFeeds() {
        SourceEditor editor;
        QApplication::clipboard()->setText("a\r\nb\rc\n");
        editor.paste();
        QCOMPARE(editor.text(), "a\nb\nc\n");
    }

    void returnIndents_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::newRow("spaces") << "    NOP|"
                                << "    NOP\n    |";
        QTest::newRow("tab") << "\tNOP|"
                             << "\tNOP\n\t|";
        QTest::newRow("after a label") << "LOOP:   NOP|"
                                       << "LOOP:   NOP\n        |";
        QTest::newRow("never a label") << "    NOP\n|LOOP NOP"
                                       << "    NOP\n\n|LOOP NOP";
        QTest::newRow("no trailing blanks") << "    |"
                                            << "\n    |";
        QTest::newRow("over a selection") << "  a|b\nc|d"
                                          << "  a\n  |d";
    }

    void returnIndents() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        SourceEditor editor;
        loadMarked(editor, before.toStdString());
        type(editor, "\n");
        QCOMPARE(markedText(editor), after);
        editor.undo();
        QCOMPARE(editor.text(), before.remove('|'));
    }

    void goToCountsCharactersAndStaysInTheText() {
        SourceEditor editor;
        editor.loadText("a\n\téx\nb");
        editor.goTo(2, 3);
        QCOMPARE(markedText(editor), "a\n\té|x\nb");
        editor.goTo(99, 99);
        QCOMPARE(markedText(editor), "a\n\téx\nb|");
        editor.goTo(0, 0);
        QCOMPARE(editor.cursorLine(), 1);
    }

    void theMarginListsAddressBytesAndCycles() {
        SourceEditor editor;
        editor.loadText(source);
        editor.showBuild(sampleBuild(), 1);
        QCOMPARE(editor.marginRow(1).text, (MarginText{"1000", "BD FF 49", "6"}));
        QCOMPARE(editor.marginRow(2).text, (MarginText{"1003", "26 FB", "2-4"}));
        QCOMPARE(editor.marginRow(3).text, (MarginText{"1005", "01 02 03…", ""}));
        QCOMPARE(editor.marginRow(4).text, (MarginText{"100A", "", ""}));
        type(editor, "\n");
        QCOMPARE(editor.marginRow(1).text, MarginText());
        QCOMPARE(editor.marginRow(2).text.address, "1000");
        editor.showBuild(sampleBuild(), -1);
        QCOMPARE(editor.marginRow(2).text, MarginText());
        QCOMPARE(markedBy(editor, Indicator::Error), "");
    }

    void problemsAreShownEvenIfLinesMovedDuringTheBuild() {
        SourceEditor editor;
        editor.loadText(std::string("; new\n") + source);
        editor.showBuild(sampleBuild(), 1);
        QCOMPARE(markedBy(editor, Indicator::Error), "OOPS");
        QCOMPARE(markedBy(editor, Indicator::Warning), "BNE");
        QCOMPARE(editor.marginRow(2).problem, std::nullopt);
        QCOMPARE(editor.marginRow(3).problem, Severity::Warning);
        QCOMPARE(editor.marginRow(4).problem, Severity::Error);
        QVERIFY(editor.marginHint(4).contains("&lt;b&gt; is wrong"));
    }

    void aProblemAlwaysUnderlinesSomething() {
        SourceEditor editor;
        editor.loadText(source);
        const auto underlined = [&editor](int column, int length) {
            const auto build = sampleBuild();
            build->diagnostics = {{.position = {"main.asm", 2, column, length}},
                                  {.position = {"main.asm", 99}}};
            editor.showBuild(build, 1);
            return markedBy(editor, Indicator::Error);
        };
        QCOMPARE(underlined(0, 0), "BNE LOOP");
        QCOMPARE(underlined(2, 0), "BNE");
        QCOMPARE(underlined(6, 99), "LOOP");
        QCOMPARE(underlined(10, 1), "P");
    }

    void hoveringShowsTheMessage() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        editor.loadText(source);
        editor.showBuild(sampleBuild(), 1);
        QPoint point = pointIn(editor, 3);
        point.rx() += static_cast<int>(scintilla::send(editor, SourceEditor::SCI_POINTXFROMPOSITION, 0,
                                                       editor.sourceText().find("OOPS")));
        QHelpEvent hover(QEvent::ToolTip, point, editor.viewport()->mapToGlobal(point));
        QApplication::sendEvent(editor.viewport(), &hover);
        QVERIFY(QToolTip::text().contains("is wrong"));
        QToolTip::hideText();
    }

    void aClickInTheMarginTogglesABreakpoint() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        editor.loadText(numberedLines(100));
        editor.setFirstVisibleLine(40);
        const QSignalSpy changed(&editor, &SourceEditor::breakpointsChanged);
        QTest::mouseClick(editor.findChild<Margin*>(), Qt::LeftButton, {}, pointIn(editor, 3));
        QCOMPARE(editor.breakpoints(), std::vector{43});
        QTest::mouseClick(editor.findChild<Margin*>(), Qt::LeftButton, {}, pointIn(editor, 3));
        QVERIFY(editor.breakpoints().empty());
        QCOMPARE(changed.size(), 2);
    }

    void theExecutionLineScrollsIntoViewAndLeavesTheCaret() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        editor.loadText(numberedLines(500));
        editor.setExecutionLine(400);
        const auto visible = scintilla::visibleLines(editor);
        QVERIFY(visible.first < 400 && 400 < visible.last);
        QCOMPARE(editor.cursorLine(), 1);
        const QPoint point = pointIn(editor, 401 - visible.first) + QPoint(400, 0);
        QCOMPARE(editor.viewport()->grab().toImage().pixelColor(point), editor.theme().executionLine);
        editor.setExecutionLine(std::nullopt);
        QCOMPARE(editor.viewport()->grab().toImage().pixelColor(point), editor.theme().paper);
    }

    void everyMarkChangesWhatTheMarginDraws() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        editor.loadText(source);
        std::vector<QImage> seen;
        const auto looksNew = [&] {
            seen.push_back(editor.findChild<Margin*>()->grab().toImage());
            return std::count(seen.begin(), seen.end(), seen.back()) == 1;
        };
        QVERIFY(looksNew());
        editor.setExecutionLine(2);
        QVERIFY(looksNew());
        editor.toggleBreakpoint(2);
        QVERIFY(looksNew());
        editor.setExecutionLine(std::nullopt);
        QVERIFY(looksNew());
        editor.setStaleLines({2});
        QVERIFY(looksNew());
        QVERIFY(editor.marginHint(2).contains("memory") && !editor.marginHint(1).contains("memory"));
    }

    void coloursFollowThePalette() {
        QWidget window;
        auto* editor = new SourceEditor;
        (new QVBoxLayout(&window))->addWidget(editor);
        QVERIFY(activate(window));
        for (const QColor& paper : {QColor(0x202020), QColor(0xFFFFF0)}) {
            QPalette palette;
            palette.setColor(QPalette::Base, paper);
            palette.setColor(QPalette::Text, paper.lightness() < 128 ? Qt::white : Qt::black);
            window.setPalette(palette);
            QCOMPARE(editor->viewport()->grab().toImage().pixelColor(200, 200), paper);
            QCOMPARE(editor->theme().dark, paper.lightness() < 128);
        }
    }

    void theWindowGetsItsShortcuts() {
        QWidget window;
        auto* editor = new SourceEditor(&window);
        QVERIFY(activate(window));
        editor->setFocus();
        editor->loadText(source);
        QAction action;
        window.addAction(&action);
        QSignalSpy triggered(&action, &QAction::triggered);
        const QString shortcuts =
            "F1 F2 F3 Shift+F3 F5 F9 F10 F11 Shift+F11 F12 Ctrl+N Ctrl+O Ctrl+S Ctrl+W "
            "Ctrl+F Ctrl+H Ctrl+G Ctrl+R Ctrl+T Ctrl+D Ctrl+L Ctrl+P Ctrl+Q Ctrl+U Ctrl+/ "
            "Ctrl+Tab Ctrl+Space Ctrl+Shift+L Ctrl+Shift+T Ctrl+Shift+U";
        for (const QString& name : shortcuts.split(' ')) {
            action.setShortcut(QKeySequence(name));
            QTest::keySequence(editor, action.shortcut());
            QVERIFY2(triggered.size() == 1 && !editor->isModified(), qPrintable(name));
            triggered.clear();
        }
    }

    void theUsualEditingKeysRemain() {
        SourceEditor editor;
        editor.loadText("a");
        for (const char* name :
             {"Ctrl+A", "Ctrl+X", "Ctrl+V", "Ctrl+V", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+Shift+Z"}) {
            QTest::keySequence(&editor, QKeySequence(name));
        }
        QCOMPARE(editor.text(), "aa");
    }

    void draggedFilesGoToTheWindowAndTextToTheEditor() {
        DropWindow window;
        window.setAcceptDrops(true);
        auto* editor = new SourceEditor(&window);
        QVERIFY(activate(window));
        const auto drag = [editor](const QMimeData& data) {
            QDragEnterEvent event({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QApplication::sendEvent(editor->viewport(), &event);
        };
        QMimeData data;
        data.setText("NOP");
        drag(data);
        QCOMPARE(window.drags, 0);
        data.setUrls({QUrl::fromLocalFile("/a.asm")});
        drag(data);
        QCOMPARE(window.drags, 1);
    }
};

HEXBENCH_TEST(SourceEditorTest)

} // namespace hexbench

#include "source_editor_test.moc"
