#include "core/assembler/assembler.h"
#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/conversion.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/renumbering.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

class HexLabelConversionTest : public QObject {
    Q_OBJECT

    static Build fromHex(const std::string& text) { return assembleHexLabels({"t.hxl", text}); }
    static Build fromMnemonics(const std::string& text) { return assemble({"t.asm", text}, {}); }

    static QString shown(const Result<std::string>& text) {
        return QString::fromStdString(text ? *text
                                           : std::to_string(text.error().position.line) + ": " +
                                                 text.error().message.english());
    }

    static std::vector<Byte> memoryWith(const Segment& segment) {
        std::vector<Byte> memory(addressSpaceSize, 0xEA);
        std::copy(segment.bytes.begin(), segment.bytes.end(), memory.begin() + segment.start);
        return memory;
    }

    /// Short enough for every branch to reach. Few numbers, so that labels are hit, missed and repeated.
    static std::string randomSource(QRandomGenerator& random) {
        const std::array<int, 4> origins{0x0000, 0x00F0, 0x0200, 0xFF80};
        const int origin = origins.at(random.bounded(4U));
        const auto number = [&] {
            return lowByte(random.bounded(4) == 0 ? random.bounded(256) : random.bounded(0x10, 0x15));
        };
        std::string text = "ORG " + toHex(lowWord(origin), 4) + "\nEA\n";
        for (int count = random.bounded(40); count > 0; --count) {
            const std::array<int, 5> opcodes{0x20, 0x4C, 0xFF, 0x10 + 0x20 * random.bounded(8),
                                             random.bounded(256)};
            std::vector<Byte> bytes{lowByte(opcodes.at(std::min(random.bounded(8U), 4U))), number(),
                                    random.bounded(3) > 0 ? Byte{0} : highByte(origin)};
            bytes.resize(hexlabel::instructionLength(bytes[0]));
            text += bytes[0] == hexlabel::endOpcode ? "\n" : toHex(bytes, " ") + " ; c\n";
        }
        return text;
    }

private slots:
    void hexLabelsWorkInEveryDialect() {
        for (const Dialect dialect : allDialects) {
            const Cpu cpu =
                dialect == Dialect::Zilog ? Cpu::Z80 : (dialect <= Dialect::A09 ? Cpu::Hd6301 : Cpu::Mos6502);
            const QString source =
                QString(" ORG $300\n?10 %1 ?1a\n?1A: %1 ?10\n").arg(cpu == Cpu::Z80 ? "JP" : "JMP");
            const Build build = assemble({"t.asm", source.toStdString()}, {.cpu = cpu, .dialect = dialect});
            QCOMPARE(build.diagnostics.size(), 0U);
            const char* bytes =
                cpu == Cpu::Z80 ? "C30303C30003" : (cpu == Cpu::Hd6301 ? "7E03037E0300" : "4C03034C0003");
            QCOMPARE(toHex(build.program.image.bytes(0x300, 6)), bytes);
        }
    }

    void commentsAndNumbersSurviveBothWays() {
        const std::string hex =
            "; Title\nORG 0300\nFF 2A 00  ; again\nAD 10 00  ; é\n\n; wait\nD0 2A\n02 01\n77\n";
        const auto mnemonics = hexLabelsToMnemonics(fromHex(hex).program);
        QCOMPARE(shown(mnemonics), "; Title\n"
                                   "        .SETCPU \"6502\"\n"
                                   "        .ORG    $0300\n"
                                   "?2A:                            ; again\n"
                                   "        LDA     a:$0010         ; é\n"
                                   "\n"
                                   "; wait\n"
                                   "        BNE     ?2A\n"
                                   "        .BYTE   $02,$01\n");
        QCOMPARE(shown(mnemonicsToHexLabels(fromMnemonics(*mnemonics).program)), QString::fromStdString(hex));
    }

    void namesBecomeCommentsAndNumbersCaptureNothing() {
        const Build build =
            fromMnemonics("SHOW = $1D10\n .org $200\nloop: jsr SHOW\n?10: bne ?10\n jmp loop * go back\n");
        QCOMPARE(
            shown(mnemonicsToHexLabels(build.program)),
            "ORG 0200\nFF 11 00  ; loop\n20 10 1D  ; jsr SHOW\nFF 12 00\nD0 12\n4C 11 00  ; * go back\n77\n");
    }

