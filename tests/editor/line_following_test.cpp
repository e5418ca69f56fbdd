#include "editor/lines/line_diff.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QSignalSpy>
#include <QTest>

namespace hexbench {

using namespace test;

class LineFollowingTest : public QObject {
    Q_OBJECT

    static std::string randomLines(QRandomGenerator& random) {
        constexpr std::array pieces{"\n", "\n", "\n", "a", "b", " ", "é", "è", "ĩ"};
        std::string text;
        for (int left = random.bounded(24); left > 0; --left) {
            text += pieces.at(random.bounded(quint32{pieces.size()}));
        }
        return text;
    }

    static std::vector<std::optional<int>> linesNow(const SourceEditor& editor, int count) {
        std::vector<std::optional<int>> lines;
        for (int line = 1; line <= count; ++line) {
            lines.push_back(editor.lineNow(line));
        }
        return lines;
    }

private slots:
    void aBreakpointStaysOnItsLine_data() {
        QTest::addColumn<QString>("text"); // The breakpoint is on line 2.
        QTest::addColumn<QString>("keys");
        QTest::addColumn<int>("line");
        QTest::newRow("return at its start") << "a\n|  b\nc"
                                             << "\n"
                                             << 3;
        QTest::newRow("return in its indentation") << "a\n  |b\nc"
                                                   << "\n"
                                                   << 3;
        QTest::newRow("return at its end") << "a\n  b|\nc"
                                           << "\n"
                                           << 2;
        QTest::newRow("return in its middle") << "a\n  b| x\nc"
                                              << "\n"
                                              << 2;
        QTest::newRow("lines above") << "a|\n  b\nc"
                                     << "\nx\ny" << 4;
        QTest::newRow("line above deleted") << "|a\n|  b\nc"
                                            << "\b" << 1;
        QTest::newRow("blank line above deleted") << "\n|  b\nc"
                                                  << "\b" << 1;
        QTest::newRow("joined to the line above") << "a\n|  b\nc"
                                                  << "\b" << 1;
        QTest::newRow("line below joined to it") << "a\n  b\n|c"
                                                 << "\b" << 2;
        QTest::newRow("line below deleted") << "a\n  b|\nc|\nd"
                                            << "\b" << 2;
        QTest::newRow("retyped") << "a\n  |b|\nc"
                                 << "x" << 2;
        QTest::newRow("deleted with its line end") << "a\n|  b\n|c"
                                                   << "\b" << 0;
        QTest::newRow("deleted with the line end before") << "a|\n  b|\nc"
                                                          << "\b" << 0;
        QTest::newRow("deleted above a blank line") << "a\n|  b\n|\nc"
                                                    << "\b" << 0;
        QTest::newRow("deleted below a blank line") << "|\n  b|\nc"
                                                    << "\b" << 0;
        QTest::newRow("deleted among others") << "|a\n  b\nc|"
                                              << "x" << 0;
    }

    void aBreakpointStaysOnItsLine() {
        QFETCH(QString, text);
        QFETCH(QString, keys);
        QFETCH(int, line);
        SourceEditor editor;
        loadMarked(editor, text.toStdString());
        editor.toggleBreakpoint(2);
        editor.rememberLines();
        const QSignalSpy changed(&editor, &SourceEditor::breakpointsChanged);
        const auto expected = line == 0 ? std::vector<int>() : std::vector{line};

        type(editor, keys.toStdString());
        QCOMPARE(editor.breakpoints(), expected);
        QCOMPARE(editor.lineNow(2).value_or(0), line);
        QCOMPARE(changed.isEmpty(), line == 2);

        while (editor.isUndoAvailable()) {
            editor.undo();
        }
        QCOMPARE(editor.breakpoints(), std::vector{2});
        while (editor.isRedoAvailable()) {
            editor.redo();
        }
        QCOMPARE(editor.breakpoints(), expected);
    }

