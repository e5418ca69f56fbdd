#include "core/isa/opcode.h"
#include "tests/editor/editor_fixture.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QTest>
#include <QXmlStreamReader>

#include <cmath>

namespace hexbench {

using namespace test;

/// Holds for whichever highlighter the build has.
class HighlightingTest : public QObject {
    Q_OBJECT

    /// A letter for each byte: the first of its kind's name, or `#` for a number. Blanks stay blank.
    static QString kindsOf(const std::string& line, Language language) {
        constexpr std::string_view letters = "LMDRN#SOC";
        std::string kinds(line.size(), '.');
        for (const LineToken& token : makeHighlighter(language)->highlight(line)) {
            kinds.replace(token.offset, token.size, token.size,
                          letters[static_cast<std::size_t>(token.kind)]);
        }
        for (std::size_t index = 0; index < line.size(); ++index) {
            kinds[index] = line[index] == ' ' ? ' ' : kinds[index];
        }
        return QString::fromStdString(kinds);
    }

    static std::set<std::string> wordsListed(const QString& fileName, const QString& listSuffix) {
        QFile file(projectPath("resources/syntax/" + fileName));
        std::set<std::string> words;
        bool wanted = false;
        for (QXmlStreamReader xml(file.open(QFile::ReadOnly) ? file.readAll() : QByteArray());
             !xml.atEnd();) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"list") {
                wanted = xml.attributes().value("name").endsWith(listSuffix);
            } else if (xml.isStartElement() && xml.name() == u"item" && wanted) {
                words.insert(xml.readElementText().toStdString());
            }
        }
        return words;
    }

    /// As the Web Content Accessibility Guidelines define it.
    static double contrast(const QColor& first, const QColor& second) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        const auto luminance = [&](const QColor& colour) {
            return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
                   0.0722 * linear(colour.blueF()) + 0.05;
        };
        return std::max(luminance(first) / luminance(second), luminance(second) / luminance(first));
    }