    void refusesWhatCannotBeConverted() {
        const auto toHex = [](const std::string& text) {
            return shown(mnemonicsToHexLabels(fromMnemonics(text).program));
        };
        QCOMPARE(toHex(" .org $200\n lda #1\n .byte $77"),
                 "3: hex-label source cannot hold the opcode 77 at 0202");
        QVERIFY(toHex(" .org $200\n lda #1\n .res 2\n rts").startsWith("3: hex-label source is one stretch"));
        QVERIFY(toHex(" CPU 6301\n NOP").endsWith("6502 only"));
        QVERIFY(shown(hexLabelsToMnemonics(fromHex("EA\nA9").program)).startsWith("2: opcode A9"));
        QVERIFY(!hexLabelsToMnemonics({}));
        QVERIFY(!mnemonicsToHexLabels({}));
        QVERIFY(!labelledBytes({"t.hxl", "A9"}));
        QVERIFY(!labelledBytes({"t.hxl", "ORG FFFD\nFF 10 00\nEA"}));
        QVERIFY(!liftHexLabels(memoryWith({}), {0x0300, 0x0200}));
        QVERIFY(!liftHexLabels(memoryWith({0xFFFF, {0xA9}}), {0xFFFE, 0xFFFF}));
    }

    void putsAndLifts() {
        const std::string text = "ORG 0300\nFF 20 00\nA9 77\n4C 20 00\n77\n";
        const Segment labelled = *labelledBytes({"t.hxl", text});
        QCOMPARE(labelled, (Segment{0x0300, {0xFF, 0x20, 0, 0xA9, 0x77, 0x4C, 0x20, 0, 0x77}}));
        QCOMPARE(*liftHexLabels(memoryWith(labelled), {0x0300, 0x07FF}), text);
        const std::vector<Byte> assembled = memoryWith({0x0200, {0x20, 0x10, 0x1D, 0xD0, 0xFB}});
        QCOMPARE(shown(liftHexLabels(assembled, {0x0200, 0x0203})),
                 "ORG 0200\nFF 11 00\n20 10 1D\nD0 11\n77\n");
        QCOMPARE(shown(liftHexLabels(memoryWith({0x0200, {0x77}}), {0x0200, 0x0203})), "ORG 0200\n77\n");
    }

    void everyConversionKeepsTheBytes() {
        QRandomGenerator random(4);
        for (int round = 0; round < 300; ++round) {
            const std::string source = randomSource(random);
            const Program program = fromHex(source).program;
            const auto keepsBytes = [&](const Build& build) {
                return build.succeeded() && build.program.image == program.image;
            };
            const Build mnemonics = fromMnemonics(*hexLabelsToMnemonics(program));
            QVERIFY2(keepsBytes(mnemonics), source.c_str());
            QVERIFY2(keepsBytes(fromHex(*mnemonicsToHexLabels(mnemonics.program))), source.c_str());
            const Segment labelled = *labelledBytes({"t.hxl", source});
            QVERIFY2(keepsBytes(fromHex(*liftHexLabels(memoryWith(labelled), {labelled.start, 0xFFFF}))),
                     source.c_str());
            const auto lifted =
                liftHexLabels(program.image.bytes(0, addressSpaceSize), program.image.extent().value());
            QVERIFY2(keepsBytes(fromHex(*lifted)), source.c_str());
        }
    }

    void renumbers_data() {
        QTest::addColumn<QString>("before");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("after");
        const QString two = "FF E8 00\nFF 8E 00\n20 E8 11\n20 8E 1D";
        QTest::newRow("address") << "ffe800 ; E8\n20 E8 11\n20 10 1D\nA9 E8\nD0 E8\n4C E8 00" << 1
                                 << "ff1100 ; E8\n20 E8 11\n20 10 1D\nA9 E8\nD0 11\n4C 11 00";
        QTest::newRow("the first") << two << 1 << "FF 10 00\nFF 8E 00\n20 E8 11\n20 8E 1D";
        QTest::newRow("this line's") << two << 4 << "FF E8 00\nFF 10 00\n20 E8 11\n20 8E 1D";
        QTest::newRow("offset") << "FF FD 00\nEA\nCA\nD0 FD\n4C FD 00" << 1
                                << "FF 10 00\nEA\nCA\nD0 FD\n4C 10 00";
        QTest::newRow("data") << "FF 12 00\nBD 05 02\nD0 12\n30 12" << 1
                              << "FF 10 00\nBD 05 02\nD0 10\n30 12";
        QTest::newRow("nothing") << "FF 10 00\n4C 10 00" << 2 << "";
    }

    void renumbers() {
        QFETCH(QString, before);
        QFETCH(int, line);
        QTEST(QString::fromStdString(withCapturingLabelRenumbered(before.toStdString(), line).value_or("")),
              "after");
    }
};

HEXBENCH_TEST(HexLabelConversionTest)

} // namespace hexbench

#include "conversion_test.moc"
