#include "core/hexlabel/pm_editor.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class PmEditorTest : public QObject {
    Q_OBJECT

    /// `<`, `=`, `~` and `>` stand for the cold, warm, lukewarm and warm CEND starts.
    static void play(PmEditor& pm, const QString& keys) {
        constexpr std::string_view starts = "<=~>";
        for (const char key : keys.toStdString()) {
            std::string text = pm.text();
            if (const std::size_t start = starts.find(key); start != std::string_view::npos) {
                pm.start(static_cast<PmStart>(start));
            } else if (const std::optional<PmEdit> edit = pm.press({&key, 1})) {
                text.replace(edit->offset, edit->size, edit->text);
            }
            QCOMPARE(text, pm.text());
        }
    }

    /// Rows end with `|`, and `/` stands between the columns.
    static QString paperOf(const PmEditor& pm) {
        std::string paper;
        for (const PmRow& row : pm.transcript()) {
            paper += row.problem ? "line " + std::to_string(row.problem->position.line) : row.printed;
            paper += (row.typed.empty() ? "" : "/") + row.typed + '|';
        }
        return QString::fromStdString(paper);
    }

private slots:
    void obeysKeys_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("after");
        QTest::addColumn<QString>("paperEnd");
        const auto row = [](const char* name, const QString& before, const QString& keys,
                            const QString& after, const char* paperEnd) {
            QTest::newRow(name) << before << keys << after << paperEnd;
        };
        const auto look = [&](const char* name, const QString& text, const QString& keys,
                              const char* paperEnd) { row(name, text, keys, text, paperEnd); };
        const QString three = "A9 01 ; a\n; b\nca\nA901\n77\n";
        row("input", "77\n", "ia90160", "A9 01\n60\n77\n", "0200 77/IA9 01|0200 A9 01/60|0202 60|");
        row("insert reverses", "77", "ICAIE8", "E8\nCA\n77", "0200 E8|");
        row("input on the marker", "77", "CA", "77\nCA", "0201 CA|");
        row("no marker", "", "CAE8 C8", "CA\nE8\nC8\n", "0202 77/C8|0202 C8|");
        row("kill", three, "K", "; b\nca\nA901\n77\n", "0200 CA|");
        row("kill the marker", "EA\n77", " KI60", "EA\n60", "0201/I60|0201 60|");
        look("illegal keys", three, "A9 Y\r",
             "/A9 SP|ILLEGAL KEY|0200 A9 01/Y|ILLEGAL KEY|0200 A9 01/CR|ILLEGAL KEY|0200 A9 01|");
        look("skip past the end", "77\n", "  Z", "0200 77/SP|DONE|0201/SP|DONE|0202/Z|0201|");
        look("back at the top", three, " ZZ", "0202 CA/Z|0200 A9 01/Z|0200 A9 01|");
        look("list", three, " L", "/L|0200 A9 01|0202 CA|0203 A9 01|0205 77|DONE|0206|");
        look("no edits outside", "77\n", "LKEA IEA",
             "0201/K|ILLEGAL KEY|0201/EA|ILLEGAL KEY|0201/SP|DONE|0202/IEA|ILLEGAL KEY|0202|");
        look("page", QString("EA\n").repeated(20), "P", "020E EA|020F EA|");
        look("page stops", three, "P", "/P|0202 CA|0203 A9 01|0205 77|");
        look("search", three, " SA901YY", "/SA9 01|0200 A9 01/Y|0203 A9 01/Y|DONE|0206|");
        look("search swallows a key", three, "SCAK", "0202 CA/K|DONE|0202 CA|");
        look("search whole lines", "A9 CA\n77", "SCA", "/SCA|DONE|0203|");
        look("labels", "FF 10 00\nEA\nFF 12 00\nFF 11 00\n4C 15 00\nFF 13 00\nFF 14 00\n77", " X",
             "/X|LAB $10: $0200 LAB $12: $0201 LAB $11: $0201 LAB $13: $0204 |LAB $14: $0204 |line 5|PM "
             "EDITOR|0200 FF 10 00|");
        row("a faulty line", "A9\nzz\n77", " K", "A9\n77", "0200 A9/SP|0201 zz/K|0201 77|");
        row("cold", three, "<G10300,3FF\r", "ORG 0300\n77\n",
            "BEGAD,ENDAD:/G|WHAT?|BEGAD,ENDAD:/10300,3FF|PM EDITOR|0300 77|");
        look("warm", three, " A=", "0202 CA/A|PM EDITOR|0202 CA|");
        look("lukewarm", three, " ~200,2FF\rIEAL", "0205 77|DONE|0300|");
        row("warm CEND", "org $200 ; c\nEA\n77", ">300,3FF\r", "org 0300 ; c\nEA\n77", "PM EDITOR|0301 77|");

        // Table 2 of chapter 13.
        const QString twelve = "ORG 0200\n" + QString("EA\n").repeated(12) + "77\n";
        row("full by input", "", "<200,20F\rI" + QString("EA").repeated(12) + "58", twelve,
            "020B EA/58|FULL|020C 77|");
        look("full by insert", twelve, ">200,20F\rTI58", "/I58|FULL|0200 EA|");
        row("full leaves CEND raised", twelve, ">200,20F\rTI58KI58", QString(twelve).remove(9, 3),
            "FULL|0200 EA|");
        row("warm CEND repairs it", twelve, ">200,20F\rTI58K>\rTI58", QString(twelve).replace(9, 2, "58"),
            "/I58|0200 58|");
    }

    void obeysKeys() {
        QFETCH(QString, before);
        QFETCH(QString, keys);
        QFETCH(QString, paperEnd);
        PmEditor pm(hexLabelNotation(), before.toStdString(), 1);
        play(pm, keys);
        QTEST(QString::fromStdString(pm.text()), "after");
        QCOMPARE(paperOf(pm).right(paperEnd.size()), paperEnd);
    }

    void aCommentIsAboveTheCurrentLine() {
        PmEditor pm(hexLabelNotation(), "EA\n; next\n60\n77\n", 2);
        play(pm, "KCA");
        QCOMPARE(pm.text(), "EA\n; next\nCA\n60\n77\n");
        QVERIFY(pm.follow(pm.text(), 6));
        play(pm, "E8");
        QCOMPARE(pm.text(), "EA\n; next\nCA\n60\nE8\n77\n");
    }

    void theTranscriptIsBounded() {
        PmEditor pm(hexLabelNotation(), QString("EA\n").repeated(3000).toStdString(), 1);
        play(pm, "L");
        QCOMPARE(pm.transcript().size(), PmEditor::mostRows);
    }
};

HEXBENCH_TEST(PmEditorTest)

} // namespace hexbench

#include "pm_editor_test.moc"
