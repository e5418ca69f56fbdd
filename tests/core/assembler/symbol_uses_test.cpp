#include "tests/core/assembler/assembling.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class SymbolUsesTest : public QObject {
    Q_OBJECT

    /// Each symbol as its name and its `LINE:COLUMN+LENGTH` places, with `=` after a definition.
    static QString usesOf(const std::vector<Symbol>& symbols) {
        QStringList lines;
        for (const Symbol& symbol : symbols) {
            QString line = QString::fromStdString(symbol.name) + (symbol.local ? " (local)" : "");
            for (const SymbolUse& use : symbol.uses) {
                line += QString(" %1:%2+%3%4")
                            .arg(use.source.line)
                            .arg(use.column)
                            .arg(use.length)
                            .arg(use.defines ? "=" : "");
            }
            lines << line;
        }
        return lines.join("; ");
    }

private slots:
    void uses_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("expected");
        QTest::newRow("local labels")
            << ".org 0\none: bne @l\n@l:\ntwo:\n@l: bne @l ; @l"
            << "one 2:1+3=; one@l (local) 2:10+2 3:1+2=; two 4:1+3=; two@l (local) 5:1+2= 5:9+2";
        QTest::newRow("macro") << "n = 1\n.macro m v\n.local l\nl: lda #v+n\n bne l\n.endmacro\n m n\n m 2*n"
                               << "n 1:1+1= 4:11+1 7:4+1 8:6+1; l (local) 3:8+1 4:1+1= 5:6+1";
        QTest::newRow("defined by a macro") << ".macro m v\nv = 1\n.endmacro\n m one\n m two\n.byte two"
                                            << "one 4:4+3=; two 5:4+3= 6:7+3";
        QTest::newRow("scope") << ".proc p\nn = 1\n.endproc\nn = p::n"
                               << "p 1:7+1= 4:5+1; p::n (local) 2:1+1= 4:8+1; n 4:1+1=";
        QTest::newRow("any case") << " CPU 6301\n BRA start.L\nSTART\n.l IFDEF Start\n ENDIF"
                                  << "START 2:6+5 3:1+5= 4:10+5; START.l (local) 2:11+2 4:1+2=";
        QTest::newRow("variable") << " CPU 6301\nN SET 1\nN SET N+1"
                                  << "N 2:1+1= 3:1+1= 3:7+1";
        QTest::newRow("characters") << "gr\u00F6\u00DFe = 1\n.byte \"\u00E9\", gr\u00F6\u00DFe"
                                    << "gr\u00F6\u00DFe 1:1+5= 2:12+5";
    }

    void uses() {
        QFETCH(QString, source);
        const Build build = test::assembleText(source.toStdString());
        QCOMPARE(test::diagnosticsText(build), "");
        QTEST(usesOf(build.program.symbols), "expected");
    }

    void macroIsChargedToItsCall() {
        const Program program =
            test::assembleText(".macro m\n inx\n.res 2\n.endmacro\n m\n.repeat 2\n tay\n.endrep").program;
        QCOMPARE(usesOf(program.macros), "m 1:8+1= 5:2+1");
        QStringList placements;
        for (const Placement& placement : program.placements) {
            placements << QString("%1@%2").arg(placement.source.line).arg(placement.address);
        }
        QCOMPARE(placements.join(' '), "5@0 5@1 7@3 7@4");
        QCOMPARE(program.placements.at(1).kind, PlacementKind::Reserved);
    }
};

HEXBENCH_TEST(SymbolUsesTest)

} // namespace hexbench

#include "symbol_uses_test.moc"
