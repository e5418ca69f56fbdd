#include "core/assembler/disassembler.h"
#include "core/isa/opcode.h"
#include "tests/core/assembler/assembling.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <random>

namespace hexbench {

class DisassemblerTest : public QObject {
    Q_OBJECT

    /// The statements, with single spaces and no comments.
    static QString statementsOf(const std::string& source) {
        QStringList statements;
        for (const QString& line : QString::fromStdString(source).split('\n')) {
            statements << line.section(';', 0, 0).simplified();
        }
        statements.removeAll("");
        return statements.join(" / ");
    }

    static Program programOf(Address start, const char* hex) {
        const QByteArray bytes = QByteArray::fromHex(hex);
        Program program;
        program.image.write(start, std::vector<Byte>(bytes.begin(), bytes.end()));
        return program;
    }

    static void checkRoundTrip(const Program& program, Cpu cpu, const DisassemblyOptions& options) {
        const std::string source = disassemble(program, cpu, options);
        const Build again = test::assembleText(source);
        QCOMPARE(test::diagnosticsText(again), "");
        QCOMPARE(again.program.cpu, cpu);
        QVERIFY2(again.program.image == program.image, source.c_str());
        QCOMPARE(again.program.entry, program.entry);
    }

private slots:
    void followsControlAndLeavesTheRestAsData() {
        DisassemblyOptions options;
        options.symbols = {{"SCANDS", 0x1D8E}, {"UNUSED", 0x1234}};
        const Program program = programOf(0x0200, "6E2000 4C0C02 48656C6C6F00 208E1D BD0602 D0F8 60 EA");
        QCOMPARE(statementsOf(disassemble(program, Cpu::Mos6502, options)),
                 ".SETCPU \"6502\" / SCANDS = $1D8E / .ORG $0200 / ROR a:$0020 / JMP L020C / L0206: / .BYTE "
                 "\"Hello\" / "
                 ".BYTE $00 / L020C: / JSR SCANDS / LDA L0206,X / BNE L020C / RTS / .BYTE $EA");
    }

    void startsAtVectorsAndJumpTables() {
        Program program = programOf(0xF000, "7EF006 7EF007 39 39 3B");
        program.image.write(0xFFFE, std::vector<Byte>{0xF0, 0x08});
        QCOMPARE(statementsOf(disassemble(program, Cpu::Hd6301)),
                 "CPU 6301 / ORG $F000 / JMP LF006 / JMP LF007 / LF006: / RTS / LF007: / RTS / LF008: / RTI "
                 "/ ORG $FFFE / "
                 "FDB LF008");
    }

    void everyOpcodeComesBack() {
        for (const Cpu cpu : {Cpu::Mos6502, Cpu::Hd6301, Cpu::Z80}) {
            for (const FieldValues values : {FieldValues{0x0020, 0x0000}, FieldValues{0xAB80, 0xCDFF}}) {
                Program program;
                DisassemblyOptions options;
                Address address = 0x1000;
                for (const Opcode& opcode : opcodes(cpu)) {
                    const auto bytes = encodeInstruction(cpu, opcode, values);
                    program.image.write(address, std::span(bytes).first(opcode.size));
                    options.entryPoints.push_back(address);
                    address += 0x30; // No branch then lands inside another instruction.
                }
                checkRoundTrip(program, cpu, options);
                const QString source = QString::fromStdString(disassemble(program, cpu, options));
                QCOMPARE(source.count(QString::fromStdString(std::string(byteDirective(cpu)))),
                         cpu == Cpu::Z80 ? 2 : 0);
            }
        }
    }

    void anyImageComesBack() {
        std::mt19937 random(20);
        const std::vector<std::string> awkwardNames{
            "A",   "x",   "HL",   "nz",    "LDA", "END", "L0010",   "l0011", "low",
            "not", "and", "size", "SIZE",  "1st", "",    "a::b",    "@loop", "a",
            "z",   "EQU", "set",  "MACRO", "ffh", "CPU", "defined", "lo",    "größe"};
        for (int round = 0; round < 300 && !QTest::currentTestFailed(); ++round) {
            Program program;
            DisassemblyOptions options;
            // Page zero and the end of memory are where short forms, vectors and wrapping go wrong.
            for (const auto start : {random() % 0x100, random() % 0x10000, 0xFF80 + random() % 0x80}) {
                const auto size = random() % 4 == 0 ? 0 : random() % 200;
                for (auto address = start; address < start + size; ++address) {
                    const std::array<Byte, 4> choices{lowByte(random()), lowByte(random()), 0,
                                                      lowByte(start + random() % 64)};
                    program.image.write(lowWord(address), choices[random() % choices.size()]);
                    if (random() % 8 == 0) {
                        options.entryPoints.push_back(lowWord(address));
                    }
                }
            }
            for (const std::string& name : awkwardNames) {
                options.symbols.push_back(
                    {name, static_cast<std::int32_t>(random() % 3 == 0 ? 0 : random() % 0x140)});
            }
            std::shuffle(options.symbols.begin(), options.symbols.end(), random);
            if (random() % 2 == 0) {
                program.entry = lowWord(random() % 0x200);
            }
            checkRoundTrip(program, static_cast<Cpu>(round % 3), options);
        }
    }
};

HEXBENCH_TEST(DisassemblerTest)

} // namespace hexbench

#include "disassembler_test.moc"
