// The opcodes of the HD6301, after tables 8 to 12 of the HD6301V1 data sheet. Many take fewer cycles than on
// the MC6801.

#include "core/isa/tables.h"

namespace hexbench {
namespace {

class Hd6301Table {
public:
    std::vector<Opcode> build() && {
        addInherent();
        addControl();
        addModifyGroup();
        addRegisterGroup();
        return std::move(rows_);
    }

private:
    using enum Operand;

    void add(std::string_view mnemonic, std::array<Operand, 2> operands, int code, int cycles,
             Flow flow = Flow::Next) {
        rows_.push_back({mnemonic, operands, lowByte(code), {lowByte(cycles), lowByte(cycles)}, flow});
    }

    void addInherent() {
        struct Row {
            std::string_view name;
            int code;
            int cycles;
        };
        for (const Row& row : std::initializer_list<Row>{
                 {"NOP", 0x01, 1}, {"LSRD", 0x04, 1}, {"ASLD", 0x05, 1}, {"TAP", 0x06, 1},  {"TPA", 0x07, 1},
                 {"INX", 0x08, 1}, {"DEX", 0x09, 1},  {"CLV", 0x0A, 1},  {"SEV", 0x0B, 1},  {"CLC", 0x0C, 1},
                 {"SEC", 0x0D, 1}, {"CLI", 0x0E, 1},  {"SEI", 0x0F, 1},  {"SBA", 0x10, 1},  {"CBA", 0x11, 1},
                 {"TAB", 0x16, 1}, {"TBA", 0x17, 1},  {"XGDX", 0x18, 2}, {"DAA", 0x19, 2},  {"SLP", 0x1A, 4},
                 {"ABA", 0x1B, 1}, {"TSX", 0x30, 1},  {"INS", 0x31, 1},  {"PULA", 0x32, 3}, {"PULB", 0x33, 3},
                 {"DES", 0x34, 1}, {"TXS", 0x35, 1},  {"PSHA", 0x36, 4}, {"PSHB", 0x37, 4}, {"PULX", 0x38, 4},
                 {"ABX", 0x3A, 1}, {"PSHX", 0x3C, 5}, {"MUL", 0x3D, 7},  {"WAI", 0x3E, 9}}) {
            add(row.name, {}, row.code, row.cycles);
        }
    }

    void addControl() {
        add("BRA", {Relative}, 0x20, 3, Flow::Jump);
        int code = 0x21;
        for (const std::string_view name : {"BRN", "BHI", "BLS", "BCC", "BCS", "BNE", "BEQ", "BVC", "BVS",
                                            "BPL", "BMI", "BGE", "BLT", "BGT", "BLE"}) {
            add(name, {Relative}, code++, 3, Flow::Branch);
        }
        add("JMP", {Indexed}, 0x6E, 3, Flow::Jump);
        add("JMP", {Absolute}, 0x7E, 3, Flow::Jump);
        add("BSR", {Relative}, 0x8D, 5, Flow::Call);
        add("JSR", {Direct}, 0x9D, 5, Flow::Call);
        add("JSR", {Indexed}, 0xAD, 5, Flow::Call);
        add("JSR", {Absolute}, 0xBD, 6, Flow::Call);
        add("RTS", {}, 0x39, 5, Flow::Return);
        add("RTI", {}, 0x3B, 10, Flow::ReturnFromInterrupt);
        add("SWI", {}, 0x3F, 12, Flow::SoftwareInterrupt);
    }

    void addModify(std::array<std::string_view, 3> names, int column, int memoryCycles) {
        add(names[0], {}, 0x40 + column, 1);
        add(names[1], {}, 0x50 + column, 1);
        add(names[2], {Indexed}, 0x60 + column, memoryCycles);
        add(names[2], {Absolute}, 0x70 + column, memoryCycles);
    }

    void addBitOperation(std::string_view name, int column, int directCycles) {
        add(name, {Immediate8, Direct}, 0x70 + column, directCycles);
        add(name, {Immediate8, Indexed}, 0x60 + column, directCycles + 1);
    }

    void addModifyGroup() {
        addModify({"NEGA", "NEGB", "NEG"}, 0x0, 6);
        addModify({"COMA", "COMB", "COM"}, 0x3, 6);
        addModify({"LSRA", "LSRB", "LSR"}, 0x4, 6);
        addModify({"RORA", "RORB", "ROR"}, 0x6, 6);
        addModify({"ASRA", "ASRB", "ASR"}, 0x7, 6);
        addModify({"ASLA", "ASLB", "ASL"}, 0x8, 6);
        addModify({"ROLA", "ROLB", "ROL"}, 0x9, 6);
        addModify({"DECA", "DECB", "DEC"}, 0xA, 6);
        addModify({"INCA", "INCB", "INC"}, 0xC, 6);
        addModify({"TSTA", "TSTB", "TST"}, 0xD, 4);
        addModify({"CLRA", "CLRB", "CLR"}, 0xF, 5);
        addBitOperation("AIM", 0x1, 6);
        addBitOperation("OIM", 0x2, 6);
        addBitOperation("EIM", 0x5, 6);
        addBitOperation("TIM", 0xB, 4);
    }

    /// The four modes of one instruction. `code` is that of the immediate mode, which stores do not have.
    void addRegister(std::string_view name, int code, Operand immediate) {
        const int secondByte = immediate == Immediate16 ? 1 : 0;
        if (!name.starts_with("ST")) {
            add(name, {immediate}, code, 2 + secondByte);
        }
        add(name, {Direct}, code + 0x10, 3 + secondByte);
        add(name, {Indexed}, code + 0x20, 4 + secondByte);
        add(name, {Absolute}, code + 0x30, 4 + secondByte);
    }

    void addRegisterGroup() {
        using Row = std::pair<std::string_view, int>;
        for (const auto& [name, code] : std::initializer_list<Row>{
                 {"SUBA", 0x80}, {"SUBB", 0xC0}, {"CMPA", 0x81}, {"CMPB", 0xC1}, {"SBCA", 0x82},
                 {"SBCB", 0xC2}, {"ANDA", 0x84}, {"ANDB", 0xC4}, {"BITA", 0x85}, {"BITB", 0xC5},
                 {"LDAA", 0x86}, {"LDAB", 0xC6}, {"STAA", 0x87}, {"STAB", 0xC7}, {"EORA", 0x88},
                 {"EORB", 0xC8}, {"ADCA", 0x89}, {"ADCB", 0xC9}, {"ORAA", 0x8A}, {"ORAB", 0xCA},
                 {"ADDA", 0x8B}, {"ADDB", 0xCB}}) {
            addRegister(name, code, Immediate8);
        }
        for (const auto& [name, code] : std::initializer_list<Row>{{"SUBD", 0x83},
                                                                   {"ADDD", 0xC3},
                                                                   {"CPX", 0x8C},
                                                                   {"LDD", 0xCC},
                                                                   {"STD", 0xCD},
                                                                   {"LDS", 0x8E},
                                                                   {"LDX", 0xCE},
                                                                   {"STS", 0x8F},
                                                                   {"STX", 0xCF}}) {
            addRegister(name, code, Immediate16);
        }
    }

    std::vector<Opcode> rows_;
};

} // namespace

std::vector<Opcode> listHd6301Opcodes() {
    return Hd6301Table().build();
}

} // namespace hexbench
