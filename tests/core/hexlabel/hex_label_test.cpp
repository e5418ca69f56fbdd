#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/line_tokens.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/writer.h"
#include "core/isa/instruction.h"
#include "tests/support/diagnostic_places.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

class HexLabelTest : public QObject {
    Q_OBJECT

    static Build assembled(const QString& text) { return assembleHexLabels({"t.hxl", text.toStdString()}); }

    static QString labelLines(unsigned count) {
        QString text;
        for (unsigned number = 0; number < count; ++number) {
            text += QString::fromStdString("FF " + toHex(number, 2) + " 00\n");
        }
        return text;
    }

private slots:
    void assembles_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("bytes");
        QTest::addColumn<QString>("places");
        const auto row = [](const char* name, const QString& source, const QString& bytes,
                            const char* places = "") { QTest::newRow(name) << source << bytes << places; };
        const auto nops = [](int count) { return QString("EA\n").repeated(count); };
        const auto eas = [](int count) { return QString("EA").repeated(count); };
        row("labels", "FF 10 00\n20 11 00\nD0 10\nFF 11 00\n4C 10 00\n77\n; done", "200502D0FB4C0002");
        row("spacing and case", "\ta901 ; é\n\n\u00A0 8d00\u00A003\n", "A9018D0003");
        row("origin", "; c\n org $0300\nFF 10 00\n4C 10 00", "4C0003");
        row("fixed address", "FF 11 00\n20 E8 11", "20E811");
        row("77 and FF as operands", "A9 77\nA2 FF", "A977A2FF");
        row("only jumps take labels", "FF 10 00\nAD 10 00\n6C 10 00", "AD10006C1000");
        row("worked-out offsets", "CA\nD0 FD\nF0 00", "CAD0FDF000");
        row("label at the end", "F0 10\nEA\nFF 10 00", "F001EA");
        row("last address", "ORG FFFD\nAD 00 03", "AD0003");
        row("longest forward", "F0 10\n" + nops(127) + "FF 10 00", "F07F" + eas(127));
        row("longest back", "FF 10 00\n" + nops(126) + "F0 10", eas(126) + "F080");
        row("full table", labelLines(85) + "4C 54 00", "4C0002");
        row("captured", "FF E8 00\n20 E8 11", "200002", "W2:4");
        row("captured offset", "FF FD 00\nEA\nCA\nD0 FD", "EACAD0FC", "W4:4");
        row("captured data", "FF 10 00\nBD 04 02\n60\n01 02\n30 10\nFF 11 00\nD0 10", "BD040260010230F8D0F6",
            "W5:4");
        row("address before assembly", "FF 10 00\nA9 00\n4C 03 02", "A9004C0302", "W3:4");
        row("undefined jump", "4C 11 00", "4C1100", "W1:4");
        row("undefined branch", "FF 10 00\n\u00A0D0 11", "D011", "W2:5");
        row("duplicate", "FF 10 00\nEA\nFF 10 00\n4C 10 00", "EA4C0002", "W3:4");
    }

    void assembles() {
        QFETCH(QString, source);
        const Build build = assembled(source);
        QTEST(test::placesOf(build.diagnostics), "places");
        QTEST(QString::fromStdString(toHex(build.program.image.segments().at(0).bytes)), "bytes");
    }

    void refuses_data() {
        QTest::addColumn<QString>("source");
        QTest::addColumn<QString>("places");
        QTest::newRow("too far forward") << "F0 10\n" + QString("EA\n").repeated(128) + "FF 10 00"
                                         << "E1:4";
        QTest::newRow("too far back") << "FF 10 00\n" + QString("EA\n").repeated(127) + "F0 10"
                                      << "E129:4";
        QTest::newRow("lengths") << "A9\n  EA EA\nFF 10\n77 00"
                                 << "E1:1 E2:3 E3:1 E4:1";
        QTest::newRow("not hex") << "A9 1\nA9 O1\nLDA #1"
                                 << "E1:4 E2:4 E3:1";
        QTest::newRow("after the end") << "EA\n77\n\n 60\n60"
                                       << "E4:2";
        QTest::newRow("origins") << "ORG\nEA\nORG 0300"
                                 << "E1:1 E3:1";
        QTest::newRow("past FFFF") << "ORG FFFE\nEA\nA9 00\nEA"
                                   << "E3:1";
        QTest::newRow("too many labels") << labelLines(90) << "E86:4";
    }

    void refuses() {
        QFETCH(QString, source);
        QTEST(test::placesOf(assembled(source).diagnostics), "places");
    }

    void givesUpOnAFileOfErrors() {
        QCOMPARE(assembled(QString("x\n").repeated(5000)).diagnostics.size(), 101U);
    }

    void mapsLinesAndLabels() {
        const Program program = assembled("EA\nFF 2a 00\nD0 2A\n02 00").program;
        QCOMPARE(program.cpu, Cpu::Mos6502);
        QCOMPARE(program.symbols.size(), 1U);
        QCOMPARE(program.symbols[0].name, "LAB2A");
        QCOMPARE(program.symbols[0].value, 0x0201);
        QCOMPARE(program.symbols[0].definition, (SourceLine{0, 2}));
        QCOMPARE(program.placements.size(), 3U);
        QCOMPARE(program.placements[0].cycles, (CycleRange{2, 2}));
        QCOMPARE(program.placements[1].source, (SourceLine{0, 3}));
        QCOMPARE(program.placements[1].address, 0x0201);
        QCOMPARE(program.placements[2].kind, PlacementKind::Data);
    }

    void notesWhereLabelsAreUsed() {
        const Program program = assembled("F0 10\n201000\n FF 10 00\nA9 10\n4C 10 00").program;
        const std::vector<SymbolUse> uses{
            {{0, 1}, 4, 2}, {{0, 2}, 3, 2}, {{0, 3}, 5, 2, true}, {{0, 5}, 4, 2}};
        QCOMPARE(program.symbols.at(0).uses, uses);
    }

    void lengthRuleAgreesWithEveryDefinedOpcode() {
        int defined = 0;
        for (unsigned opcode = 0; opcode < 256; ++opcode) {
            const Instruction instruction =
                decodeInstruction(Cpu::Mos6502, 0, std::vector<Byte>{lowByte(opcode), 0, 0});
            if (instruction.flow != Flow::Undefined) {
                QCOMPARE(hexlabel::instructionLength(lowByte(opcode)), instruction.size);
                ++defined;
            }
        }
        QCOMPARE(defined, 151);
    }

    void tokenizes() {
        using enum TokenKind;
        using Tokens = std::vector<LineToken>;
        QCOMPARE(tokenizeHexLabelLine("201000 ;x"),
                 (Tokens{{Mnemonic, 0, 2}, {Name, 2, 2}, {Number, 4, 2}, {Comment, 7, 2}}));
        QCOMPARE(tokenizeHexLabelLine("20 E8 11").at(1).kind, Number);
        QCOMPARE(tokenizeHexLabelLine(" ff 10 zz"), (Tokens{{Label, 1, 2}, {Label, 4, 2}}));
        QCOMPARE(tokenizeHexLabelLine("org 0200"), (Tokens{{Directive, 0, 3}, {Number, 4, 4}}));
        QCOMPARE(tokenizeHexLabelLine("77"), (Tokens{{Directive, 0, 2}}));
        QCOMPARE(tokenizeHexLabelLine(""), Tokens{});
    }

    void writtenSourceAssemblesToTheSameBytes() {
        QRandomGenerator random(1);
        for (int round = 0; round < 100; ++round) {
            Image image;
            Address next = 0x0200;
            for (int count = random.bounded(1, round * 40 + 2); count > 0; --count) {
                const Byte opcode = lowByte(random.bounded(3) == 0 ? 0x4C : random.bounded(0xFF) & ~0x04);
                const std::vector<Byte> bytes{opcode, lowByte(random.generate()),
                                              lowByte(random.bounded(2, 6))};
                image.write(next, std::span(bytes).first(hexlabel::instructionLength(opcode)));
                next = lowWord(next + hexlabel::instructionLength(opcode));
            }
            const Build build = assembleHexLabels({"t.hxl", *writeHexLabels(image)});
            QVERIFY(build.succeeded());
            QVERIFY(build.program.image == image);
        }
    }

    void writtenLabelsCaptureNothing() {
        const Build build = assembled("FF 33 00\n20 10 1D\nD0 33");
        const QString text = QString::fromStdString(*writeHexLabels(build.program.image));
        QVERIFY2(text.startsWith("ORG 0200\nFF 11 00\n20 10 1D ") && text.contains("\nD0 11 "),
                 qPrintable(text));
    }

    void writerRefusesWhatTheNotationCannotHold() {
        for (const std::vector<Byte>& bytes :
             std::vector<std::vector<Byte>>{{0x77}, {0xFF, 1, 0}, {0xEA, 0xA9}}) {
            Image image;
            image.write(0x0200, bytes);
            QVERIFY(!writeHexLabels(image));
        }
        Image gap;
        gap.write(0x0200, 0xEA);
        gap.write(0x0202, 0xEA);
        QCOMPARE(writeHexLabels(gap).error().message.arguments.at(0), "0201");
    }
};

HEXBENCH_TEST(HexLabelTest)

} // namespace hexbench

#include "hex_label_test.moc"
