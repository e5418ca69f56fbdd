#include "editor/assist/completion_list.h"
#include "editor/assist/completions.h"
#include "editor/outline.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTest>
#include <QTextDocumentFragment>

namespace hexbench {

using namespace test;

class AssistTest : public QObject {
    Q_OBJECT

    static QString offered(const SourceEditor& editor) {
        QStringList words;
        for (const Completion& entry : completionsAtCaret(editor).entries) {
            words << entry.word;
        }
        return words.join(' ');
    }

    static QString rowsOf(const Outline& outline) {
        const QAbstractItemModel& model = *outline.findChild<QTreeView*>()->model();
        QStringList rows;
        for (int row = 0; row < model.rowCount(); ++row) {
            rows << model.index(row, 0).data().toString() + "=" + model.index(row, 1).data().toString();
        }
        return rows.join(' ');
    }

private slots:
    void hoverExplains_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("pattern");
        const auto row = [](const char* name, const char* source, const char* pattern) {
            QTest::newRow(name) << source << pattern;
        };
        row("6301 effect and flags", " L|DAB #1", "^LDAB Loads B with the operand. Changes N Z. Clears V.");
        row("6301 form in use", " L|DAB $1234", "▸ LDAB \\S+ 3 4");
        row("6301 two words", " L|DA B #1", "^LDAB Loads B");
        row("6301 alias", "L B|HS L", "^BCC .* Changes no flags");
        row("6301 with an error", " S|TAA #1", "STAA Stores A.* STAA dir 2 3");
        row("6502 cycles", " s|bc ($10),y", "▸ SBC \\S+ 2 5-6");
        row("z80 pair", " I|NC HL", "^INC Adds 1 to a register pair. Changes no flags.* INC HL 1 6$");
        row("z80 byte", " I|NC L", "Changes S Z H P/V. Clears N");
        row("z80 unfinished", " A|DD", "Adds the operand to A.*register pair.*Cycles: 4-19");
        row("hxl opcode", "A|9 01", "^LDA Loads A");
        row("hxl label", "EA\nFF 1A 00\nD0 1|a", "^LAB1A = \\$0201");
        row("hxl firmware", "20 4|C FF", "SHOWCH");
        row("6301 label", " ORG $1000\n; Waits <long>.\nWAIT BRA W|AIT",
            R"(^WAIT = \$1000 \(4096\) Label, defined in line 3 of main.asm Waits <long>.$)");
        row("6301 macro", "TWICE MACRO\n NOP\n ENDM\n T|WICE", "^TWICE Macro");
        row("6502 local", "a1: nop\n@x: nop\na2: nop\n@x: bne @|x", "= \\$03");
        row("6301 included", " INCLUDE \"machine.inc\"\n JSR S|HOWCH",
            "machine.inc Shows a <character>. Takes: A$");
        row("6301 not included", " JSR s|howch", "\\$FF4C is SHOWCH on this machine. Shows a <character>");
        row("6301 own name", "PUT EQU $FF4C\n JSR P|UT", "^PUT = \\$FF4C .* is SHOWCH .* Takes: A$");
        row("6301 literal", " JSR $F|F4C", "^\\$FF4C is SHOWCH");
        row("6301 register", "P EQU 2\n LDAA |P", "is PORT1 on this machine. The first port.$");
        row("6301 a mere count", "P EQU 2\n LDAA #|P", "of main.asm$");
        row("6301 a mere number", " LDAA #|2", "^$");
        row("6301 comment", " NOP ; L|DAA", "^$");
    }

    void hoverExplains() {
        QFETCH(QString, source);
        QFETCH(QString, pattern);
        SourceEditor editor;
        loadAssembled(editor, languageOfRow(), source.toStdString());
        const QString hint = QTextDocumentFragment::fromHtml(editor.hintAt(scintilla::caret(editor)))
                                 .toPlainText()
                                 .simplified();
        QVERIFY2(hint.contains(QRegularExpression(pattern)), qPrintable(hint));
    }

