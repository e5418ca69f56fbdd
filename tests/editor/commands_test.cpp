#include "editor/commands/align_columns.h"
#include "editor/commands/navigation.h"
#include "editor/commands/rename.h"
#include "editor/commands/selection_total.h"
#include "editor/commands/toggle_comment.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QInputDialog>
#include <QMenu>
#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

using namespace test;

class CommandsTest : public QObject {
    Q_OBJECT

    static void addTextColumns() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
    }

    /// Each `~` becomes a random run of blanks.
    static std::string scattered(std::string_view pattern, QRandomGenerator& random) {
        constexpr std::array gaps{" ", "  ", "\t", " \t ", "           "};
        std::string text;
        for (const char letter : pattern) {
            text += letter == '~' ? std::string(gaps.at(random.bounded(quint32{gaps.size()})))
                                  : std::string(1, letter);
        }
        return text;
    }

private slots:
    void commentsToggleBackToTheSameText() {
        SourceEditor editor;
        const std::string text = "LOOP NOP\n\n\t; note\n NOP\n";
        loadMarked(editor, "|" + text + "|last");
        toggleComment(editor);
        QCOMPARE(editor.sourceText(), "; LOOP NOP\n\n; \t; note\n;  NOP\nlast");
        toggleComment(editor);
        QCOMPARE(editor.sourceText(), text + "last");
        editor.undo();
        editor.undo();
        QVERIFY(!editor.isUndoAvailable());
        loadMarked(editor, "  ;N|OP");
        toggleComment(editor);
        QCOMPARE(markedText(editor), "  N|OP");
    }

    void aSelectionSumsItsCycles() {
        SourceEditor editor;
        loadAssembled(editor, {Cpu::Mos6502}, " nop\n|go: dex\n bne go\n .byte 1,2\n| rts");
        QCOMPARE(selectionSummary(editor), "Bytes: 5, cycles: 4-5");
        editor.goTo(2);
        QCOMPARE(selectionSummary(editor), "");
    }

    void columnsAlign_data() {
        addTextColumns();
        QTest::newRow("6301 fields")
            << "GO LDAA #1 ;one\n\tRTS\t; done\n   ; alone"
            << "GO      LDAA    #1              ;one\n        RTS                     ; done\n   ; alone";
        QTest::newRow("6301 two words") << " LDA A #1\n BRA *"
                                        << "        LDA A   #1\n        BRA     *";
        QTest::newRow("6502 labels") << "  a_long_name: nop\nn=1"
                                     << "a_long_name: nop\nn            =       1";
        QTest::newRow("6502 a very long label") << "a_very_long_name_indeed:   nop\n nop"
                                                << "a_very_long_name_indeed: nop\n        nop";
        QTest::newRow("z80 selection") << " ld a, 'x'\n| ld b,  2|"
                                       << " ld a, 'x'\n        ld      b,  2";
        QTest::newRow("hxl") << " FF 10 00 ;go\nA9 01 ;one"
                             << "FF 10 00                        ;go\n        A9 01                   ;one";
    }

    void columnsAlign() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        SourceEditor editor;
        loadAssembled(editor, languageOfRow(), before.toStdString());
        alignColumns(editor);
        QCOMPARE(editor.text(), after);
        editor.undo();
        QCOMPARE(editor.text(), before.remove('|'));
    }

    void aligningKeepsTheBytes_data() {
        QTest::addColumn<QString>("pattern");
        QTest::newRow("6301 motorola")
            << "~NAM~T\nN~EQU~3\nGO~LDA~A~#' ~a blank\n~LDAB~#2~*~N\n~LDAB~#2~ * twice\n"
               "~FCC~/a~b ;c/~text\nSUB~RTS~back\nNOP\n~BRA~NOP\n~INC~A\n~FCB~1,2~3,4\n";
        QTest::newRow("6301 as")
            << "~CPU~6301\nM~MACRO~T\n~FCC~T\n~ENDM\n~M~\"a~b\"~;c\n~N:~LDX~#N~+~1\nRTS\n";
        QTest::newRow("6502 ca65")
            << ".setcpu~\"6502\"\n~n~=~2\nlda~#';'~;c\n:~bne~:-\n~go:jmp~go\n.byte~\"~\",n\n";
        QTest::newRow("6502 dasm") << "~processor~6502\n~org~0\n.a~lda~#'a~;c\nnop\n~jmp~nop\n~dc.b~\"~\"\n";
        QTest::newRow("z80") << "go:~ex~af,af'~;it's\n~defm~'a~;b'\nld~a,1~shl~2\n~jr~go\n";
        QTest::newRow("hxl") << "ORG~0200\n~FF~10~00~;go\nA9~01\n~4C1000\n";
    }

    void aligningKeepsTheBytes() {
        QFETCH(QString, pattern);
        QRandomGenerator random(1);
        SourceEditor editor;
        for (int round = 0; round < 40; ++round) {
            const std::string text = scattered(pattern.toStdString(), random);
            const auto before = loadAssembled(editor, languageOfRow(), text);
            QVERIFY2(before->succeeded(), text.c_str());
            if (round % 2 == 0) {
                editor.setLanguage(languageOfRow()); // As before the first build, with the dialect unknown.
            }
            alignColumns(editor);
            const std::string aligned = editor.sourceText();
            QVERIFY(aligned != text);
            alignColumns(editor);
            QCOMPARE(editor.sourceText(), aligned);
            const auto after = loadAssembled(editor, languageOfRow(), aligned);
            QVERIFY2(after->succeeded() && after->program.image == before->program.image, aligned.c_str());
        }
    }

    void definitionsAreFoundInEveryFile() {
        SourceEditor editor;
        loadAssembled(editor, {Cpu::Hd6301},
                      " JSR DONE|\n JSR PART\n JSR SHOWCH\nDONE RTS\n INCLUDE \"part.inc\"", "\nPART RTS");
        QCOMPARE(definitionAtCaret(editor), (Position{"main.asm", 4, 1, 4}));
        editor.goTo(2, 6);
        QCOMPARE(definitionAtCaret(editor), (Position{"part.inc", 2, 1, 4}));
        editor.goTo(3, 6);
        QCOMPARE(definitionAtCaret(editor), (Position{"machine.inc", 5, 1, 6}));
        editor.goTo(1);
        QCOMPARE(definitionAtCaret(editor), std::nullopt);
        type(editor, "\n");
        editor.goTo(2, 6);
        QCOMPARE(definitionAtCaret(editor), (Position{"main.asm", 5, 1, 4}));
    }

    void usesAreListedAndLeadThere() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        loadAssembled(editor, {Cpu::Hd6301}, "G|O BRA go ; GO\n INCLUDE \"part.inc\"", " FDB GO&1");
        const std::vector<FoundUse> uses = usesAtCaret(editor);
        QCOMPARE(uses.size(), 3U);
        QVERIFY(uses[0].defines && !uses[1].defines);
        QCOMPARE(uses[1].position, (Position{"main.asm", 1, 8, 2}));
        Position reached;
        showUsesMenu(editor, [&](const Position& position) { reached = position; });
        QAction* last = editor.findChild<QMenu*>()->actions().back();
        QCOMPARE(last->text(), "FDB GO&&1\tpart.inc:1");
        last->trigger();
        QCOMPARE(reached, (Position{"part.inc", 1, 6, 2}));
    }

    void renaming_data() {
        addTextColumns(); // An `after` of one line is a part of the reason for a refusal.
        QTest::addColumn<QString>("name");
        const auto row = [](const char* tag, const char* before, const char* name, const char* after) {
            QTest::newRow(tag) << before << after << name;
        };
        row("6301 only the symbol", "G|O FDB go,GO2 ; GO\nGO2 FCB 'é',\"GO\",GO", "AGAIN",
            "AGAIN FDB AGAIN,GO2 ; GO\nGO2 FCB 'é',\"GO\",AGAIN");
        row("6301 macro", "M MACRO\n NOP\n ENDM\n |M", "IDLE", "IDLE MACRO\n NOP\n ENDM\n IDLE");
        row("6301 letter case", "G|O NOP\n BRA GO", "Go", "Go NOP\n BRA Go");
        row("6502 local", "a1: nop\n@x: bne @x\na2: nop\n@|x: bne @x", "@y",
            "a1: nop\n@x: bne @x\na2: nop\n@y: bne @y");
        row("6502 scoped", ".proc p\nn|ext: rts\n.endproc\n jmp p::next", "on",
            ".proc p\non: rts\n.endproc\n jmp p::on");
        row("hxl", "FF 1|0 00\nA9 10\nD0 10", "2A", "FF 2A 00\nA9 10\nD0 2A");
        row("hxl capture", "FF 1|0 00\n20 8E 1D", "8E", "same bytes");
        row("hxl not a byte", "FF 1|0 00", "123", "two hex digits");
        row("6301 clash", "G|O NOP\nDONE NOP", "done", "DONE is already defined in line 2");
        row("6502 local clash", "a1: nop\n@y: nop\n@|x: bne @x", "@y", "same bytes");
        row("6301 not a name", "G|O NOP", "1 A", "starts with a letter");
        row("6301 empty", "G|O NOP", "", "starts with a letter");
        row("6301 mnemonic", "G|O NOP", "ldx", "instruction or a register");
        row("z80 register", "g|o: NOP", "hl", "instruction or a register");
        row("6301 firmware", " INCLUDE \"machine.inc\"\n JSR SH|OWCH", "PUT", "cannot be changed");
        row("6301 no symbol", " N|OP", "PUT", "no symbol");
    }

    void renaming() {
        QFETCH(QString, before);
        QFETCH(QString, after);
        QFETCH(QString, name);
        SourceEditor editor;
        loadAssembled(editor, languageOfRow(), before.toStdString());
        const auto files = renameAtCaret(editor, name.toStdString());
        if (after.contains('\n')) {
            QVERIFY(files);
            QCOMPARE(QString::fromStdString(files->at(0).text), after);
        } else {
            QVERIFY(!files);
            const std::string reason = files.error().message.english();
            QVERIFY2(QString::fromStdString(reason).contains(after), reason.c_str());
        }
    }

    void renamingReachesIncludesAndNeedsACurrentBuild() {
        SourceEditor editor;
        loadAssembled(editor, {Cpu::Hd6301}, " JSR P|ART\n INCLUDE \"part.inc\"\n INCLUDE \"machine.inc\"",
                      "PART JMP SHOWCH");
        const auto files = renameAtCaret(editor, "PUT");
        QVERIFY(files && files->size() == 2);
        QCOMPARE(files->back(), (SourceFile{"part.inc", "PUT JMP SHOWCH"}));
        editor.append("\n JSR PART");
        QVERIFY(!renameAtCaret(editor, "PUT"));
    }

    void theRenameDialogAsksAgainAfterABadName() {
        SourceEditor editor;
        loadAssembled(editor, {Cpu::Hd6301}, "G|O BRA GO");
        QStringList answers{"LDX", "AGAIN"};
        QString lastPrompt;
        QTimer user;
        connect(&user, &QTimer::timeout, [&] {
            auto* dialog = editor.findChild<QInputDialog*>();
            lastPrompt = dialog->labelText();
            dialog->setTextValue(answers.takeFirst());
            dialog->accept();
        });
        user.start(0);
        QCOMPARE(askRenameAtCaret(editor), (std::vector<SourceFile>{{"main.asm", "AGAIN BRA AGAIN"}}));
        QVERIFY(lastPrompt.contains("LDX is the name of an instruction"));
    }
};

HEXBENCH_TEST(CommandsTest)

} // namespace hexbench

#include "commands_test.moc"
