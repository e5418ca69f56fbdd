#include "editor/listing_export.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/test_registry.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QTest>
#include <QTextCursor>
#include <QTextDocument>

namespace hexbench {

using namespace test;

class ListingExportTest : public QObject {
    Q_OBJECT

    static qsizetype pagesFor(int lines) {
        SourceEditor editor;
        const auto build = loadAssembled(editor, {Cpu::Hd6301}, numberedLines(lines));
        QBuffer pdf;
        pdf.open(QBuffer::WriteOnly);
        QPdfWriter writer(&pdf);
        printListing(writer, build->program, editor.language());
        return pdf.data().count("/Type /Page\n");
    }

private slots:
    void thePageHasTheListingInColour() {
        SourceEditor editor;
        const auto build = loadAssembled(editor, {Cpu::Hd6301},
                                         " ORG $1000\nGO\tLDX #GO\n INCLUDE \"part.inc\"", " FCB 1,2,3,4,5");
        QTextDocument page;
        page.setHtml(listingHtml(build->program, editor.language()));
        const QString text = page.toPlainText().simplified();
        QVERIFY2(text.contains("2 1000 CE 10 00 3 GO LDX #GO"), qPrintable(text));
        QVERIFY(text.contains("1003 01 02 03 04 FCB 1,2,3,4,5 1007 05"));
        QVERIFY(text.endsWith("GO $1000 2 2"));
        QVERIFY(page.toPlainText().contains("GO      LDX"));
        QCOMPARE(page.find("LDX").charFormat().foreground().color(),
                 Theme().style(TokenKind::Mnemonic).colour);
    }

    void usersTextStaysText() {
        const QString attack = "<script>&amp;%1é";
        Program program;
        program.files = {{attack.toStdString(), QString(" FCC '%1' ; %1\n%1").arg(attack).toStdString()}};
        program.symbols = {{.name = attack.toStdString(), .definition = {0, 2}}};
        const QString html = listingHtml(program, {Cpu::Hd6301});
        QVERIFY(!html.contains("<script"));
        QTextDocument page;
        page.setHtml(html);
        QCOMPARE(page.toPlainText().count(attack), 5);
        QCOMPARE(page.metaInformation(QTextDocument::DocumentTitle), attack);
    }

    void aLongListingTakesMorePages() {
        QCOMPARE(pagesFor(10), 1);
        QVERIFY(pagesFor(200) >= 2);
    }
};

HEXBENCH_TEST(ListingExportTest)

} // namespace hexbench

#include "listing_export_test.moc"
