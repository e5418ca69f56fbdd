#include "tests/emulator/cpu/hd6301/core_rig.h"
#include "tests/support/test_registry.h"

#include <QTest>

#include <set>

namespace hexbench::test {

/// The data sheet's table 13. Each opcode is at $1000 and followed by $20 $30, with X = $4000 and SP = $5000.
class Hd6301BusCyclesTest : public QObject {
    Q_OBJECT

    struct Row {
        const char* opcodes;
        const char* trace;
    };

    static std::vector<Row> table() {
        return {
            // Immediate.
            {"80 81 82 84 85 86 88 89 8A 8B C0 C1 C2 C4 C5 C6 C8 C9 CA CB", "1001 1002"},
            {"83 8C 8E C3 CC CE", "1001 1002 1003"},
            // Direct.
            {"90 91 92 94 95 96 98 99 9A 9B D0 D1 D2 D4 D5 D6 D8 D9 DA DB", "1001 0020 1002"},
            {"97 D7", "1001 w0020 1002"},
            {"93 9C 9E D3 DC DE", "1001 0020 0021 1002"},
            {"9F DD DF", "1001 w0020 w0021 1002"},
            {"9D", "1001 FFFF w5000 w4FFF 0020"},
            {"7B", "1001 1002 0030 1003"},
            {"71 72 75", "1001 1002 0030 FFFF w0030 1003"},
            // Indexed.
            {"6E", "1001 FFFF 4020"},
            {"6D A0 A1 A2 A4 A5 A6 A8 A9 AA AB E0 E1 E2 E4 E5 E6 E8 E9 EA EB", "1001 FFFF 4020 1002"},
            {"A7 E7", "1001 FFFF w4020 1002"},
            {"A3 AC AE E3 EC EE", "1001 FFFF 4020 4021 1002"},
            {"AF ED EF", "1001 FFFF w4020 w4021 1002"},
            {"AD", "1001 FFFF w5000 w4FFF 4020"},
            {"60 63 64 66 67 68 69 6A 6C", "1001 FFFF 4020 FFFF w4020 1002"},
            {"6B", "1001 1002 FFFF 4030 1003"},
            {"6F", "1001 FFFF 4020 w4020 1002"},
            {"61 62 65", "1001 1002 FFFF 4030 FFFF w4030 1003"},
            // Extended.
            {"7E", "1001 1002 2030"},
            {"7D B0 B1 B2 B4 B5 B6 B8 B9 BA BB F0 F1 F2 F4 F5 F6 F8 F9 FA FB", "1001 1002 2030 1003"},
            {"B7 F7", "1001 1002 w2030 1003"},
            {"B3 BC BE F3 FC FE", "1001 1002 2030 2031 1003"},
            {"BF FD FF", "1001 1002 w2030 w2031 1003"},
            {"BD", "1001 1002 FFFF w5000 w4FFF 2030"},
            {"70 73 74 76 77 78 79 7A 7C", "1001 1002 2030 FFFF w2030 1003"},
            {"7F", "1001 1002 2030 w2030 1003"},
            // Implied.
            {"01 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F 10 11 16 17 1B 30 31 34 35 3A", "1001"},
            {"40 43 44 46 47 48 49 4A 4C 4D 4F 50 53 54 56 57 58 59 5A 5C 5D 5F", "1001"},
            {"18 19", "1001 FFFF"},
            {"32 33", "1001 FFFF 5001"},
            {"36 37", "1001 FFFF w5000 1001"},
            {"38", "1001 FFFF 5001 5002"},
            {"3C", "1001 FFFF w5000 w4FFF 1001"},
            {"39", "1001 FFFF 5001 5002 0102"},
            {"3D", "1001 FFFF FFFF FFFF FFFF FFFF FFFF"},
            {"3E", "1001 FFFF w5000 w4FFF w4FFE w4FFD w4FFC w4FFB w4FFA"},
            {"3B", "1001 FFFF 5001 5002 5003 5004 5005 5006 5007 0607"},
            {"3F", "1001 FFFF w5000 w4FFF w4FFE w4FFD w4FFC w4FFB w4FFA FFFA FFFB 8765"},
            {"1A", "1001 FFFF FFFF 1001"},
            // Relative, with N, Z, V and C clear. For a branch not taken the table prints "Op Code Address +
            // 1"
            // beside "Next Op Code", which lies at + 2.
            {"20 22 24 26 28 2A 2C 2E", "1001 FFFF 1022"},
            {"21 23 25 27 29 2B 2D 2F", "1001 FFFF 1002"},
            {"8D", "1001 FFFF w5000 w4FFF 1022"},
        };
    }

private slots:
    void everyOpcodeMakesItsAccesses() {
        std::set<char> covered;
        for (const Row& row : table()) {
            for (const QByteArray& opcode : QByteArray(row.opcodes).split(' ')) {
                Hd6301CoreRig rig;
                rig.put(0x1000, (opcode + "2030").constData());
                rig.put(0x5001, "01 02 03 04 05 06 07");
                rig.put(0xFFFA, "8765");
                rig.setRegisters({.pc = 0x1000, .x = 0x4000, .sp = 0x5000});
                rig.execute();
                QCOMPARE(opcode + ": " + rig.trace().toLatin1(), opcode + ": " + row.trace);
                covered.insert(QByteArray::fromHex(opcode).at(0));
            }
        }
        QCOMPARE(covered.size(), 230U);
    }

    /// Figure 10.
    void interruptSequence() {
        Hd6301CoreRig rig;
        rig.put(0x1000, "01 01");
        rig.put(0xFFFC, "8765");
        rig.setRegisters({.pc = 0x1000, .sp = 0x5000});
        rig.execute();
        rig.cpu.triggerNmi();
        rig.execute();
        QCOMPARE(rig.trace(), "1001 1002 FFFF w5000 w4FFF w4FFE w4FFD w4FFC w4FFB w4FFA FFFC FFFD 8765");
    }
};

HEXBENCH_TEST(Hd6301BusCyclesTest)

} // namespace hexbench::test

#include "hd6301_bus_cycles_test.moc"
