#include "core/isa/opcode.h"

#include "core/isa/tables.h"

namespace hexbench {
namespace {

// In the order of Operand.
// clang-format off
constexpr std::array<OperandSyntax, operandKindCount> operandSyntaxes{{
    {},
    {"#", Field::Value8}, {"#", Field::Value16},
    {"", Field::Address8}, {"", Field::Address8, ",X"}, {"", Field::Address8, ",Y"},
    {"", Field::Address16}, {"", Field::Address16, ",X"}, {"", Field::Address16, ",Y"},
    {"(", Field::Address16, ")"}, {"(", Field::Address8, ",X)"}, {"(", Field::Address8, "),Y"},
    {"", Field::Offset, ",X"}, {"", Field::Relative},
    {"", Field::Value8}, {"", Field::Value16}, {"(", Field::Value8, ")"},
    {"(IX", Field::Displacement, ")"}, {"(IY", Field::Displacement, ")"}, {},
    {"A"}, {"B"}, {"C"}, {"D"}, {"E"}, {"H"}, {"L"}, {"I"}, {"R"}, {"IXH"}, {"IXL"}, {"IYH"}, {"IYL"},
    {"AF"}, {"AF'"}, {"BC"}, {"DE"}, {"HL"}, {"SP"}, {"IX"}, {"IY"},
    {"(BC)"}, {"(DE)"}, {"(HL)"}, {"(SP)"}, {"(IX)"}, {"(IY)"}, {"(C)"},
    {"NZ"}, {"Z"}, {"NC"}, {"PO"}, {"PE"}, {"P"}, {"M"},
}};
// clang-format on
static_assert(operandSyntaxes.back().before == "M");

constexpr std::size_t prefixCount = static_cast<std::size_t>(Prefix::FdCb) + 1;
constexpr Byte bitGroupPrefix = 0xCB;
/// The first byte of each Prefix.
constexpr std::array<Byte, prefixCount> prefixBytes{0x00, bitGroupPrefix, 0xED, 0xDD, 0xFD, 0xDD, 0xFD};

constexpr bool opcodeComesLast(Prefix prefix) {
    return prefix == Prefix::DdCb || prefix == Prefix::FdCb;
}

constexpr std::size_t opcodeOffset(Prefix prefix) {
    if (opcodeComesLast(prefix)) {
        return 3;
    }
    return prefix == Prefix::None ? 0 : 1;
}

constexpr std::size_t firstFieldOffset(Prefix prefix) {
    return prefix == Prefix::None ? 1 : 2;
}

class OpcodeTable {
public:
    explicit OpcodeTable(std::vector<Opcode> rows) : rows_(std::move(rows)) {
        for (Opcode& row : rows_) {
            std::size_t size = firstFieldOffset(row.prefix) + (opcodeComesLast(row.prefix) ? 1 : 0);
            for (const Operand operand : row.operands) {
                size += fieldSize(operandSyntax(operand).field);
            }
            row.size = lowByte(size);
            byCode_[static_cast<std::size_t>(row.prefix)][row.code] = &row;
        }
    }

