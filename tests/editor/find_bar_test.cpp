#include "editor/find_bar.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QVBoxLayout>

namespace hexbench {

using namespace test;

class FindBarTest : public QObject {
    Q_OBJECT

    struct Window : QWidget {
        explicit Window(const std::string& marked) {
            auto* layout = new QVBoxLayout(this);
            layout->addWidget(editor);
            layout->addWidget(bar);
            loadMarked(*editor, marked);
            bar->setEditor(editor);
        }

        QLineEdit& field(const char* name) const { return *bar->findChild<QLineEdit*>(name); }
        QString status() const { return bar->findChild<QLabel*>("status")->text(); }
        QString matches() const { return markedBy(*editor, scintilla::Indicator::Match); }
        void check(const QString& options) const {
            for (const QString& name : options.split(' ', Qt::SkipEmptyParts)) {
                bar->findChild<QCheckBox*>(name)->setChecked(true);
            }
        }

        SourceEditor* editor = new SourceEditor;
        FindBar* bar = new FindBar;
    };

private slots:
    void findsAsYouTypeAndWraps() {
        Window window("lda 1\n|ldx 2\nLDA 3\n");
        QVERIFY(activate(window));
        QVERIFY(window.bar->isHidden());
        window.bar->showFind();
        QLineEdit& pattern = window.field("pattern");
        QVERIFY(pattern.hasFocus());
        type(pattern, "ld");
        QCOMPARE(window.status(), "Match 2 of 3");
        type(pattern, "a");
        QCOMPARE(window.editor->selectedText(), "LDA");
        type(pattern, "\n");
        QCOMPARE(window.status(), "Match 1 of 2, wrapped");
        QTest::keyClick(&pattern, Qt::Key_Return, Qt::ShiftModifier);
        QCOMPARE(window.editor->cursorLine(), 3);
        window.bar->findPrevious();
        QCOMPARE(window.status(), "Match 1 of 2");
        type(pattern, "z");
        QCOMPARE(window.status(), "No match");
    }

    void escapeClosesFromTheBarAndFromTheEditor() {
        Window window("|ab| ab");
        QVERIFY(activate(window));
        for (QWidget* widget : std::initializer_list<QWidget*>{&window.field("pattern"), window.editor}) {
            window.bar->showFind();
            QCOMPARE(window.matches(), "ab|ab");
            widget->setFocus();
            QTest::keyClick(widget, Qt::Key_Escape);
            QVERIFY(window.bar->isHidden() && window.editor->hasFocus());
            QCOMPARE(window.matches(), "");
        }
    }

    void replaceAllIsOneUndoStep_data() {
        for (const char* column : {"text", "options", "pattern", "replacement", "result"}) {
            QTest::addColumn<QString>(column);
        }
        QTest::newRow("any case") << "é😀 É"
                                  << ""
                                  << "é"
                                  << "éé"
                                  << "éé😀 éé";
        QTest::newRow("match case") << "a A"
                                    << "matchCase"
                                    << "A"
                                    << "b"
                                    << "a b";
        QTest::newRow("whole word") << "x x_1 ax,x"
                                    << "wholeWord"
                                    << "x"
                                    << "y"
                                    << "y x_1 ax,y";
        QTest::newRow("signs are text") << "($10),Y"
                                        << ""
                                        << "($10)"
                                        << "\\1"
                                        << "\\1,Y";
        QTest::newRow("groups") << "0FH 1AH"
                                << "regularExpression"
                                << "(\\w+)H"
                                << "$\\1\\t"
                                << "$0F\t $1A\t";
        QTest::newRow("empty matches") << "a\nb"
                                       << "regularExpression"
                                       << "^"
                                       << ";"
                                       << ";a\n;b";
        QTest::newRow("line ends") << "a\n\nb"
                                   << "regularExpression"
                                   << "\\n+"
                                   << "\\n"
                                   << "a\nb";
    }

    void replaceAllIsOneUndoStep() {
        QFETCH(QString, text);
        QFETCH(QString, options);
        QFETCH(QString, pattern);
        QFETCH(QString, replacement);
        QFETCH(QString, result);
        Window window(text.toStdString());
        window.bar->showReplace();
        window.check(options);
        window.field("pattern").setText(pattern);
        window.field("replacement").setText(replacement);
        window.bar->replaceAll();
        QCOMPARE(window.editor->text(), result);
        window.editor->undo();
        QCOMPARE(window.editor->text(), text);
    }

    void returnReplacesOneAndMovesOn() {
        Window window("|a| a a");
        QVERIFY(activate(window));
        window.bar->showReplace();
        window.field("replacement").setFocus();
        type(window.field("replacement"), "aa\n\n");
        QCOMPARE(markedText(*window.editor), "aa aa a|");
    }

    void nothingIsReplacedInAReadOnlyEditor() {
        Window window("|a| a");
        window.editor->setReadOnly(true);
        window.bar->showReplace();
        QVERIFY(!window.field("replacement").isEnabled());
        window.bar->replace();
        window.bar->replaceAll();
        QCOMPARE(window.editor->text(), "a a");
        QCOMPARE(window.status(), "Match 1 of 2");
    }

    void aBadExpressionIsNamed() {
        Window window("a");
        window.bar->showFind();
        window.check("regularExpression wholeWord");
        window.field("pattern").setText("a)(");
        QCOMPARE(window.status(), "Not a valid expression");
    }

    void theCountFollowsEditsAndOutlivesTheEditor() {
        Window window("|a| ");
        window.bar->showFind();
        window.editor->goTo(1, 3);
        type(*window.editor, "a b");
        QVERIFY(QTest::qWaitFor([&window] { return window.status() == "2 matches"; }));
        delete window.editor;
        window.bar->findNext();
        window.bar->replaceAll();
        window.bar->setEditor(nullptr);
        QCOMPARE(window.status(), "");
    }
};

HEXBENCH_TEST(FindBarTest)

} // namespace hexbench

#include "find_bar_test.moc"
