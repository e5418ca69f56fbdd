#include "editor/commands/navigation.h"
#include "editor/commands/rename.h"
#include "editor/commands/renumber_label.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QApplication>
#include <QClipboard>
#include <QTest>

namespace hexbench {

using namespace test;

class HexEditingTest : public QObject {
    Q_OBJECT

    static constexpr Language hxl{.hexLabels = true};

private slots:
    void types_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("after");
        const auto row = [](const char* name, const char* before, const char* keys, const char* after) {
            QTest::newRow(name) << before << keys << after;
        };
        row("digits alone", "", "ff1000a901ca4c1", "FF 10 00\nA9 01\nCA\n4C 1|");
        row("spaces and Return", "", "a9 01\nca \n8d 00 03\n", "A9 01\nCA\n8D 00 03\n|");
        row("an empty line on purpose", "", "ca\n\n60", "CA\n\n60\n|");
        row("comment", "", "a9 01 ; add a face\n60;b", "A9 01 ; add a face\n60 ;b|");
        row("comment line", "", "ca\n; dec\n", "CA\n; dec\n|");
        row("origin", "", "org 02a0\nea", "org 02a0\nEA\n|");
        row("Backspace takes a digit", "", "a901\b2ca", "A9 02\nCA\n|");
        row("Backspace to the opcode", "", "a90\b\b\bd0003", "AD 00 03\n|");
        row("indentation", "  |", "caca", "  CA\n  CA\n  |");
        row("between lines", "EA|\n60", "\na901", "EA\nA9 01\n|\n60");
        row("after a whole line", "EA| ; c\n60", "ca", "EA ; c\nCA\n|\n60");
        row("correction", "A9 01|\n60", "\bf", "A9 0F|\n60");
        row("correction before a comment", "A9 01| ; c", "\bf", "A9 0F| ; c");
        row("over a selection", "4C |10| 00", "2a", "4C 2A| 00");
    }

    void types() {
        QFETCH(QString, before);
        QFETCH(QString, keys);
        SourceEditor editor;
        loadAssembled(editor, hxl, before.toStdString());
        type(editor, keys.toStdString());
        QTEST(markedText(editor), "after");
    }

    void undoTakesOneInstruction() {
        SourceEditor editor;
        editor.setLanguage(hxl);
        type(editor, "a9018d0003");
        editor.undo();
        QCOMPARE(markedText(editor), "A9 01\n|");
        editor.undo();
        QCOMPARE(markedText(editor), "|");
        editor.redo();
        QCOMPARE(editor.sourceText(), "A9 01\n");
    }

    void leavesOtherTextAlone() {
        SourceEditor editor;
        type(editor, "adc");
        editor.setLanguage(hxl);
        QApplication::clipboard()->setText("\na901ca");
        QTest::keyClick(&editor, Qt::Key_V, Qt::ControlModifier);
        editor.setReadOnly(true);
        type(editor, "ea");
        QCOMPARE(editor.sourceText(), "adc\na901ca");
    }

    void marginShowsBothAddressesAndTheMnemonic() {
        SourceEditor editor;
        loadAssembled(editor, hxl, "FF 10 00\n20 11 00\n; c\nFF 11 00\nA9 10\n77");
        QCOMPARE(editor.marginRow(2).text,
                 (MarginText{"0200", "20 03 02", "6", "0203", "JSR LAB11", "0203"}));
        QCOMPARE(editor.marginRow(3).text, MarginText());
        QCOMPARE(editor.marginRow(4).text, (MarginText{"0203", "", "", "0206", "LAB11:"}));
        QCOMPARE(editor.marginRow(5).text, (MarginText{"0203", "A9 10", "2", "0209", "LDA #$10"}));
        QCOMPARE(editor.marginRow(6).text, (MarginText{.typedAddress = "020B"}));
    }

    void goesToLabelsAndRenamesThem() {
        SourceEditor editor;
        loadAssembled(editor, hxl, "EA\nFF 1A 00\nD0 1|A");
        QCOMPARE(definitionAtCaret(editor).value().line, 2);
        loadAssembled(editor, {}, " .org $200\n?1A: dex\n bne ?1|a\n?20: rts");
        QCOMPARE(definitionAtCaret(editor).value().line, 2);
        QCOMPARE(renameAtCaret(editor, "2B")->at(0).text, " .org $200\n?2B: dex\n bne ?2B\n?20: rts");
        QCOMPARE(renameAtCaret(editor, "loop")->at(0).text, " .org $200\nloop: dex\n bne loop\n?20: rts");
        QVERIFY(!renameAtCaret(editor, "20"));
    }

    void renumbersInOneStep() {
        const std::string text = "FF E8 00\n20 E8 11\n4C E8 00\n";
        SourceEditor editor;
        loadAssembled(editor, hxl, text);
        editor.setBreakpoints({3});
        QVERIFY(editor.marginHint(2).contains("renumber"));
        QVERIFY(canRenumberCapturingLabel(editor));
        renumberCapturingLabel(editor);
        QCOMPARE(editor.sourceText(), "FF 10 00\n20 E8 11\n4C 10 00\n");
        QCOMPARE(editor.breakpoints(), std::vector{3});
        QVERIFY(!canRenumberCapturingLabel(editor));
        editor.undo();
        QCOMPARE(editor.sourceText(), text);
    }
};

HEXBENCH_TEST(HexEditingTest)

} // namespace hexbench

#include "hex_editing_test.moc"