    std::span<const Opcode> rows() const { return rows_; }
    const Opcode* find(Prefix prefix, Byte code) const {
        return byCode_[static_cast<std::size_t>(prefix)][code];
    }

private:
    std::vector<Opcode> rows_;
    std::array<std::array<const Opcode*, 256>, prefixCount> byCode_{};
};

template <auto listOpcodes>
const OpcodeTable& builtOnce() {
    static const OpcodeTable table(listOpcodes());
    return table;
}

const OpcodeTable& tableOf(Cpu cpu) {
    switch (cpu) {
    case Cpu::Mos6502: return builtOnce<listMos6502Opcodes>();
    case Cpu::Hd6301: return builtOnce<listHd6301Opcodes>();
    case Cpu::Z80: break;
    }
    return builtOnce<listZ80Opcodes>();
}

Prefix z80PrefixOf(std::span<const Byte> bytes) {
    const bool bitGroup = bytes.size() > 1 && bytes[1] == bitGroupPrefix;
    switch (bytes[0]) {
    case bitGroupPrefix: return Prefix::Cb;
    case 0xED: return Prefix::Ed;
    case 0xDD: return bitGroup ? Prefix::DdCb : Prefix::Dd;
    case 0xFD: return bitGroup ? Prefix::FdCb : Prefix::Fd;
    default: return Prefix::None;
    }
}

} // namespace

const OperandSyntax& operandSyntax(Operand operand) {
    return operandSyntaxes[static_cast<std::size_t>(operand)];
}

std::span<const Opcode> opcodes(Cpu cpu) {
    return tableOf(cpu).rows();
}

std::span<const MnemonicAlias> mnemonicAliases(Cpu cpu) {
    // From LDA on, these are the spellings of assemblers that also serve the 6809.
    static constexpr auto hd6301 = std::to_array<MnemonicAlias>({
        {"BHS", "BCC"},
        {"BLO", "BCS"},
        {"LSL", "ASL"},
        {"LSLA", "ASLA"},
        {"LSLB", "ASLB"},
        {"LSLD", "ASLD"},
        {"LDA", "LDAA"},
        {"LDB", "LDAB"},
        {"STA", "STAA"},
        {"STB", "STAB"},
        {"ORA", "ORAA"},
        {"ORB", "ORAB"},
        {"CMPX", "CPX"},
        {"LDAD", "LDD"},
        {"STAD", "STD"},
    });
    static constexpr auto z80 = std::to_array<MnemonicAlias>({{"SL1", "SLL"}, {"SLI", "SLL"}});
    switch (cpu) {
    case Cpu::Hd6301: return hd6301;
    case Cpu::Z80: return z80;
    case Cpu::Mos6502: break;
    }
    return {};
}

const Opcode* findOpcode(Cpu cpu, std::span<const Byte> bytes) {
    if (bytes.empty()) {
        return nullptr;
    }
    const Prefix prefix = cpu == Cpu::Z80 ? z80PrefixOf(bytes) : Prefix::None;
    if (opcodeOffset(prefix) >= bytes.size()) {
        return nullptr;
    }
    const Opcode* opcode = tableOf(cpu).find(prefix, bytes[opcodeOffset(prefix)]);
    return opcode != nullptr && opcode->size <= bytes.size() ? opcode : nullptr;
}

FieldValues readFields(Cpu cpu, const Opcode& opcode, std::span<const Byte> bytes) {
    FieldValues values{};
    std::size_t at = firstFieldOffset(opcode.prefix);
    for (std::size_t index = 0; index < values.size(); ++index) {
        const std::size_t size = fieldSize(operandSyntax(opcode.operands[index]).field);
        if (size == 1) {
            values[index] = bytes[at];
        } else if (size == 2) {
            values[index] =
                cpu == Cpu::Hd6301 ? makeWord(bytes[at], bytes[at + 1]) : makeWord(bytes[at + 1], bytes[at]);
        }
        at += size;
    }
    return values;
}

std::array<Byte, longestInstruction> encodeInstruction(Cpu cpu, const Opcode& opcode, FieldValues values) {
    std::array<Byte, longestInstruction> bytes{prefixBytes[static_cast<std::size_t>(opcode.prefix)],
                                               bitGroupPrefix};
    bytes[opcodeOffset(opcode.prefix)] = opcode.code;
    std::size_t at = firstFieldOffset(opcode.prefix);
    for (std::size_t index = 0; index < values.size(); ++index) {
        const std::size_t size = fieldSize(operandSyntax(opcode.operands[index]).field);
        if (size == 2 && cpu == Cpu::Hd6301) {
            bytes[at++] = highByte(values[index]);
        }
        if (size > 0) {
            bytes[at++] = lowByte(values[index]);
        }
        if (size == 2 && cpu != Cpu::Hd6301) {
            bytes[at++] = highByte(values[index]);
        }
    }
    return bytes;
}

} // namespace hexbench