private slots:
    void coloursEachKind_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("kinds");
        const auto row = [](const char* language, const char* line, const char* kinds) {
            QTest::addRow("%s %s", language, line) << line << kinds;
        };
        // clang-format off
        row("6502", "loop: lda ($10),y ; é",
                    "LLLL. MMM O###OOR C CC");
        row("6502", "TEXT .byte \"é;\", 'x', %101",
                    "LLLL DDDDD SSSSSO SSSO ####");
        row("6502", "  * = $0200",
                    "  D D #####");
        row("6502", "inc = first+1",
                    "LLL D NNNNNO#");
        row("6502", "@next: bne @next",
                    "LLLLL. MMM NNNNN");
        row("6502", "  shift value, 2",
                    "  NNNNN NNNNNO #");
        row("6502", "LDA #1",
                    "MMM O#");
        row("6301", "LOOP LDAA 1,X fetch it",
                    "LLLL MMMM #OR CCCCC CC");
        row("6301", " LDA A #'A ; it's",
                    " MMM M OSS C CCCC");
        row("6301", " INC B count",
                    " MMM M CCCCC");
        row("6301", ".next ABX",
                    "LLLLL MMM");
        row("6502", ".word next",
                    "DDDDD NNNN");
        row("6301", " RTS done",
                    " MMM CCCC");
        row("6301", "* LDAA #1",
                    "C CCCC CC");
        row("6301", "TEXT FCC /A;B/ words",
                    "LLLL DDD SSSSS CCCCC");
        row("6301", "SIZE EQU *-TEXT * 2",
                    "LLLL DDD OONNNN O #");
        row("6301", " LDX #TEXT   * where",
                    " MMM ONNNN   C CCCCC");
        row("z80",  "go: ld a,(ix+0Fh)",
                    "LL. MM ROORRO###O");
        row("z80",  " ex af,af' ; swap",
                    " MM RRORRR C CCCC");
        row("z80",  " JR NZ,go",
                    " MM RRONN");
        row("6502", "?1A: bne ?1a",
                    "LLL. MMM NNN");
        row("6301", "?10 BRA ?10",
                    "LLL MMM NNN");
        row("z80",  "?10: DJNZ ?10",
                    "LLL. MMMM NNN");
        row("hxl",  "FF 10 00 ; start",
                    "LL LL LL C CCCCC");
        row("hxl",  "4c 10 00",
                    "MM NN ##");
        row("hxl",  "208E1D",
                    "MM####");
        row("hxl",  "D0 10",
                    "MM NN");
        row("hxl",  "ORG 0200",
                    "DDD ####");
        // clang-format on
    }

    void coloursEachKind() {
        QFETCH(QString, line);
        QFETCH(QString, kinds);
        QCOMPARE(kindsOf(line.toStdString(), languageOfRow()), kinds);
    }

    void theDefinitionsListTheMnemonicsOfTheOpcodeTables() {
        for (const auto& [cpu, file] :
             {std::pair(Cpu::Mos6502, "hexbench-6502.xml"), std::pair(Cpu::Hd6301, "hexbench-hd6301.xml"),
              std::pair(Cpu::Z80, "hexbench-z80.xml")}) {
            std::set<std::string> mnemonics;
            for (const Opcode& opcode : opcodes(cpu)) {
                mnemonics.emplace(opcode.mnemonic);
            }
            for (const MnemonicAlias& alias : mnemonicAliases(cpu)) {
                mnemonics.emplace(alias.alias);
            }
            QCOMPARE(wordsListed(file, "mnemonics"), mnemonics);
            for (const std::string& mnemonic : mnemonics) {
                QCOMPARE(kindsOf(" " + mnemonic, {cpu}), " " + QString(std::ssize(mnemonic), 'M'));
            }
        }
    }

    void theDefinitionsListOnlyDirectivesThatTheAssemblerKnows() {
        const auto directives = wordsListed("hexbench-assembly.xml", "directives");
        QVERIFY(directives.contains("ORG"));
        for (const std::string& word : directives) {
            QVERIFY2(tokensOf(" " + word, {}).front().kind == TokenKind::Directive, word.c_str());
        }
    }

    void linesAreStyledWhenTheyComeIntoViewOrChange() {
        SourceEditor editor;
        QVERIFY(activate(editor));
        editor.loadText(numberedLines(2000));
        const auto styleOfLine = [&editor](int line) {
            editor.grab();
            return scintilla::send(editor, SourceEditor::SCI_GETSTYLEAT,
                                   scintilla::rangeOfLine(editor, line).start + 9);
        };
        for (const int line : {1900, 1000, 1010, 980}) {
            editor.goTo(line);
            QCOMPARE(styleOfLine(line), Styler::styleNumber(TokenKind::Mnemonic));
        }
        type(editor, ";");
        QCOMPARE(styleOfLine(980), Styler::styleNumber(TokenKind::Comment));
        editor.loadText("        XGDX");
        QCOMPARE(styleOfLine(1), Styler::styleNumber(TokenKind::Name));
        editor.setLanguage({Cpu::Hd6301});
        QCOMPARE(styleOfLine(1), Styler::styleNumber(TokenKind::Mnemonic));
    }

    void everyKindCanBeReadOnLightAndDarkPaper() {
        for (const auto& [paper, ink] : {std::pair(0xFFFFFF, 0x000000), std::pair(0x232629, 0xEFF0F1)}) {
            QPalette palette;
            palette.setColor(QPalette::Base, QColor(static_cast<QRgb>(paper)));
            palette.setColor(QPalette::Text, QColor(static_cast<QRgb>(ink)));
            const Theme theme(palette);
            for (const TokenKind kind : allTokenKinds) {
                QVERIFY(contrast(theme.style(kind).colour, theme.paper) >= 4.5);
                QVERIFY(contrast(theme.style(kind).colour, theme.executionLine) >= 4);
            }
            QVERIFY(contrast(theme.faintInk, theme.margin) >= 4.5);
        }
    }
};

HEXBENCH_TEST(HighlightingTest)

} // namespace hexbench

#include "highlighting_test.moc"
