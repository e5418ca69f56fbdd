#include "core/assembler/line_tokens.h"
#include "core/isa/instruction.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class LineTokensTest : public QObject {
    Q_OBJECT

private slots:
    void tokens_data() {
        QTest::addColumn<QString>("cpu");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* cpu, const char* line, const char* expected) {
            QTest::newRow(line) << cpu << line << expected;
        };
        row("6502", "@l: lda (p+1),y ; x", "L[@l] M[lda] O[(] n[p] O[+] 0[1] O[)] O[,] R[y] C[; x]");
        row("6502", ".byte \"a;b\", ';'", "D[.byte] S[\"a;b\"] O[,] S[';']");
        row("6502", "  N = <V", "L[N] D[=] O[<] n[V]");
        row("6502", " sta a:$10", "M[sta] O[a] O[:] 0[$10]");
        row("6502", "\u00A0cmp\u00A0#\u2018\u00E9\u2019 ;", "M[cmp] O[#] S[\u2018\u00E9\u2019] C[;]");
        row("6301", "* note", "C[* note]");
        row("6301", "L LDA A #'0  * IT'S", "L[L] M[LDA A] O[#] S['0] C[* IT'S]");
        row("6301", " LDAB #6 * 7 * six days", "M[LDAB] O[#] 0[6] O[*] 0[7] C[* six days]");
        row("6301", " DECB one less", "M[DECB] C[one less]");
        row("6301", " BRA * wait", "M[BRA] O[*] C[wait]");
        row("6301", " FCC /a;b/", "D[FCC] S[/a;b/]");
        row("z80", " ex af,af' ; it's", "M[ex] R[af] O[,] R[af'] C[; it's]");
        row("z80", "jp nz,0FFh", "M[jp] R[nz] O[,] 0[0FFh]");
        row("z80", " mine 1", "n[mine] 0[1]");
    }

    void tokens() {
        QFETCH(QString, cpu);
        QFETCH(QString, line);
        const std::string text = line.toStdString();
        QStringList tokens;
        for (const LineToken& token : tokenizeLine(text, cpuNamed(cpu.toStdString()).value())) {
            const char kind = std::string_view("LMDRn0SOC").at(static_cast<std::size_t>(token.kind));
            tokens << QString::fromStdString(kind + ("[" + text.substr(token.offset, token.size) + "]"));
        }
        QTEST(tokens.join(' '), "expected");
    }
};

HEXBENCH_TEST(LineTokensTest)

} // namespace hexbench

#include "line_tokens_test.moc"
