#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "emulator/debug/debugger.h"
#include "emulator/machines/registry.h"
#include "tests/support/outside_files.h"
#include "tests/support/test_registry.h"

#include <QFile>
#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

/// Compares our assembler with the one in the Junior's monitor ROM, by running that on the emulated machine.
class OriginalAssemblerTest : public QObject {
    Q_OBJECT

    static constexpr Address monitorRom = 0x1C00;
    static constexpr Address monitorStart = 0x1C33;
    static constexpr Address assemblerEntry = 0x1F51;
    static constexpr Address begad = 0xE2;
    static constexpr Address endad = 0xE4;
    static constexpr Address cend = 0xE8;
    static constexpr Address workspaceEnd = 0x07FF;

    using Lines = std::vector<std::vector<Byte>>;

    /// Operands come from few numbers, so that labels are hit, missed, repeated and capture addresses.
    static Lines randomLines(QRandomGenerator& random, std::size_t labels) {
        const int numbers = random.bounded(2) == 0 ? 256 : static_cast<int>(labels) + 2;
        const auto number = [&] { return lowByte(random.bounded(numbers)); };
        Lines lines;
        for (int count = random.bounded(1, 150); count > 0; --count) {
            const std::array<int, 4> choices{0x20, 0x4C, 0x10 + 0x20 * random.bounded(8),
                                             random.bounded(0xFF)};
            const Byte opcode = lowByte(choices.at(std::min(random.bounded(8U), 3U)));
            if (opcode != hexlabel::endOpcode) {
                lines.push_back({opcode, number(), random.bounded(2) == 0 ? Byte{0} : number()});
                lines.back().resize(hexlabel::instructionLength(opcode));
            }
        }
        for (; labels > 0; --labels) {
            const int place = random.bounded(static_cast<int>(lines.size()) + 1);
            lines.insert(lines.begin() + place, {hexlabel::labelOpcode, number(), 0});
        }
        lines.push_back({hexlabel::endOpcode});
        return lines;
    }

    static std::vector<Byte> assembledByRom(const Segment& rom, const Segment& workspace) {
        Debugger debugger(findMachineType("junior")->create({.roms = {rom}}));
        debugger.boot();
        const auto setPointer = [&](Address address, std::size_t value) {
            debugger.apply(MemoryInput{{address, {lowByte(value), highByte(value)}}});
        };
        setPointer(begad, workspace.start);
        setPointer(endad, workspaceEnd);
        setPointer(cend, workspace.start + workspace.bytes.size());
        debugger.apply(MemoryInput{workspace});
        debugger.call(assemblerEntry);
        debugger.runTo(monitorStart);
        const Machine& machine = debugger.machine();
        std::vector<Byte> bytes;
        if (debugger.advance(machine.now() + 20'000'000) == StopReason::Arrived) {
            const Address end = makeWord(machine.peek(cend + 1), machine.peek(cend));
            for (Address address = workspace.start; address < end; ++address) {
                bytes.push_back(machine.peek(address));
            }
        }
        return bytes;
    }

private slots:
    void randomProgramsGiveTheSameBytes() {
        QFile file(test::peerPath("junior/monitor.bin"));
        if (file.fileName().isEmpty() || !file.open(QIODevice::ReadOnly)) {
            QSKIP("needs junior/monitor.bin in $PEERS");
        }
        const QByteArray dump = file.readAll();
        const Segment rom{monitorRom, {dump.begin(), dump.end()}};
        QRandomGenerator random(6);
        for (std::size_t round = 0; round < 4 * (mostHexLabels + 1); ++round) {
            Segment workspace{lowWord(random.bounded(0x0200, 0x0300)), {}};
            std::string text = "ORG " + toHex(workspace.start, 4) + '\n';
            for (const std::vector<Byte>& line : randomLines(random, round % (mostHexLabels + 1))) {
                text += toHex(line, " ") + '\n';
                workspace.bytes.insert(workspace.bytes.end(), line.begin(), line.end());
            }
            // A branch out of range is our error, but still has the Junior's byte.
            const Image ours = assembleHexLabels({"t.hxl", text}).program.image;
            QCOMPARE(toHex(ours.bytes(workspace.start, ours.size())) + "77",
                     toHex(assembledByRom(rom, workspace)));
        }
    }
};

HEXBENCH_TEST(OriginalAssemblerTest)

} // namespace hexbench

#include "original_assembler_test.moc"
