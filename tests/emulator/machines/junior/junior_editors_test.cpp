#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "tests/emulator/machines/junior/junior_bench.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

using test::JuniorBench;

/// Our keypad editor, assembler and PM Editor.
class JuniorEditorsTest : public QObject {
    Q_OBJECT

    /// The lines of a transcript, without their padding and joined by bars.
    static QString rows(const QString& printed) {
        QStringList lines = printed.trimmed().split("\r\n", Qt::SkipEmptyParts);
        for (QString& line : lines) {
            line = line.trimmed();
        }
        return lines.join('|');
    }

    static void coldStart(JuniorBench& junior, const QString& range) {
        junior.startPrinterMonitor();
        junior.talk("1500 R" + range + '\r');
    }

    static QString workspace(const JuniorBench& junior) {
        return junior.memory(junior.word("BEGADL"), lowWord(junior.word("CENDL") - junior.word("BEGADL")));
    }

private slots:
    void lenaccKnowsEveryOpcode() {
        JuniorBench junior;
        for (int opcode = 0; opcode < 256; ++opcode) {
            junior->call(JuniorBench::symbol("LENACC"));
            junior.setReg("A", lowByte(opcode));
            QVERIFY(junior.finishCall() != 0);
            QCOMPARE(junior.reg("Y"), hexlabel::instructionLength(lowByte(opcode)));
        }
    }

    void keypadEditor_data() {
        QTest::addColumn<QString>("keys");
        QTest::addColumn<QString>("display");
        QTest::addColumn<QString>("bytes");
        const auto add = [](const char* keys, const char* display, const char* bytes) {
            QTest::newRow(keys) << keys << display << bytes;
        };
        add("{AD}A901{GO}4C1234", "4C1234", "A9014C123477");
        add("{AD}A901{AD}EA+", "A901  ", "EAA90177");
        add("{AD}A901{AD}EA{DA}", "A901  ", "A90177");
        add("{AD}A901{GO}A902{GO}EA{PC}A902", "A902  ", "A901A902EA77");
        add("{AD}EA{AD}4C12{DA}", "77    ", "77");
        add("{AD}EA++{DA}{DA}{PC}EA77", "EA    ", "EA77");
        add("{AD}EA{GO}E8{RS}1CCA{GO}", "E8    ", "EAE877");
    }

    void keypadEditor() {
        QFETCH(QString, keys);
        JuniorBench junior;
        junior.type("00E2{DA}FF+02+FF+03{AD}1CB5{GO}" + keys);
        QTEST(junior.display(), "display");
        QTEST(workspace(junior), "bytes");
    }

    void keypadEditorShowsAFailureWhileTheKeyIsHeld() {
        JuniorBench junior;
        junior.type("00E3{DA}02{AD}1CB5{GO}");
        junior.setKey("5", true);
        junior.wait(60'000);
        QCOMPARE(junior.display(), "EEEEEE");
        junior.setKey("5", false);
        junior.wait(60'000);
        QCOMPARE(junior.display(), "77    ");
    }

    void assemblerAgreesWithTheOneForDocuments() {
        std::mt19937 random(85);
        for (std::size_t labels = 0; labels <= mostHexLabels; ++labels) {
            QStringList lines;
            for (std::size_t count = 0; count < 60 + labels; ++count) {
                const std::array<Byte, 5> opcodes{0x20, 0x4C, 0xD0, 0x10, lowByte(random() % 0x77)};
                const Byte opcode = count < labels ? hexlabel::labelOpcode : opcodes.at(random() % 5);
                const std::array<Byte, 3> bytes{opcode, lowByte(random() % (labels + 9)), 0};
                lines << toHex(std::span(bytes).first(hexlabel::instructionLength(opcode))).c_str();
            }
            std::shuffle(lines.begin(), lines.end(), random);
            const QString typed = lines.join("") + "77";
            JuniorBench junior;
            junior.load(0x0200, typed);
            junior.setWord("BEGADL", 0x0200);
            junior.setWord("ENDADL", lowWord(0x06FE + labels % 4));
            junior.setWord("CENDL", lowWord(0x0200 + typed.size() / 2));
            junior->call(JuniorBench::symbol("ASSEMB"));
            QVERIFY(junior.finishCall({}, 5'000'000) != 0);
            const Image image = assembleHexLabels({"t.hxl", lines.join('\n').toStdString()}).program.image;
            QCOMPARE(workspace(junior).toStdString(), toHex(image.bytes(0x0200, image.size())) + "77");
        }
    }

    void pmEditorPadsLinesAndSpacesOperands() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        QCOMPARE(junior.talk("1500 R2,Q").right(24), "\r\nWHAT?\r\n\r\nBEGAD,ENDAD: ");
        QCOMPARE(junior.talk("2FF,3FF\rI4C0102"),
                 "\r\nPM EDITOR\r\n02FF 77              \r\n02FF 4C 01 02      ");
        QCOMPARE(workspace(junior), "4C010277");
    }

    void pmEditor_data() {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("printed");
        QTest::addColumn<QString>("bytes");
        const auto add = [](const char* typed, const char* printed, const char* bytes = "A901EAA90177") {
            QTest::newRow(typed) << typed << printed << bytes;
        };
        add("E8", "0202 E8", "A901E8EAA90177");
        add("IE8", "0200 E8", "E8A901EAA90177");
        add("K", "0200 EA", "EAA90177");
        add("    ZZ", "0202 EA|0203 A9 01|0205 77|DONE|0206 00|0205 77|0203 A9 01");
        add(" ZZ T", "0202 EA|0200 A9 01|0200 A9 01|0202 EA|0200 A9 01");
        add("L", "0200 A9 01|0202 EA|0203 A9 01|0205 77|DONE|0206 00");
        add("P", "0202 EA|0203 A9 01|0205 77");
        add("SA901YY", "0200 A9 01|0203 A9 01|DONE|0206 00");
        add("SEAK", "0202 EA|DONE|0202 EA");
        add("SA902KEA", "DONE|0206 00|ILLEGAL KEY|0206 00|ILLEGAL KEY|0207 00");
        add("Yk", "ILLEGAL KEY|0200 A9 01|ILLEGAL KEY|0200 A9 01");
        add("I4C01 ", "ILLEGAL KEY|0200 A9 01");
        add("S77KEA", "0205 77|DONE|0205 77|0206 EA", "A901EAA90177EA");
        add("S77KK", "0205 77|DONE|0205 77|0205 00", "A901EAA901");
        add("4C0102EA", "0202 4C 01 02|FULL|0205 EA", "A9014C0102EAA9017700");
    }

    void pmEditor() {
        QFETCH(QString, typed);
        JuniorBench junior;
        coldStart(junior, "200,20B");
        junior.talk("IA901EAA901T");
        QTEST(rows(junior.talk(typed)), "printed");
        QTEST(workspace(junior), "bytes");
    }

    void pmEditorIsFullAtAPageBoundaryToo() {
        JuniorBench junior;
        coldStart(junior, "2FC,300");
        QCOMPARE(rows(junior.talk("IEAIE8")), "02FC EA|FULL|02FC EA");
    }

    void pageHasFifteenLinesAndBreakStopsAList() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        QCOMPARE(rows(junior.talk("1667 R300,7FF\r")), "1667 20|BEGAD,ENDAD:|PM EDITOR|0300 00");
        QCOMPARE(junior.word("CENDL"), 0x07FF);
        QCOMPARE(junior.talk("P").count('\n'), 15);
        QCOMPARE(junior.word("CURADL"), 0x030F);
        junior.talk("L", 2'000'000);
        junior.give(TerminalControlInput::Break);
        QVERIFY(rows(junior.talk({})).contains("PM EDITOR|03"));
        QVERIFY(junior.word("CURADL") < 0x0310);
    }

