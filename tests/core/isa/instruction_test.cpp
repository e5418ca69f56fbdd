#include "core/isa/opcode.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class InstructionTest : public QObject {
    Q_OBJECT

private slots:
    void tablesHoldEachOpcodeOnce() {
        QCOMPARE(opcodes(Cpu::Mos6502).size(), 151U);
        QCOMPARE(opcodes(Cpu::Hd6301).size(), 230U);
        // 696 documented, two second encodings of LD HL, 10 of SLL and 92 with half an index register.
        QCOMPARE(opcodes(Cpu::Z80).size(), 696U + 2 + 10 + 92);
        for (const Cpu cpu : {Cpu::Mos6502, Cpu::Hd6301, Cpu::Z80}) {
            QCOMPARE(cpuNamed(cpuName(cpu)), cpu);
            for (const Opcode& opcode : opcodes(cpu)) {
                const auto bytes = encodeInstruction(cpu, opcode, {0x1234, 0x5678});
                QCOMPARE(findOpcode(cpu, bytes), &opcode);
                QCOMPARE(encodeInstruction(cpu, opcode, readFields(cpu, opcode, bytes)), bytes);
                QVERIFY(findOpcode(cpu, std::span(bytes).first(opcode.size - 1U)) == nullptr);
            }
        }
    }

    void decodes_data() {
        QTest::addColumn<QString>("cpu");
        QTest::addColumn<QByteArray>("hex");
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("least");
        QTest::addColumn<int>("most");
        QTest::addColumn<int>("target");
        const auto row = [](const char* cpu, const char* hex, const char* text, int least, int most,
                            int target = -1) {
            QTest::addRow("%s %s", cpu, text) << cpu << QByteArray(hex) << text << least << most << target;
        };
        row("6502", "6E2000", "ROR a:$0020", 6, 6);
        row("6502", "B92000", "LDA $0020,Y", 4, 5);
        row("6502", "9120", "STA ($20),Y", 6, 6);
        row("6502", "D010", "BNE $1012", 2, 3, 0x1012);
        row("6502", "D0F0", "BNE $0FF2", 2, 4, 0x0FF2);
        row("6502", "6C3412", "JMP ($1234)", 5, 5);
        row("6502", "204CFF", "JSR KNOWN", 6, 6, 0xFF4C);
        row("6502", "02", ".BYTE $02", 0, 0);
        row("6301", "B60044", "LDAA >$0044", 4, 4);
        row("6301", "7F0044", "CLR $0044", 5, 5);
        row("6301", "61FE02", "AIM #$FE,$02,X", 7, 7);
        row("6301", "9D44", "JSR $44", 5, 5, 0x44);
        row("6301", "AD44", "JSR $44,X", 5, 5);
        row("6301", "CE1234", "LDX #$1234", 3, 3);
        row("6301", "08", "INX", 1, 1);
        row("z80", "DD36FEA0", "LD (IX-2),0A0h", 19, 19);
        row("z80", "FDCB017E", "BIT 7,(IY+1)", 20, 20);
        row("z80", "DD6601", "LD H,(IX+1)", 19, 19);
        row("z80", "DC4CFF", "CALL C,KNOWN", 10, 17, 0xFF4C);
        row("z80", "FF", "RST 38h", 11, 11, 0x38);
        row("z80", "EDB0", "LDIR", 16, 21);
    }

    void decodes() {
        QFETCH(QString, cpu);
        QFETCH(QByteArray, hex);
        const QByteArray raw = QByteArray::fromHex(hex);
        const std::vector<Byte> bytes(raw.begin(), raw.end());
        const Cpu kind = *cpuNamed(cpu.toStdString());
        const auto namer = [](Address address) { return address == 0xFF4C ? "KNOWN" : ""; };
        QTEST(QString::fromStdString(formatInstruction(kind, 0x1000, bytes, namer)), "text");
        const Instruction instruction = decodeInstruction(kind, 0x1000, bytes);
        QCOMPARE(instruction.size, bytes.size());
        QTEST(int{instruction.cycles.least}, "least");
        QTEST(int{instruction.cycles.most}, "most");
        QTEST(instruction.target ? int{*instruction.target} : -1, "target");
    }
};

HEXBENCH_TEST(InstructionTest)

} // namespace hexbench

#include "instruction_test.moc"
