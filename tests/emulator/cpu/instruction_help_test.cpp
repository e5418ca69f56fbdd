#include "core/isa/instruction_help.h"
#include "emulator/machines/registry.h"
#include "tests/support/test_registry.h"

#include <QRandomGenerator>
#include <QTest>

namespace hexbench {

/// Holds the flags that the help names against those that the emulated CPUs change.
class InstructionHelpTest : public QObject {
    Q_OBJECT

    static constexpr Address code = 0x4000;

    /// The flags register before and after one run of an instruction.
    struct Trial {
        Word before = 0;
        Word after = 0;
    };

    static Word edgyWord(QRandomGenerator& random) {
        constexpr std::array<Word, 8> edges{0x0000, 0x0001, 0x0101, 0x7F7F, 0x8000, 0x8080, 0xFFFF, 0x9999};
        return random.bounded(4) == 0 ? lowWord(random.generate()) : edges.at(random.bounded(8U));
    }

    static Trial runOnce(Machine& machine, const Opcode& opcode, QRandomGenerator& random) {
        const CpuDescription& cpu = machine.description().cpu;
        const std::size_t flags = cpu.indexOf(RegisterRole::Flags);
        const Word fill = edgyWord(random);
        for (std::size_t index = 0; index < cpu.registers.size(); ++index) {
            machine.writeRegister(index, edgyWord(random));
        }
        machine.writeRegister(flags, lowByte(random.generate()));
        machine.writeRegister(cpu.indexOf(RegisterRole::ProgramCounter), code);
        const auto bytes = encodeInstruction(cpu.cpu, opcode, {edgyWord(random), fill});
        for (std::size_t index = 0; index < bytes.size(); ++index) {
            machine.poke(lowWord(code + index), bytes[index]);
        }
        const Word before = machine.readRegister(flags);
        machine.run(machine.now() + 1, {});
        return {before, machine.readRegister(flags)};
    }

    static bool allows(FlagEffect effect, bool before, bool after) {
        return (effect != FlagEffect::Kept || before == after) && (effect != FlagEffect::Set || after) &&
               (effect != FlagEffect::Cleared || !after);
    }

    static void check(const MachineType& type, const Opcode& opcode) {
        QRandomGenerator random(opcode.code);
        const auto machine = type.create({});
        machine->call(code);
        for (unsigned address = 0x40; address < addressSpaceSize; address += 2) {
            const Word fill = edgyWord(random);
            machine->poke(lowWord(address), highByte(fill));
            machine->poke(lowWord(address + 1), lowByte(fill));
        }
        const CpuDescription& cpu = type.description().cpu;
        std::vector<Trial> trials(200);
        std::generate(trials.begin(), trials.end(), [&] { return runOnce(*machine, opcode, random); });
        for (const FlagHelp& help : instructionHelp(cpu.cpu, opcode).flags) {
            const auto flag =
                std::find_if(cpu.flags.begin(), cpu.flags.end(),
                             [&](const FlagDescription& each) { return each.name == help.flag; });
            QVERIFY(flag != cpu.flags.end());
            const std::string name = std::string(opcode.mnemonic) + " " + operandPattern(cpu.cpu, opcode) +
                                     ": " + std::string(help.flag);
            bool changed = false;
            for (const Trial& trial : trials) {
                const bool before = (trial.before >> flag->bit & 1) != 0;
                const bool after = (trial.after >> flag->bit & 1) != 0;
                QVERIFY2(allows(help.effect, before, after), name.c_str());
                changed |= before != after;
            }
            QVERIFY2(changed || help.effect != FlagEffect::Changed, name.c_str());
        }
    }

private slots:
    void everyOpcodeIsExplained() {
        for (const Cpu cpu : {Cpu::Mos6502, Cpu::Hd6301, Cpu::Z80}) {
            for (const Opcode& opcode : opcodes(cpu)) {
                const InstructionHelp help = instructionHelp(cpu, opcode);
                const std::string sentence = help.effect.english();
                QVERIFY2(sentence.ends_with('.') && sentence.find('%') == std::string::npos &&
                             help.flags.size() == 6,
                         std::string(opcode.mnemonic).c_str());
            }
        }
    }

    void theCpusChangeExactlyTheFlagsThatTheHelpNames() {
        for (const char* id : {"bare-6502", "bare-6301"}) {
            const MachineType* type = findMachineType(id);
            QVERIFY(type != nullptr);
            for (const Opcode& opcode : opcodes(type->description().cpu.cpu)) {
                check(*type, opcode);
            }
        }
    }
};

HEXBENCH_TEST(InstructionHelpTest)

} // namespace hexbench

#include "instruction_help_test.moc"