    void warmStartsKeepTheWork() {
        JuniorBench junior;
        coldStart(junior, "200,206");
        QVERIFY(junior.talk("IA977E8EAT").contains("FULL"));
        const auto restart = [&](const QString& typed) {
            junior.type("{RS}");
            junior.startPrinterMonitor();
            return rows(junior.talk(typed)).section('|', -2);
        };
        QCOMPARE(restart("153D R"), "PM EDITOR|0200 A9 77");
        QCOMPARE(junior.word("BRKT"), JuniorBench::symbol("LABJUN"));
        QCOMPARE(restart("1533 R"), "PM EDITOR|0200 A9 77");
        QCOMPARE(junior.word("BRKT"), JuniorBench::symbol("EDITW"));
        QCOMPARE(restart("17C5 R300,3FF\r"), "PM EDITOR|0203 77");
        QCOMPARE(junior.memory(JuniorBench::symbol("BEGADL"), 8), "0002060203020402");
    }

    void cendStartTakesTheRangeWhereThereIsNone() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior.load(0x0300, "EA77");
        QVERIFY(rows(junior.talk("17C5 R300,3FF\r")).endsWith("PM EDITOR|0301 77"));
        QCOMPARE(junior.word("ENDADL"), 0x03FF);
    }

    void stListsTheLabelsAfterX() {
        for (const auto& [typed, printed] :
             {std::pair{"IEA", "PM EDITOR|0200 EA"},
              {"I4C1400FF1000FF1200EAFF1100FF1300FF1400",
               "LAB $10: $0203 LAB $12: $0203 LAB $11: $0204 LAB $13: $0204|LAB $14: $0204|PM EDITOR|"
               "0200 4C 04 02"}}) {
            JuniorBench junior;
            coldStart(junior, "200,3FF");
            junior.talk(typed);
            QCOMPARE(junior.talk("X", 100'000), "");
            QVERIFY(!junior.display().contains(' '));
            junior.type("{ST}");
            QCOMPARE(rows(junior.talk({})), printed);
        }
    }

    void theDecimalModeEntriesLeadToBothMonitors() {
        JuniorBench junior;
        junior.startPrinterMonitor();
        junior.load(0x0200, "F8 4C0102");
        junior.setWord("NMIL", JuniorBench::symbol("PMBINA"));
        junior->call(0x0200);
        junior.type("{ST}");
        QCOMPARE(junior.talk({}), "\r\n0201 4C ");
        junior.setWord("NMIL", JuniorBench::symbol("BINAR"));
        junior->call(0x0200);
        junior.type("{ST}");
        QCOMPARE(junior.display(), "02014C");
        QCOMPARE(junior.reg("P") & 0x08, 0);
    }
};

HEXBENCH_TEST(JuniorEditorsTest)

} // namespace hexbench

#include "junior_editors_test.moc"
