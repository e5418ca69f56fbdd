// The opcodes of the Z80, after the Z80 CPU User Manual. Cycles are T states.

#include "core/isa/tables.h"

#include <algorithm>

namespace hexbench {
namespace {

class Z80Table {
public:
    std::vector<Opcode> build() && {
        addByteLoads();
        addWordLoads();
        addArithmetic();
        addControl();
        addImplied();
        const std::size_t unprefixedEnd = rows_.size();
        addBitGroup();
        const std::size_t bitGroupEnd = rows_.size();
        addExtendedGroup();
        addBlockGroup();
        for (const IndexRegister& index :
             {IndexRegister{Prefix::Dd, Prefix::DdCb, Ix, Ixh, Ixl, AtIx, IndexedIx},
              IndexRegister{Prefix::Fd, Prefix::FdCb, Iy, Iyh, Iyl, AtIy, IndexedIy}}) {
            for (std::size_t row = 0; row < bitGroupEnd; ++row) {
                addIndexedTwin(rows_[row], index, row >= unprefixedEnd);
            }
        }
        return std::move(rows_);
    }

private:
    using enum Operand;

    struct IndexRegister {
        Prefix prefix;
        Prefix bitPrefix;
        Operand whole;
        Operand high;
        Operand low;
        Operand jumpTarget;
        Operand indexed;
    };

    // In the order of their numbers in an opcode.
    static constexpr std::array registers{B, C, D, E, H, L, AtHl, A};
    static constexpr std::array pairs{Bc, De, Hl, Sp};
    static constexpr std::array conditions{NotZero, Zero, NoCarry, C, ParityOdd, ParityEven, Plus, Minus};

    Opcode& add(std::string_view mnemonic, std::array<Operand, 2> operands, std::size_t code, int cycles,
                Flow flow = Flow::Next) {
        rows_.push_back(
            {mnemonic, operands, lowByte(code), {lowByte(cycles), lowByte(cycles)}, flow, prefix_});
        return rows_.back();
    }

    void addByteLoads() {
        for (std::size_t to = 0; to < registers.size(); ++to) {
            const bool toMemory = registers[to] == AtHl;
            for (std::size_t from = 0; from < registers.size(); ++from) {
                const bool fromMemory = registers[from] == AtHl;
                if (!toMemory || !fromMemory) {
                    add("LD", {registers[to], registers[from]}, 0x40 + to * 8 + from,
                        toMemory || fromMemory ? 7 : 4);
                }
            }
            add("LD", {registers[to], Value8}, 0x06 + to * 8, toMemory ? 10 : 7);
        }
        add("LD", {AtBc, A}, 0x02, 7);
        add("LD", {AtDe, A}, 0x12, 7);
        add("LD", {Indirect, A}, 0x32, 13);
        add("LD", {A, AtBc}, 0x0A, 7);
        add("LD", {A, AtDe}, 0x1A, 7);
        add("LD", {A, Indirect}, 0x3A, 13);
        add("OUT", {Port, A}, 0xD3, 11);
        add("IN", {A, Port}, 0xDB, 11);
    }

    void addWordLoads() {
        for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
            const Operand stacked = pairs[pair] == Sp ? Af : pairs[pair];
            add("LD", {pairs[pair], Value16}, 0x01 + pair * 16, 10);
            add("POP", {stacked}, 0xC1 + pair * 16, 10);
            add("PUSH", {stacked}, 0xC5 + pair * 16, 11);
        }
        add("LD", {Indirect, Hl}, 0x22, 16);
        add("LD", {Hl, Indirect}, 0x2A, 16);
        add("LD", {Sp, Hl}, 0xF9, 6);
        add("EX", {Af, AfAlternate}, 0x08, 4);
        add("EX", {AtSp, Hl}, 0xE3, 19);
        add("EX", {De, Hl}, 0xEB, 4);
    }

    void addArithmetic() {
        std::size_t row = 0;
        for (const std::string_view name : {"ADD", "ADC", "SUB", "SBC", "AND", "XOR", "OR", "CP"}) {
            const bool namesAccumulator = name == "ADD" || name == "ADC" || name == "SBC";
            const auto with = [&](Operand source) {
                return namesAccumulator ? std::array{A, source} : std::array{source, None};
            };
            for (std::size_t from = 0; from < registers.size(); ++from) {
                add(name, with(registers[from]), 0x80 + row + from, registers[from] == AtHl ? 7 : 4);
            }
            add(name, with(Value8), 0xC6 + row, 7);
            row += 8;
        }
        for (std::size_t index = 0; index < registers.size(); ++index) {
            const int cycles = registers[index] == AtHl ? 11 : 4;
            add("INC", {registers[index]}, 0x04 + index * 8, cycles);
            add("DEC", {registers[index]}, 0x05 + index * 8, cycles);
        }
        for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
            add("INC", {pairs[pair]}, 0x03 + pair * 16, 6);
            add("DEC", {pairs[pair]}, 0x0B + pair * 16, 6);
            add("ADD", {Hl, pairs[pair]}, 0x09 + pair * 16, 11);
        }
    }

