#include "core/isa/instruction.h"
#include "tests/emulator/cpu/mos6502/rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

using test::Mos6502Rig;

class Mos6502Test : public QObject {
    Q_OBJECT

    static Byte packedDecimal(int number) { return lowByte(number / 10 * 16 + number % 10); }

    static void compareWithTable(const std::vector<Byte>& bytes, Address start) {
        const Instruction expected = decodeInstruction(Cpu::Mos6502, start, bytes);
        const bool undefined = expected.flow == Flow::Undefined;
        CycleRange seen{0xFF, 0};
        // Between them, these take and skip each branch, and index within a page and across one.
        for (const Byte fill : {Byte{0x00}, Byte{0xFF}}) {
            Mos6502Rig rig;
            std::copy(bytes.begin(), bytes.end(), &rig.ram[start]);
            rig.ram[bytes[1]] = 0x10;
            rig.cpu.pc = start;
            rig.cpu.x = rig.cpu.y = fill;
            rig.cpu.alu.setStatus(fill);
            QCOMPARE(rig.step(), undefined ? StepResult::Fault : StepResult::Done);
            if (undefined || expected.flow == Flow::Next) {
                QCOMPARE(rig.cpu.pc - start, undefined ? 0 : expected.size);
            }
            seen = {std::min(seen.least, lowByte(rig.cycles)), std::max(seen.most, lowByte(rig.cycles))};
        }
        QVERIFY2(undefined || seen == expected.cycles, toHex(bytes).c_str());
    }

private slots:
    void busCycles_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("trace");
        // X and Y are 1.
        QTest::newRow("LDA abs,X") << "BD0003"
                                   << "r0200=BD r0201=00 r0202=03 r0301=00 ";
        QTest::newRow("LDA abs,X over a page") << "BDFF03"
                                               << "r0200=BD r0201=FF r0202=03 r0300=00 r0400=00 ";
        QTest::newRow("STA abs,Y") << "990003"
                                   << "r0200=99 r0201=00 r0202=03 r0301=00 w0301=00 ";
        QTest::newRow("INC zp,X wraps") << "F6FF"
                                        << "r0200=F6 r0201=FF r00FF=00 r0000=00 w0000=00 w0000=01 ";
        QTest::newRow("LDA (zp),Y wraps") << "B1FF"
                                          << "r0200=B1 r0201=FF r00FF=00 r0000=00 r0001=00 ";
        QTest::newRow("JMP (abs) wraps") << "6CFF03"
                                         << "r0200=6C r0201=FF r0202=03 r03FF=00 r0300=00 ";
        QTest::newRow("JSR") << "203412"
                             << "r0200=20 r0201=34 r01FF=00 w01FF=02 w01FE=02 r0202=12 ";
        QTest::newRow("BNE over a page") << "D0F0"
                                         << "r0200=D0 r0201=F0 r0202=00 r02F2=00 ";
    }

    void busCycles() {
        QFETCH(QString, code);
        Mos6502Rig rig;
        rig.load(Mos6502Rig::origin, code.toLatin1());
        rig.cpu.x = rig.cpu.y = 1;
        rig.step();
        QTEST(QString::fromStdString(rig.trace), "trace");
    }

    void decimalModeIsRightForAllValidDigits() {
        for (int left = 0; left < 100; ++left) {
            for (int right = 0; right < 100; ++right) {
                for (const int carry : {0, 1}) {
                    Mos6502Alu alu;
                    alu.decimal = true;
                    alu.carry = carry != 0;
                    const int sum = left + right + carry;
                    QCOMPARE(alu.add(packedDecimal(left), packedDecimal(right)), packedDecimal(sum % 100));
                    QCOMPARE(alu.carry, sum >= 100);
                    alu.carry = carry != 0;
                    const int difference = left - right - 1 + carry;
                    QCOMPARE(alu.subtract(packedDecimal(left), packedDecimal(right)),
                             packedDecimal((difference + 100) % 100));
                    QCOMPARE(alu.carry, difference >= 0);
                }
            }
        }
    }

    void decimalFlagsAreThoseOfNmos_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<int>("a");
        QTest::addColumn<int>("status");
        QTest::newRow("99+01 sets N, not Z") << "F8 18 A999 6901" << 0x00 << 0xA9;
        QTest::newRow("79+00+1 overflows") << "F8 38 A979 6900" << 0x80 << 0xE8;
        QTest::newRow("80+80 sets Z") << "F8 18 A980 6980" << 0x60 << 0x6B;
        QTest::newRow("0F+0F") << "F8 18 A90F 690F" << 0x14 << 0x28;
        QTest::newRow("00-21 sets N") << "F8 38 A900 E921" << 0x79 << 0xA8;
    }

    void decimalFlagsAreThoseOfNmos() {
        QFETCH(QString, code);
        Mos6502Rig rig;
        rig.load(Mos6502Rig::origin, code.toLatin1());
        for (int steps = 0; steps < 4; ++steps) {
            rig.step();
        }
        QTEST(int{rig.cpu.a}, "a");
        QTEST(int{rig.cpu.alu.status()}, "status");
    }

    void agreesWithTheOpcodeTable() {
        for (unsigned opcode = 0; opcode < 0x100; ++opcode) {
            // From the second address, a branch by $10 crosses a page.
            compareWithTable({lowByte(opcode), 0x10, 0x03}, 0x0200);
            compareWithTable({lowByte(opcode), 0x10, 0x03}, 0x02F0);
        }
    }
};

HEXBENCH_TEST(Mos6502Test)

} // namespace hexbench

#include "mos6502_test.moc"