    void completionSuitsThePlace_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("words");
        QTest::newRow("6301 mnemonic") << " PSH|"
                                       << "PSHA PSHB PSHX";
        QTest::newRow("6502 lower case") << "go: pl|"
                                         << "pla plp";
        QTest::newRow("z80 mnemonic") << " DJ|"
                                      << "DJNZ";
        QTest::newRow("6301 directive") << " RM|"
                                        << "RMB";
        QTest::newRow("6502 dotted") << ".wo|"
                                     << ".word";
        QTest::newRow("6301 macro") << "ZAP MACRO\n ENDM\n ZA|"
                                    << "ZAP";
        QTest::newRow("6301 label and firmware") << "Shift NOP\n JSR sh|"
                                                 << "Shift SHOWCH";
        QTest::newRow("6301 included once") << " INCLUDE \"machine.inc\"\n JSR SH|"
                                            << "SHOWCH";
        QTest::newRow("6502 locals in reach") << "a1: nop\n@far: nop\na2: nop\n@near: bne @|"
                                              << "@near";
        QTest::newRow("6301 new label") << "PS|"
                                        << "";
        QTest::newRow("6301 comment") << " NOP ; SH|"
                                      << "";
        QTest::newRow("6301 text") << " FCC \"SH|"
                                   << "";
        QTest::newRow("6301 number") << "FACE NOP\n LDX #$FA|"
                                     << "";
        QTest::newRow("hxl") << "AD|"
                             << "";
    }

    void completionSuitsThePlace() {
        QFETCH(QString, source);
        QFETCH(QString, words);
        SourceEditor editor;
        loadAssembled(editor, languageOfRow(), source.toStdString());
        QCOMPARE(offered(editor), words);
    }

    void anUnaskedListNeverChangesWhatIsTyped() {
        for (const char* keys : {"\n", "\t", " ", ";", "A\n"}) {
            SourceEditor plain;
            SourceEditor offering;
            QVERIFY(activate(offering));
            for (SourceEditor* editor : {&plain, &offering}) {
                loadAssembled(*editor, {Cpu::Hd6301}, "|");
                type(*editor, " PS");
            }
            type(plain, keys);
            const auto* list = offering.findChild<CompletionList*>();
            QVERIFY(list->isHidden());
            QVERIFY(QTest::qWaitFor([list] { return list->isVisible(); }));
            type(offering, keys);
            QCOMPARE(markedText(offering), markedText(plain));
            QVERIFY(list->isHidden());
        }
    }

    void downChoosesAndACompleteWordClosesTheList() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        loadAssembled(editor, {Cpu::Hd6301}, "|");
        const auto* list = editor.findChild<CompletionList*>();
        type(editor, " PS");
        QVERIFY(QTest::qWaitFor([list] { return list->isVisible(); }));
        QTest::keyClick(&editor, Qt::Key_Down);
        QTest::keyClick(&editor, Qt::Key_Down);
        type(editor, "\n\nAS");
        QVERIFY(QTest::qWaitFor([list] { return list->isVisible(); }));
        type(editor, "L");
        QVERIFY(list->isHidden());
        QCOMPARE(markedText(editor), " PSHB\n ASL|");
    }

    void anAskedListIsReadyToAcceptOrEscape() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        loadAssembled(editor, {Cpu::Hd6301}, " JSR |");
        editor.complete();
        type(editor, "s\t");
        QCOMPARE(markedText(editor), " JSR SHOWCH|");
        editor.complete();
        QTest::keyClick(&editor, Qt::Key_Escape);
        type(editor, "\n");
        QCOMPARE(markedText(editor), " JSR SHOWCH\n |");
    }

    void theOutlineFiltersSortsAndLeadsToDefinitions() {
        SourceEditor editor;
        const auto build = loadAssembled(
            editor, {Cpu::Hd6301}, " ORG $1000\nSTART NOP\nCOUNT EQU 5\nDONE RTS\n INCLUDE \"machine.inc\"");
        Outline outline;
        outline.showBuild(build, 0);
        QVERIFY(activate(outline));
        QCOMPARE(rowsOf(outline), "START=$1000 COUNT=$05 DONE=$1001");
        outline.findChild<QHeaderView*>()->setSortIndicator(1, Qt::DescendingOrder);
        QCOMPARE(rowsOf(outline), "DONE=$1001 START=$1000 COUNT=$05");

        Position reached;
        connect(&outline, &Outline::activated, [&](const Position& position) { reached = position; });
        auto* filter = outline.findChild<QLineEdit*>();
        outline.showBuild(build);
        type(*filter, "o");
        QCOMPARE(rowsOf(outline), "SHOWCH=$FF4C DONE=$1001 COUNT=$05 PORT1=$02");
        QTest::keyClick(filter, Qt::Key_Down);
        QTest::keyClick(filter, Qt::Key_Down);
        outline.showBuild(build);
        type(*filter, "\n");
        QCOMPARE(reached, (Position{"main.asm", 4, 1, 4}));
        outline.showBuild(nullptr);
        QCOMPARE(rowsOf(outline), "");
    }
};

HEXBENCH_TEST(AssistTest)

} // namespace hexbench

#include "assist_test.moc"
