#include "core/assembler/limits.h"
#include "tests/core/assembler/assembling.h"
#include "tests/core/assembler/samples.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

class DiagnosticsTest : public QObject {
    Q_OBJECT

    static void addColumns() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("expected");
    }

    static void row(const char* name, const QString& source, const QString& expected) {
        QTest::newRow(name) << source << expected;
    }

    static QString diagnose(const QString& source) {
        static const std::vector<SourceFile> standard{{"hx20.inc", "; A comment\nDSPLCH = $FF4C\n"}};
        const std::map<std::string, std::string> files{
            {"src/loop.inc", ".include \"loop.inc\""},
            {"src/bad.inc", "\n .byte 256"},
            {"src/big.inc", std::string(assembler::limits::sourceBytes, ' ')}};
        return test::diagnosticsText(
            test::assembleText(source.toStdString(), {.standardIncludes = standard}, files));
    }

private slots:
    void messages_data() {
        addColumns();
        // clang-format off
        row("branch", "back: .res 140\n bne back\n beq *+130\n bcc *+129\n bcs *-126",
            "2:6 error: the branch is 14 bytes too far: it reaches 128 bytes back and 127 forward; use JMP for a longer way\n"
            "3:6 error: the branch is 1 byte too far: it reaches 128 bytes back and 127 forward; use JMP for a longer way");
        row("6502 modes", ".org 0\n stx $40,x\n lda\n inx 1\n lda ($1234),y",
            "2:6 error: STX has no such addressing mode; it takes: zp | addr | zp,Y\n"
            "3:2 error: LDA needs an operand; it takes: #n | zp | zp,X | addr | addr,X | addr,Y | (zp,X) | (zp),Y\n"
            "4:6 error: INX takes no operand; if this is a comment, put \";\" before it\n"
            "5:7 error: this form of LDA needs an address in page zero ($00 to $FF), not $1234");
        row("6301 modes", " CPU 6301\n STAA #1\n ADD #1\n LDAA 256,X",
            "2:7 error: STAA has no such addressing mode; it takes: dir | n,X | addr\n"
            "3:2 error: ADD needs an accumulator: write ADDA or ADDB\n"
            "4:7 error: this is 256, but it must be from 0 to 255");
        row("Z80 modes", " jr po,0\n bit 8,a\n inc (bc)\n ld a,(ix+128)",
            "1:5 error: JR has no such addressing mode; it takes: label | NZ,label | Z,label | NC,label | C,label\n"
            "2:6 error: this is 8, but it must be from 0 to 7\n"
            "3:6 error: INC has no such addressing mode; it takes: r | (HL) | BC | DE | HL | SP | (IX+d) | IX | (IY+d) | IY\n"
            "4:10 error: this is 128, but it must be from -128 to 127");
        row("names", " CPU 6301\nCOUNTER EQU 1\n STAA CUONTER\n JSR DSPLCH\n JSR DSPLHC\n LDAA #FFH\n JMP ELSEWHERE",
            "3:7 error: CUONTER is not defined; did you mean COUNTER?\n"
            "4:6 error: DSPLCH is not defined; DSPLCH is in hx20.inc; include it\n"
            "5:6 error: DSPLHC is not defined; did you mean DSPLCH? (hx20.inc has it)\n"
            "6:8 error: FFH is not defined; a number starts with a digit, as in 0FFH\n"
            "7:6 error: ELSEWHERE is not defined");
        row("letter case", ".org 0\nLoop: bne loop", "2:11 error: loop is not defined; did you mean Loop?");
        row("local elsewhere", ".org 0\na:\n@l:\nb: bne @l",
            "4:8 error: @l is not known here: the one in line 3 of main.asm is local to another part of the program");
        row("no cascade", ".org 0\nn = none\n lda #n\n bne n", "2:5 error: none is not defined");
        row("circle", "n = n+1", "1:1 error: n has no value, because its definition goes round in a circle");
        row("twice", "n = 1\nn = 1\nn = 2\nl:\nl:",
            "3:1 error: n is already defined, in line 1 of main.asm\n"
            "5:1 warning: l is already defined, in line 4 of main.asm");
        row("mnemonic", " CPU 6301\n LDAAA #1\n LOOP DECA\nLDXX #1",
            "2:2 error: LDAAA is not a 6301 instruction, a directive or a macro; did you mean LDAA?\n"
            "3:2 error: LOOP is not an instruction; if it is a label, start it in the first column or add a colon\n"
            "4:1 error: LDXX is not a 6301 instruction, a directive or a macro; did you mean LDX?");
        row("first column", " OPT H01\nRTS",
            "2:1 warning: RTS is in the first column, so it is a label; indent it to make it an instruction, or add a colon");
        row("syntax", ".byte 1 2\n.byte (1\n.byte \"a\n.byte 1+\n.byte 1/0",
            "1:9 error: \"2\" is not expected here; if it is a comment, put \";\" before it\n"
            "2:9 error: a \")\" is missing here\n3:7 error: this string has no closing quote\n"
            "4:9 error: a value is missing here\n5:8 error: this divides by zero");
        row("misspelt factor", " OPT H01\nWIDTH EQU 2\n LDAA #6 * WIDHT", "3:12 error: WIDHT is not defined; did you mean WIDTH?");
        row("columns count characters", ".byte\u00A0\u201C\u00E9\u201D,\t256", "1:12 error: the value $0100 does not fit in a byte");
        row("A09 truncates", " OPT H01\n LDAA #256", "2:8 warning: the value $0100 does not fit in a byte");
        row("include", ".include \"bad.inc\"", "src/bad.inc:2:8 error: the value $0100 does not fit in a byte");
        row("missing include", " lda #n\n.include \"gone.inc\"", "2:11 error: No src/gone.inc");
        row("macro", ".macro m v\n.byte v\n.byte 300\n.endmacro\n m 256",
            "5:4 error: the value $0100 does not fit in a byte\n3:7 error: the value $012C does not fit in a byte\n"
            "5:2 error: this call of the macro m leads to an error in its body");
        row("nesting", ".endif\n.proc p\n.if 1",
            "1:1 error: nothing is open that this .endif could belong to\n2:1 error: this scope is never closed\n"
            "3:1 error: this .if is never closed; .endif is missing");
        row("beyond this assembler", ".org 0\n.import far\n.pushseg",
            "2:1 error: there is no linker to import from; include the file that defines the name\n"
            "3:1 error: .pushseg is not a 6502 instruction, a directive or a macro");
        row("Z80 memory", " push (1+2)\n djnz (1+2)", "1:7 error: PUSH has no such addressing mode; it takes: BC | DE | HL | AF | IX | IY\n"
            "2:7 error: DJNZ has no such addressing mode; it takes: label");
        row("open macro", ".macro m\n.byte 1", "1:1 error: this .macro is never closed");
        row("own checks", ".assert late = 1, error, \"fine\"\n.assert 0, warning, \"odd\"\n.error \"stop\"\nlate = 1",
            "2:1 warning: the source says: odd\n3:1 error: the source says: stop");
        row("overlap", ".org 0\n.byte 1,2,3\n.org 1\n.byte 4\n.byte 5",
            "4:1 warning: this overlaps what line 2 of main.asm placed at $0001");
        row("end of memory", ".org $FFFF\n.byte 1\n.byte 2\n.byte 3", "3:1 error: this runs past $FFFF, the end of memory");
        row("guess", " NOP", "1:1 warning: the source does not show its CPU, so the 6502 is assumed; name it in a line such as \"CPU 6502\"");
        // clang-format on
    }

    void messages() {
        QFETCH(QString, source);
        QTEST(diagnose(source), "expected");
    }

    void limits_data() {
        addColumns();
        const auto doubling = [](const QString& body) { return ".macro m v\n" + body + "\n.endmacro\n m 1"; };
        row("source", QString(assembler::limits::sourceBytes + 1, ';'), "larger than the limit of 4 MB");
        row("include size", ".include \"big.inc\"", "larger than the limit of 4 MB");
        row("include loop", ".include \"loop.inc\"", "loop.inc includes itself");
        row("macro depth", doubling(" m v\n m v"), "nested deeper than the limit of 64");
        row("growing argument", doubling(" m v+v+v+v"), "expand to more than the limit");
        row("definition loop", ".define N N+1\n.byte N", "nested deeper than the limit of 64");
        row("repeats", ".repeat 9999\n.repeat 9999\n.endrep\n.endrep", "expand to more than the limit");
        row("output", ".repeat 9999\n.org 0\n.res $FFFF,0\n.endrep", "places more than the limit");
        row("brackets", ".byte " + QString(100'000, '('), "expression is nested deeper");
        row("signs", ".byte " + QString(100'000, '~') + "1", "expression is nested deeper");
        row("scopes", QString(".scope\n").repeated(100), "scopes are nested deeper");
        row("passes", ".res 1-(late-early)\nearly = 0\nlate:", "still changes after 100 passes");
        row("parameters", ".macro m a" + QString(",a").repeated(256) + "\n.endmacro",
            "more parameters than the limit");
        row("repeated error", ".repeat 400000\n bogus\n.endrep", "the rest are not shown");
        row("errors", QString(".byte 256\n").repeated(500), "more than 100 errors");
    }

    void limits() {
        QFETCH(QString, source);
        QFETCH(QString, expected);
        const QString found = diagnose(source);
        QVERIFY2(found.contains(expected), qPrintable(found.left(300)));
        QVERIFY(found.count('\n') <= 101);
    }

    void refusesAnotherCpuThanTheChosenOne() {
        QCOMPARE(test::diagnosticsText(test::assembleText(" CPU 6301\n PSHA", {.cpu = Cpu::Mos6502})),
                 "1:6 error: this source is for the 6301, but it is being assembled for the 6502");
    }

    /// An editor assembles every state that a source passes through.
    void damagedSourceIsReportedAtRealPlaces() {
        std::mt19937 random(7);
        const auto samples = test::dialectSamples();
        for (int round = 0; round < 3000; ++round) {
            QString source = samples[random() % samples.size()].source;
            const QString other = samples[random() % samples.size()].source;
            const auto anywhere = [&](const QString& text) {
                return static_cast<qsizetype>(random() % (text.size() + 1));
            };
            source.remove(anywhere(source), static_cast<qsizetype>(random() % 4));
            source.insert(anywhere(source),
                          other.mid(anywhere(other), static_cast<qsizetype>(random() % 12)));
            const QStringList lines = source.split('\n');
            for (const Diagnostic& diagnostic : test::assembleText(source.toStdString()).diagnostics) {
                const Position& at = diagnostic.position;
                QVERIFY2(at.line >= 1 && at.line <= lines.size() && at.column >= 1 &&
                             at.column + at.length <= lines[at.line - 1].size() + 1,
                         qPrintable(source));
            }
        }
    }
};

HEXBENCH_TEST(DiagnosticsTest)

} // namespace hexbench

#include "diagnostics_test.moc"
