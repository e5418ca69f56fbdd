#include "core/isa/instruction.h"
#include "tests/emulator/cpu/hd6301/core_rig.h"
#include "tests/emulator/cpu/hd6301/opcode_table.h"
#include "tests/support/test_registry.h"

#include <QTest>

namespace hexbench::test {
namespace {

struct Hd6301Form {
    const Hd6301Instruction* instruction = nullptr;
    QByteArray mode;
    Byte opcode = 0;
    Cycles cycles = 0;
    int size = 0;
};

const std::multimap<Byte, Hd6301Form>& hd6301Forms() {
    static const auto forms = [] {
        std::multimap<Byte, Hd6301Form> all;
        for (const Hd6301Instruction& instruction : hd6301Instructions()) {
            for (const QByteArray& text : QByteArray(instruction.forms).split(' ')) {
                const QList<QByteArray> fields = text.split(':');
                const Byte opcode = lowByte(fields[1].toUInt(nullptr, 16));
                all.insert(
                    {opcode, {&instruction, fields[0], opcode, fields[2].toUInt(), fields[3].toInt()}});
            }
        }
        return all;
    }();
    return forms;
}

/// Registers and memory, written in the notation of Hd6301Example.
class Hd6301State {
public:
    static constexpr Address origin = 0x1000;

    Hd6301State(const Hd6301Form& form, Byte flags) : form_(form) {
        registers.ccr = flags | hd6301::flag::alwaysSet;
        put(origin, QByteArray(1, static_cast<char>(form.opcode)));
        if (form.mode == "ext") {
            put(origin + 1, QByteArray::fromHex("2345"));
        } else if (form.mode == "dir" || form.mode == "idx") {
            put(lowWord(origin + form.size - 1), "\x80");
        }
    }

    void assign(const char* assignments) {
        for (const QByteArray& assignment : QByteArray(assignments).split(' ')) {
            if (const QList<QByteArray> sides = assignment.split('='); sides.size() == 2) {
                assign(sides[0], sides[1]);
            }
        }
    }

    void assignFlags(const char* pattern) {
        for (int index = 0; index < 6; ++index) {
            if (pattern[index] != '.') {
                setFlag(index, pattern[index] == '1');
            }
        }
    }

    /// The indexed operand stays where this X puts it.
    void fixIndex() { indexed_ = lowWord(registers.x + 0x80); }

    std::string text() const {
        std::string text;
        for (const Word value :
             {registers.pc, registers.d(), registers.x, registers.sp, Word{registers.ccr}}) {
            text += toHex(value, 4) + " ";
        }
        for (const auto& [address, value] : memory) {
            text += toHex(address, 4) + "=" + toHex(value, 2) + " ";
        }
        return text;
    }

    hd6301::Registers registers{.pc = origin, .x = 0x40F0, .sp = 0x5000, .a = 0x11, .b = 0x22};
    Hd6301CoreRig::Memory memory;

private:
    void put(Address address, const QByteArray& bytes) { Hd6301CoreRig::put(memory, address, bytes); }
    void setFlag(qsizetype index, bool on) { hd6301::Alu(registers.ccr).set(lowByte(0x20 >> index), on); }

    Address operandAddress() const {
        const std::map<QByteArray, Address> addresses{
            {"imm", origin + 1}, {"dir", 0x0080}, {"idx", indexed_}, {"ext", 0x2345}};
        return addresses.at(form_.mode);
    }

    void assign(const QByteArray& name, const QByteArray& hex) {
        using hd6301::Register;
        static const std::map<QByteArray, Register> names{{"A", Register::A},
                                                          {"B", Register::B},
                                                          {"X", Register::X},
                                                          {"SP", Register::Sp},
                                                          {"PC", Register::Pc}};
        const QByteArray target = name == "R" || (form_.mode == "acc" && name == "M")
                                      ? QByteArray(form_.instruction->ownRegister)
                                      : name;
        const Word value = hex.toUShort(nullptr, 16);
        if (target == "M" || target == "W") {
            put(operandAddress(), QByteArray::fromHex(hex));
        } else if (target == "K") {
            put(origin + 1, QByteArray::fromHex(hex));
        } else if (target.startsWith('@')) {
            put(target.mid(1).toUShort(nullptr, 16), QByteArray::fromHex(hex));
        } else if (target == "D") {
            registers.setD(value);
        } else if (const qsizetype index = QByteArray("HINZVC").indexOf(target); index >= 0) {
            setFlag(index, value != 0);
        } else {
            registers.set(names.at(target), value);
        }
    }

    const Hd6301Form& form_;
    Address indexed_ = 0x4170;
};

} // namespace

class Hd6301OpcodesTest : public QObject {
    Q_OBJECT