    void addControl() {
        add("DJNZ", {Relative}, 0x10, 8, Flow::Branch).cycles.most = 13;
        add("JR", {Relative}, 0x18, 12, Flow::Jump);
        add("JP", {Absolute}, 0xC3, 10, Flow::Jump);
        add("JP", {AtHl}, 0xE9, 4, Flow::Jump);
        add("CALL", {Absolute}, 0xCD, 17, Flow::Call);
        add("RET", {}, 0xC9, 10, Flow::Return);
        for (std::size_t index = 0; index < conditions.size(); ++index) {
            const Operand condition = conditions[index];
            if (index < 4) {
                add("JR", {condition, Relative}, 0x20 + index * 8, 7, Flow::Branch).cycles.most = 12;
            }
            add("RET", {condition}, 0xC0 + index * 8, 5, Flow::Return).cycles.most = 11;
            add("JP", {condition, Absolute}, 0xC2 + index * 8, 10, Flow::Branch);
            add("CALL", {condition, Absolute}, 0xC4 + index * 8, 10, Flow::Call).cycles.most = 17;
            add("RST", {Constant}, 0xC7 + index * 8, 11, Flow::Call).constant = lowByte(index * 8);
        }
    }

    void addImplied() {
        std::size_t code = 0x07;
        for (const std::string_view name : {"RLCA", "RRCA", "RLA", "RRA", "DAA", "CPL", "SCF", "CCF"}) {
            add(name, {}, code, 4);
            code += 8;
        }
        add("NOP", {}, 0x00, 4);
        add("HALT", {}, 0x76, 4);
        add("EXX", {}, 0xD9, 4);
        add("DI", {}, 0xF3, 4);
        add("EI", {}, 0xFB, 4);
    }

    void addBitGroup() {
        static constexpr std::array<std::string_view, 8> shifts{"RLC", "RRC", "RL",  "RR",
                                                                "SLA", "SRA", "SLL", "SRL"};
        prefix_ = Prefix::Cb;
        for (std::size_t code = 0; code < 0x40; ++code) {
            const Operand target = registers[code % 8];
            const Byte row = lowByte(code / 8);
            const bool memory = target == AtHl;
            add(shifts[row], {target}, code, memory ? 15 : 8);
            add("BIT", {Constant, target}, 0x40 + code, memory ? 12 : 8).constant = row;
            add("RES", {Constant, target}, 0x80 + code, memory ? 15 : 8).constant = row;
            add("SET", {Constant, target}, 0xC0 + code, memory ? 15 : 8).constant = row;
        }
    }

    void addExtendedGroup() {
        prefix_ = Prefix::Ed;
        for (std::size_t index = 0; index < registers.size(); ++index) {
            if (registers[index] != AtHl) {
                add("IN", {registers[index], AtC}, 0x40 + index * 8, 12);
                add("OUT", {AtC, registers[index]}, 0x41 + index * 8, 12);
            }
        }
        for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
            add("SBC", {Hl, pairs[pair]}, 0x42 + pair * 16, 15);
            add("ADC", {Hl, pairs[pair]}, 0x4A + pair * 16, 15);
            add("LD", {Indirect, pairs[pair]}, 0x43 + pair * 16, 20).redundant = pairs[pair] == Hl;
            add("LD", {pairs[pair], Indirect}, 0x4B + pair * 16, 20).redundant = pairs[pair] == Hl;
        }
        add("NEG", {}, 0x44, 8);
        add("RETN", {}, 0x45, 14, Flow::ReturnFromInterrupt);
        add("RETI", {}, 0x4D, 14, Flow::ReturnFromInterrupt);
        add("IM", {Constant}, 0x46, 8).constant = 0;
        add("IM", {Constant}, 0x56, 8).constant = 1;
        add("IM", {Constant}, 0x5E, 8).constant = 2;
        add("LD", {I, A}, 0x47, 9);
        add("LD", {R, A}, 0x4F, 9);
        add("LD", {A, I}, 0x57, 9);
        add("LD", {A, R}, 0x5F, 9);
        add("RRD", {}, 0x67, 18);
        add("RLD", {}, 0x6F, 18);
    }

    void addBlockGroup() {
        std::size_t index = 0;
        for (const std::string_view name : {"LDI", "CPI", "INI", "OUTI", "LDD", "CPD", "IND", "OUTD", "LDIR",
                                            "CPIR", "INIR", "OTIR", "LDDR", "CPDR", "INDR", "OTDR"}) {
            const bool repeats = index >= 8;
            add(name, {}, 0xA0 + index / 4 * 8 + index % 4, 16).cycles.most = repeats ? 21 : 16;
            ++index;
        }
    }

    /// A prefix puts IX or IY in the place of HL. Beside (IX+d), H and L keep their own meaning.
    void addIndexedTwin(Opcode row, const IndexRegister& index, bool inBitGroup) {
        const auto original = row.operands;
        const auto replace = [&](Operand from, Operand to) {
            std::replace(row.operands.begin(), row.operands.end(), from, to);
        };
        int extraCycles = 4;
        if (row.mnemonic == "JP") {
            replace(AtHl, index.jumpTarget);
        } else if (original[0] == AtHl || original[1] == AtHl) {
            replace(AtHl, index.indexed);
            // The address is added up while a following byte is fetched, which saves some of its time.
            extraCycles = inBitGroup ? 8 : (original[1] == Value8 ? 9 : 12);
        } else if (!inBitGroup && original != std::array{De, Hl}) {
            replace(Hl, index.whole);
            replace(H, index.high);
            replace(L, index.low);
        }
        if (row.operands != original) {
            row.prefix = inBitGroup ? index.bitPrefix : index.prefix;
            row.cycles.least = row.cycles.most = lowByte(row.cycles.least + extraCycles);
            rows_.push_back(row);
        }
    }

    std::vector<Opcode> rows_;
    Prefix prefix_ = Prefix::None;
};

} // namespace

std::vector<Opcode> listZ80Opcodes() {
    return Z80Table().build();
}

} // namespace hexbench
