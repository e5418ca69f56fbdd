#include "core/isa/instruction.h"
#include "tests/core/assembler/assembling.h"
#include "tests/core/assembler/samples.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class DialectsTest : public QObject {
    Q_OBJECT

private slots:
    void samplesAssemble_data() {
        QTest::addColumn<std::size_t>("index");
        std::size_t index = 0;
        for (const test::Sample& sample : test::dialectSamples()) {
            QTest::addRow("%s: %s", std::string(dialectName(sample.dialect)).c_str(), sample.name) << index++;
        }
    }

    void samplesAssemble() {
        QFETCH(std::size_t, index);
        const test::Sample& sample = test::dialectSamples()[index];
        const Assembly assembly = test::assembleText(sample.source);
        QCOMPARE(test::diagnosticsText(assembly), "");
        QCOMPARE(std::string(dialectName(assembly.dialect)), std::string(dialectName(sample.dialect)));
        QCOMPARE(test::imageText(assembly.program), sample.image);
    }

    void cpuIsFound_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("fallback");
        QTest::addColumn<QString>("cpu");
        QTest::newRow("directive") << " CPU Z80\n NOP"
                                   << "6502"
                                   << "z80";
        QTest::newRow("mnemonics") << " LDX #1\n PSHA"
                                   << "6502"
                                   << "6301";
        QTest::newRow("despite a slip") << " LDY #1\n TAY\n PSHA"
                                        << "6301"
                                        << "6502";
        QTest::newRow("index register") << " LDX 1,Y"
                                        << "6301"
                                        << "6502";
        QTest::newRow("size prefix") << " cmp a:0"
                                     << ""
                                     << "6502";
        QTest::newRow("either") << " LDX #1\n RTS"
                                << "6301"
                                << "6301";
        QTest::newRow("directives") << " RTS\n FCB 1"
                                    << ""
                                    << "6301";
        QTest::newRow("first column") << "ld a,1\nret"
                                      << ""
                                      << "z80";
        QTest::newRow("include") << " INCLUDE \"part.inc\""
                                 << "6502"
                                 << "6301";
    }

    void cpuIsFound() {
        QFETCH(QString, source);
        QFETCH(QString, fallback);
        const Build build =
            test::assembleText(source.toStdString(), {.fallbackCpu = cpuNamed(fallback.toStdString())},
                               {{"src/part.inc", " XGDX"}});
        QTEST(QString::fromStdString(std::string(cpuName(build.program.cpu.value()))), "cpu");
    }

    /// A variable makes the assembler run whole passes, where it would otherwise only fill in what was
    /// missing.
    void fillingInGivesWhatAnotherPassWould_data() {
        QTest::addColumn<QString>("source");
        QTest::newRow("long forms")
            << " CPU 6301\n ORG $100\nA1 BRA .l\n.l JSR B1\nB1 BRA .l\n FDB *,.l\n.l RTS";
        QTest::newRow("short form") << " CPU 6301\n LDAA L\nL FDB L";
        QTest::newRow("size") << " CPU 6301\n FCB [N]1\n RMB N\nL FDB L\nN EQU 2";
        QTest::newRow("cycles") << ".org $2F0\n bne far\n.res 20\nfar: lda far";
        QTest::newRow("characters") << ".org 0\n.byte 'a', late\n.charmap 'a', 1\nlate:";
        QTest::newRow("test") << ".org 0\n.byte .defined(late), late\nlate:";
        QTest::newRow("error") << ".org 0\n.byte late\n.byte 256\nlate = 300";
        QTest::newRow("overlap") << ".org 0\n.word late\n.org 0\nlate: .byte 9";
    }

    void fillingInGivesWhatAnotherPassWould() {
        QFETCH(QString, source);
        const Build quick = test::assembleText(source.toStdString());
        const Build whole = test::assembleText(source.toStdString() + "\nVARIABLE SET 1\n");
        QCOMPARE(test::diagnosticsText(quick), test::diagnosticsText(whole));
        QCOMPARE(test::imageText(quick.program), test::imageText(whole.program));
        QCOMPARE(quick.program.placements.at(0).cycles, whole.program.placements.at(0).cycles);
        QCOMPARE(quick.program.symbols.at(0).uses, whole.program.symbols.at(0).uses);
    }

    void choiceOverridesWhatIsFound() {
        const std::string source = " .org 0\n lda late\nlate = 5";
        QCOMPARE(test::imageText(test::assembleText(source).program), "AD 05 00");
        const Assembly chosen = test::assembleText(source, {.dialect = Dialect::Dasm});
        QCOMPARE(chosen.dialect, Dialect::Dasm);
        QCOMPARE(test::imageText(chosen.program), "A5 05");
        QCOMPARE(test::imageText(test::assembleText(" NOP", {.cpu = Cpu::Z80}).program), "00");
        for (const Dialect dialect : allDialects) {
            QCOMPARE(dialectNamed(dialectName(dialect)), dialect);
        }
    }

    void includesAreFoundBesideTheirFile() {
        const Build build =
            test::assembleText(".include \"lib/a.inc\"\n.incbin \"data.bin\", 1, 2\n.end entry\n.byte 9", {},
                               {{"src/lib/a.inc", ".include \"..\\lib\\b.inc\"\n"},
                                {"src/lib/b.inc", "entry: .byte 1\n"},
                                {"src/data.bin", "abcd"}});
        QCOMPARE(test::diagnosticsText(build), "");
        QCOMPARE(test::imageText(build.program), "01 62 63");
        QCOMPARE(build.program.entry, Address{0});
        QCOMPARE(build.program.files.at(2).name, "src/lib/b.inc");
        QCOMPARE(build.program.placements.at(0).source, (SourceLine{2, 1}));
    }

    void standardIncludeYieldsToTheProgram() {
        const std::vector<SourceFile> standard{
            {"hx20.inc", "; Shows a character.\nDSPLCH = $FF4C\nMENU = $FF25\n"}};
        for (const Dialect dialect : allDialects) {
            const Build build = test::assembleText(
                " jsr DSPLCH\n include \"HX20.INC\"\n include \"hx20.inc\"\n jmp MENU\nMENU rts",
                {.cpu = Cpu::Hd6301, .dialect = dialect, .standardIncludes = standard});
            QCOMPARE(test::diagnosticsText(build), "");
            QCOMPARE(test::imageText(build.program), "BD FF 4C 7E 00 06 39");
            QCOMPARE(build.program.symbols.size(), 2U);
        }
        const Build own = test::assembleText(".include \"hx20.inc\"\n.byte MENU",
                                             {.standardIncludes = standard}, {{"src/hx20.inc", "MENU = 1"}});
        QCOMPARE(test::imageText(own.program), "01");
    }
};

HEXBENCH_TEST(DialectsTest)

} // namespace hexbench

#include "dialects_test.moc"