    static void addOpcodes(bool defined) {
        QTest::addColumn<Byte>("opcode");
        for (int opcode = 0; opcode < 256; ++opcode) {
            const auto form = hd6301Forms().find(lowByte(opcode));
            if ((form != hd6301Forms().end()) == defined) {
                QTest::addRow("%02X %s", opcode, defined ? form->second.instruction->mnemonic : "undefined")
                    << lowByte(opcode);
            }
        }
    }

    static void check(const Hd6301Form& form, const Hd6301Example& example, Byte flags) {
        Hd6301State state(form, flags);
        state.assign(example.before);
        state.fixIndex();
        Hd6301CoreRig rig;
        rig.memory = state.memory;
        rig.setRegisters(state.registers);
        QCOMPARE(rig.execute(), StepResult::Done);

        Hd6301State actual = state;
        actual.registers = rig.cpu.registers();
        actual.memory = rig.memory;
        state.registers.pc = lowWord(Hd6301State::origin + form.size);
        state.assign(example.after);
        state.assignFlags(example.flags);
        QCOMPARE(QString::fromStdString(actual.text()), QString::fromStdString(state.text()));
        QCOMPARE(rig.cpu.now(), form.cycles);
    }

private slots:
    void tableHasEachDefinedOpcodeOnce() {
        QCOMPARE(hd6301Forms().size(), 230U);
        for (int opcode = 0; opcode < 256; ++opcode) {
            QCOMPARE(hd6301Forms().count(lowByte(opcode)), hd6301::isDefined(lowByte(opcode)) ? 1U : 0U);
        }
    }

    void resultFlagsAndCycles_data() { addOpcodes(true); }
    void resultFlagsAndCycles() {
        QFETCH(Byte, opcode);
        const Hd6301Form& form = hd6301Forms().find(opcode)->second;
        QVERIFY(!form.instruction->examples.empty());
        for (const Hd6301Example& example : form.instruction->examples) {
            for (Byte flags = 0; flags < 64 && !QTest::currentTestFailed(); ++flags) {
                check(form, example, flags);
            }
        }
    }

    void assemblerTableAgrees() {
        for (const auto& [opcode, form] : hd6301Forms()) {
            const std::array<Byte, 3> bytes{opcode, 0x12, 0x34};
            const Instruction decoded = decodeInstruction(Cpu::Hd6301, 0x1000, bytes);
            const std::string text = formatInstruction(Cpu::Hd6301, 0x1000, bytes);
            const Byte cycles = lowByte(form.cycles);
            QVERIFY2(text.starts_with(form.instruction->mnemonic), text.c_str());
            QVERIFY2(decoded.size == form.size, text.c_str());
            QVERIFY2((decoded.cycles == CycleRange{cycles, cycles}), text.c_str());
        }
    }

    void undefinedOpcodeTraps_data() { addOpcodes(false); }
    void undefinedOpcodeTraps() {
        QFETCH(Byte, opcode);
        QCOMPARE(decodeInstruction(Cpu::Hd6301, 0, std::array<Byte, 3>{opcode}).flow, Flow::Undefined);
        Hd6301CoreRig rig;
        rig.put(0x1000, toHex(opcode, 2).c_str());
        rig.put(0xFFEE, "8765");
        rig.setRegisters({.pc = 0x1000, .x = 0x1234, .sp = 0x5000, .a = 0xAA, .b = 0xBB, .ccr = 0xC1});
        Hd6301CoreRig::Memory expected = rig.memory;
        Hd6301CoreRig::put(expected, 0x4FFA, QByteArray::fromHex("C1 BB AA 1234 1000"));

        QCOMPARE(rig.execute(), StepResult::Done);
        QVERIFY((rig.cpu.registers() == hd6301::Registers{0x8765, 0x1234, 0x4FF9, 0xAA, 0xBB, 0xD1}));
        QVERIFY(rig.memory == expected);
        QCOMPARE(rig.cpu.now(), 12U);
    }

    void decimalAdjustAddsAllPairsOfDecimalNumbers() {
        const auto packed = [](int number) { return lowByte(number / 10 % 10 * 16 + number % 10); };
        for (int left = 0; left < 100; ++left) {
            for (int right = 0; right < 200; ++right) {
                Byte ccr = 0;
                hd6301::Alu alu(ccr);
                const int sum = left + right / 2 + right % 2;
                QCOMPARE(alu.decimalAdjust(alu.add(packed(left), packed(right / 2), right % 2 != 0)),
                         packed(sum));
                QCOMPARE(alu.carry(), sum > 99);
            }
        }
    }
};

HEXBENCH_TEST(Hd6301OpcodesTest)

} // namespace hexbench::test

#include "hd6301_opcodes_test.moc"
