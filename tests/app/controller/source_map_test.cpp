#include "app/controller/live_disassembly.h"
#include "app/controller/source_map.h"
#include "tests/support/programs.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench {

class SourceMapTest : public QObject {
    Q_OBJECT

    static Program program(const std::string& operand) {
        return test::assembledFor(*findMachineType("bare-6502"), " .org $0200\n"
                                                                 "start:\n"
                                                                 "; a comment\n"
                                                                 " lda #" +
                                                                     operand +
                                                                     "\n"
                                                                     " sta cell\n"
                                                                     " rts\n"
                                                                     "cell: .byte 0\n");
    }

    static MachineValues holding(const Program& loaded) {
        MachineValues values;
        const auto bytes = loaded.image.bytes(0, addressSpaceSize);
        std::copy(bytes.begin(), bytes.end(), values.memory.begin());
        return values;
    }

private slots:
    void aBreakpointOnALabelIsOnItsInstruction() {
        const Program loaded = program("1");
        QCOMPARE(breakAddresses(loaded, {0, 2}), std::vector<Address>{0x0200});
        QCOMPARE(breakAddresses(loaded, {0, 5}), std::vector<Address>{0x0202});
        QVERIFY(breakAddresses(loaded, {0, 7}).empty());
        QVERIFY(breakAddresses(loaded, {0, 8}).empty());
    }

    void anOverwrittenInstructionHasNoSource() {
        const Program loaded = program("1");
        MachineValues values = holding(loaded);
        QCOMPARE(sourceLineAt(loaded, 0x0202, values), (SourceLine{0, 5}));
        QVERIFY(!sourceLineAt(loaded, 0x0203, values));
        values.memory[0x0202] = 0xEA;
        QVERIFY(!sourceLineAt(loaded, 0x0202, values));
    }

    void editsAndPatchesAreStaleButVariablesAreNot() {
        const Program loaded = program("1");
        MachineValues values = holding(loaded);
        values.memory[0x0206] = 1;
        QVERIFY(staleLines(loaded, loaded.image, values).empty());
        QCOMPARE(staleLines(program("2"), loaded.image, values), (std::vector<SourceLine>{{0, 4}}));
        values.memory[0x0204] = 3;
        QCOMPARE(staleLines(loaded, loaded.image, values), (std::vector<SourceLine>{{0, 5}}));
    }

    void disassemblyUsesKnownNamesAndFollowsMemory() {
        const Program loaded = program("1");
        MachineValues values = holding(loaded);
        const Program shown = disassembleMemory(Cpu::Mos6502, values, 0x0202, "memory", std::array{&loaded});
        QCOMPARE(QString::fromStdString(shown.files.front().text).section('\n', 0, 1).simplified(),
                 "STA cell RTS");
        QVERIFY(disassemblyShows(shown, 0x0205, values));
        QVERIFY(!disassemblyShows(shown, 0x0204, values));
        values.memory[0x0203] = 0;
        QVERIFY(!disassemblyShows(shown, 0x0205, values));
    }

    void disassemblyEndsWithTheAddressSpace() {
        MachineValues values;
        values.memory[0xFFFF] = 0xAD;
        QCOMPARE(disassembleMemory(Cpu::Mos6502, values, 0xFFFF, "memory", {}).image.size(), std::size_t{1});
    }
};

HEXBENCH_TEST(SourceMapTest)

} // namespace hexbench

#include "source_map_test.moc"
