// The documented opcodes of the NMOS 6502, after the MCS6500 Programming Manual.

#include "core/isa/tables.h"

namespace hexbench {
namespace {

class Mos6502Table {
public:
    std::vector<Opcode> build() && {
        addAccumulatorGroup();
        addModifyGroup();
        addIndexGroup();
        addControl();
        addImplied();
        return std::move(rows_);
    }

private:
    using enum Operand;

    void add(std::string_view mnemonic, Operand mode, int code, int cycles, int extraCycles = 0,
             Flow flow = Flow::Next) {
        rows_.push_back(
            {mnemonic, {mode}, lowByte(code), {lowByte(cycles), lowByte(cycles + extraCycles)}, flow});
    }

    void addAccumulatorGroup() {
        int base = 0x01;
        for (const std::string_view name : {"ORA", "AND", "EOR", "ADC", "STA", "LDA", "CMP", "SBC"}) {
            // A store always takes the cycle that a read takes only when it crosses a page.
            const int always = name == "STA" ? 1 : 0;
            const int crossing = 1 - always;
            if (always == 0) {
                add(name, Immediate8, base + 0x08, 2);
            }
            add(name, Direct, base + 0x04, 3);
            add(name, DirectX, base + 0x14, 4);
            add(name, Absolute, base + 0x0C, 4);
            add(name, AbsoluteX, base + 0x1C, 4 + always, crossing);
            add(name, AbsoluteY, base + 0x18, 4 + always, crossing);
            add(name, IndirectX, base, 6);
            add(name, IndirectY, base + 0x10, 5 + always, crossing);
            base += 0x20;
        }
    }

    void addModify(std::string_view name, int base) {
        add(name, Direct, base + 0x04, 5);
        add(name, DirectX, base + 0x14, 6);
        add(name, Absolute, base + 0x0C, 6);
        add(name, AbsoluteX, base + 0x1C, 7);
    }

    void addModifyGroup() {
        int base = 0x02;
        for (const std::string_view name : {"ASL", "ROL", "LSR", "ROR"}) {
            add(name, A, base + 0x08, 2);
            addModify(name, base);
            base += 0x20;
        }
        addModify("DEC", 0xC2);
        addModify("INC", 0xE2);
    }

    void addDirectAndAbsolute(std::string_view name, int directCode) {
        add(name, Direct, directCode, 3);
        add(name, Absolute, directCode + 0x08, 4);
    }

    void addIndexGroup() {
        add("LDX", Immediate8, 0xA2, 2);
        addDirectAndAbsolute("LDX", 0xA6);
        add("LDX", DirectY, 0xB6, 4);
        add("LDX", AbsoluteY, 0xBE, 4, 1);
        add("LDY", Immediate8, 0xA0, 2);
        addDirectAndAbsolute("LDY", 0xA4);
        add("LDY", DirectX, 0xB4, 4);
        add("LDY", AbsoluteX, 0xBC, 4, 1);
        addDirectAndAbsolute("STX", 0x86);
        add("STX", DirectY, 0x96, 4);
        addDirectAndAbsolute("STY", 0x84);
        add("STY", DirectX, 0x94, 4);
        add("CPX", Immediate8, 0xE0, 2);
        addDirectAndAbsolute("CPX", 0xE4);
        add("CPY", Immediate8, 0xC0, 2);
        addDirectAndAbsolute("CPY", 0xC4);
        addDirectAndAbsolute("BIT", 0x24);
    }

    void addControl() {
        int code = 0x10;
        for (const std::string_view name : {"BPL", "BMI", "BVC", "BVS", "BCC", "BCS", "BNE", "BEQ"}) {
            add(name, Relative, code, 2, 2, Flow::Branch);
            code += 0x20;
        }
        add("JMP", Absolute, 0x4C, 3, 0, Flow::Jump);
        add("JMP", Indirect, 0x6C, 5, 0, Flow::Jump);
        add("JSR", Absolute, 0x20, 6, 0, Flow::Call);
        add("RTS", None, 0x60, 6, 0, Flow::Return);
        add("RTI", None, 0x40, 6, 0, Flow::ReturnFromInterrupt);
        add("BRK", None, 0x00, 7, 0, Flow::SoftwareInterrupt);
    }

    void addImplied() {
        add("PHP", None, 0x08, 3);
        add("PLP", None, 0x28, 4);
        add("PHA", None, 0x48, 3);
        add("PLA", None, 0x68, 4);
        using Row = std::pair<std::string_view, int>;
        for (const auto& [name, code] : std::initializer_list<Row>{{"CLC", 0x18},
                                                                   {"SEC", 0x38},
                                                                   {"CLI", 0x58},
                                                                   {"SEI", 0x78},
                                                                   {"CLV", 0xB8},
                                                                   {"CLD", 0xD8},
                                                                   {"SED", 0xF8},
                                                                   {"DEY", 0x88},
                                                                   {"INY", 0xC8},
                                                                   {"DEX", 0xCA},
                                                                   {"INX", 0xE8},
                                                                   {"TXA", 0x8A},
                                                                   {"TAX", 0xAA},
                                                                   {"TYA", 0x98},
                                                                   {"TAY", 0xA8},
                                                                   {"TXS", 0x9A},
                                                                   {"TSX", 0xBA},
                                                                   {"NOP", 0xEA}}) {
            add(name, None, code, 2);
        }
    }

    std::vector<Opcode> rows_;
};

} // namespace

std::vector<Opcode> listMos6502Opcodes() {
    return Mos6502Table().build();
}

} // namespace hexbench