    void oneToggleClearsBreakpointsThatWereJoined() {
        SourceEditor editor;
        loadMarked(editor, "a\n|b\nc");
        editor.setBreakpoints({3, 2, 1, 0, 99});
        type(editor, "\b");
        QCOMPARE(editor.breakpoints(), (std::vector{1, 2}));
        editor.toggleBreakpoint(1);
        QCOMPARE(editor.breakpoints(), std::vector{2});
    }

    void newLinesHaveNoPast() {
        SourceEditor editor;
        loadMarked(editor, "a|\nb");
        type(editor, "\nx");
        QCOMPARE(editor.lineThen(2), 2);
        QCOMPARE(editor.lineNow(3), 3);
        editor.rememberLines();
        type(editor, "\ny");
        QCOMPARE(editor.lineThen(3), std::nullopt);
        QCOMPARE(editor.lineThen(4), 3);
        QCOMPARE(editor.lineNow(4), std::nullopt);
    }

    void receiversOfTextChangedSeeTheNewLines() {
        SourceEditor editor;
        loadMarked(editor, "|a");
        editor.rememberLines();
        std::optional<int> seen;
        connect(&editor, &SourceEditor::textChanged, [&] { seen = editor.lineNow(1); });
        type(editor, "\n");
        QCOMPARE(seen, 2);
    }

    void reloadKeepsCaretScrollAndBreakpoints() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        const std::string before = numberedLines(300);
        editor.loadText(before);
        editor.goTo(150, 10);
        editor.setBreakpoints({100, 150, 200});
        const int top = editor.firstVisibleLine();

        std::string after = "new\nlines\n" + before + "end";
        after.replace(after.find("; 150"), 5, "; changed");
        after.erase(after.find("        NOP ; 200\n"), 18);
        editor.replaceText(after);
        QCOMPARE(editor.sourceText(), after);
        QCOMPARE(editor.breakpoints(), (std::vector{102, 152}));
        QVERIFY(markedText(editor).contains("N|OP ; changed"));
        QCOMPARE(editor.firstVisibleLine(), top + 2);
        editor.undo();
        QCOMPARE(editor.sourceText(), before);
        QVERIFY(!editor.isUndoAvailable());
    }

    void anyTextCanReplaceAnyOtherAndBeUndone() {
        QRandomGenerator random(1);
        SourceEditor editor;
        for (int round = 0; round < 500; ++round) {
            const std::string before = randomLines(random);
            const std::string after = randomLines(random);
            editor.loadText(before);
            editor.rememberLines();
            const int count = editor.lines();
            const auto unmoved = linesNow(editor, count);
            for (const TextEdit& edit : editsBetween(before, after)) {
                QVERIFY(!continuesCharacter(before[edit.offset]));
                QVERIFY(!continuesCharacter(before[edit.offset + edit.size]));
            }
            editor.replaceText(after);
            QCOMPARE(editor.sourceText(), after);
            const auto moved = linesNow(editor, count);
            editor.undo();
            QCOMPARE(editor.sourceText(), before);
            QCOMPARE(linesNow(editor, count), unmoved);
            editor.redo();
            QCOMPARE(linesNow(editor, count), moved);
        }
    }

    void textsThatDifferEverywhereArePairedLineByLine() {
        const std::string before = numberedLines(3000);
        SourceEditor editor;
        editor.loadText(before);
        editor.setBreakpoints({1500});
        const std::string after = QString::fromStdString(before).toLower().toStdString();
        const QSignalSpy changed(&editor, &SourceEditor::textChanged);
        editor.replaceText(after);
        QCOMPARE(editor.sourceText(), after);
        QCOMPARE(editor.breakpoints(), std::vector{1500});
        editor.undo();
        editor.redo();
        QCOMPARE(changed.size(), 3);
    }
};

HEXBENCH_TEST(LineFollowingTest)

} // namespace hexbench

#include "line_following_test.moc"
