#include "core/isa/instruction.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/isa/opcode.h"

#include <algorithm>
#include <cstdlib>

namespace hexbench {
namespace {

constexpr std::array<std::string_view, 3> cpuNames{"6502", "6301", "z80"};

Address relativeTarget(Address address, const Opcode& opcode, Word offset) {
    return lowWord(address + opcode.size + static_cast<std::int8_t>(offset));
}

bool hasShortForm(Cpu cpu, const Opcode& opcode) {
    const Operand shortForm = shortFormOf(opcode.operands[0]);
    const auto rows = opcodes(cpu);
    return shortForm != Operand::None && std::any_of(rows.begin(), rows.end(), [&](const Opcode& row) {
               return row.operands[0] == shortForm && row.mnemonic == opcode.mnemonic;
           });
}

std::string constantText(const Opcode& opcode) {
    return opcode.flow == Flow::Call ? formatNumber(Cpu::Z80, opcode.constant, 2)
                                     : std::to_string(opcode.constant);
}

/// Joins the operands, asking `fieldText` for the field of each.
std::string operandsText(const Opcode& opcode, const auto& fieldText) {
    std::string text;
    for (std::size_t index = 0; index < opcode.operands.size(); ++index) {
        const Operand operand = opcode.operands[index];
        if (operand == Operand::None) {
            break;
        }
        const OperandSyntax& syntax = operandSyntax(operand);
        text += index > 0 ? "," : "";
        text += syntax.before;
        text += operand == Operand::Constant ? constantText(opcode) : fieldText(syntax.field, index);
        text += syntax.after;
    }
    return text;
}

} // namespace

std::string_view cpuName(Cpu cpu) {
    return cpuNames[static_cast<std::size_t>(cpu)];
}

std::optional<Cpu> cpuNamed(std::string_view name) {
    for (const Cpu cpu : {Cpu::Mos6502, Cpu::Hd6301, Cpu::Z80}) {
        if (equalIgnoringCase(name, cpuName(cpu))) {
            return cpu;
        }
    }
    return std::nullopt;
}

std::string formatNumber(Cpu cpu, unsigned value, int digits) {
    const std::string hex = toHex(value, digits);
    if (cpu != Cpu::Z80) {
        return "$" + hex;
    }
    return (hex.front() > '9' ? "0" : "") + hex + "h";
}

std::string_view byteDirective(Cpu cpu) {
    constexpr std::array<std::string_view, 3> directives{".BYTE", "FCB", "DEFB"};
    return directives[static_cast<std::size_t>(cpu)];
}

std::optional<Address> operandAddress(Cpu cpu, Address address, std::span<const Byte> bytes) {
    const Opcode* opcode = findOpcode(cpu, bytes);
    if (opcode == nullptr) {
        return std::nullopt;
    }
    const FieldValues values = readFields(cpu, *opcode, bytes);
    for (std::size_t index = 0; index < values.size(); ++index) {
        const Field field = operandSyntax(opcode->operands[index]).field;
        if (field == Field::Relative) {
            return relativeTarget(address, *opcode, values[index]);
        }
        if (field == Field::Address8 || field == Field::Address16) {
            return values[index];
        }
    }
    return std::nullopt;
}

Instruction decodeInstruction(Cpu cpu, Address address, std::span<const Byte> bytes) {
    const Opcode* opcode = findOpcode(cpu, bytes);
    if (opcode == nullptr) {
        return {};
    }
    Instruction instruction{opcode->size, opcode->flow, opcode->cycles};
    if (opcode->flow != Flow::Next && opcode->operands[0] != Operand::Indirect) {
        instruction.target = opcode->operands[0] == Operand::Constant ? Address{opcode->constant}
                                                                      : operandAddress(cpu, address, bytes);
    }
    if (cpu == Cpu::Mos6502 && opcode->flow == Flow::Branch) {
        const bool samePage = highByte(*instruction.target) == highByte(address + opcode->size);
        instruction.cycles.most = lowByte(opcode->cycles.most - (samePage ? 1 : 0));
    }
    return instruction;
}

std::string formatInstruction(Cpu cpu, Address address, std::span<const Byte> bytes,
                              const AddressNamer& namer) {
    const Opcode* opcode = findOpcode(cpu, bytes);
    if (opcode == nullptr) {
        return bytes.empty() ? "" : std::string(byteDirective(cpu)) + " " + formatNumber(cpu, bytes[0], 2);
    }
    const auto addressText = [&](Address value, int digits) {
        const std::string name = namer ? namer(value) : std::string();
        return name.empty() ? formatNumber(cpu, value, digits) : name;
    };
    const FieldValues values = readFields(cpu, *opcode, bytes);
    const std::string operands = operandsText(*opcode, [&](Field field, std::size_t index) -> std::string {
        const Word value = values[index];
        switch (field) {
        case Field::None: break;
        case Field::Value8:
        case Field::Offset: return formatNumber(cpu, value, 2);
        case Field::Value16: return formatNumber(cpu, value, 4);
        case Field::Address8: return addressText(value, 2);
        case Field::Address16:
            if (value <= 0xFF && hasShortForm(cpu, *opcode)) {
                return (cpu == Cpu::Mos6502 ? "a:" : ">") + addressText(value, 4);
            }
            return addressText(value, 4);
        case Field::Displacement:
            return (value < 0x80 ? "+" : "-") + std::to_string(std::abs(static_cast<std::int8_t>(value)));
        case Field::Relative: return addressText(relativeTarget(address, *opcode, value), 4);
        }
        return {};
    });
    return std::string(opcode->mnemonic) + (operands.empty() ? "" : " ") + operands;
}

std::string operandPattern(Cpu cpu, const Opcode& opcode) {
    return operandsText(opcode, [&](Field field, std::size_t) -> std::string {
        switch (field) {
        case Field::None: break;
        case Field::Value8: return "n";
        case Field::Value16: return "nn";
        case Field::Address8: return cpu == Cpu::Mos6502 ? "zp" : "dir";
        case Field::Address16: return "addr";
        case Field::Offset: return "n";
        case Field::Displacement: return "+d";
        case Field::Relative: return "label";
        }
        return {};
    });
}

} // namespace hexbench
