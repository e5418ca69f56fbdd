#include "core/assembler/instructions.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

Byte branchOffset(OperandReader& reader, const Value& target, const Opcode& opcode) {
    const Address next = lowWord(reader.context().output.location() + opcode.size);
    // The program counter wraps, so a branch can cross from $FFFF to $0000.
    const int offset = static_cast<std::int16_t>(reader.toWord(target) - next);
    const int excess = offset < 0 ? -128 - offset : offset - 127;
    if (target.known && excess > 0) {
        reader.context().reporter.error(
            target.text,
            excess == 1 ? TRANSLATABLE("Assembler", "the branch is 1 byte too far: it reaches 128 bytes back "
                                                    "and 127 forward; use %2 for a longer way")
                        : TRANSLATABLE("Assembler", "the branch is %1 bytes too far: it reaches 128 bytes "
                                                    "back and 127 forward; use %2 for a longer way"),
            {std::to_string(excess),
             reader.context().cpu == Cpu::Z80 ? "JP" : (opcode.flow == Flow::Call ? "JSR" : "JMP")});
    }
    return lowByte(offset);
}

Word fieldValue(OperandReader& reader, const Opcode& opcode, Operand operand, const Value& value) {
    switch (operandSyntax(operand).field) {
    case Field::None: return 0;
    case Field::Value8: return reader.toByte(value);
    case Field::Value16:
    case Field::Address16: return reader.toWord(value);
    case Field::Relative: return branchOffset(reader, value, opcode);
    case Field::Offset: reader.isInRange(value, 0, 0xFF); break;
    case Field::Displacement: reader.isInRange(value, -128, 127); break;
    case Field::Address8:
        if (value.known && (value.number < 0 || value.number > 0xFF)) {
            reader.context().reporter.error(
                value.text,
                TRANSLATABLE("Assembler",
                             "this form of %1 needs an address in page zero ($00 to $FF), not %2"),
                {std::string(opcode.mnemonic), hexText(value.number)});
        }
        break;
    }
    return lowByte(value.number);
}

/// The patterns of the forms. The Z80 has too many to list singly, so its like registers share one.
std::string formsText(Cpu cpu, std::span<const Opcode* const> forms) {
    constexpr std::size_t tooMany = 12;
    std::vector<std::string> patterns;
    for (const Opcode* form : forms) {
        Opcode general = *form;
        std::string pattern;
        for (const Operand operand : form->operands) {
            general.operands = {operand};
            std::string text = operandPattern(cpu, general);
            if (forms.size() > tooMany) {
                const auto sameWithB = [&](const Opcode* other) {
                    auto operands = form->operands;
                    operands[pattern.empty() ? 0 : 1] = Operand::B;
                    return other->operands == operands;
                };
                const bool isByteRegister = (operand >= Operand::A && operand <= Operand::L);
                if (operand >= Operand::Ixh && operand <= Operand::Iyl) {
                    pattern.clear();
                    break;
                }
                text = isByteRegister && std::any_of(forms.begin(), forms.end(), sameWithB) ? "r" : text;
                text = operand == Operand::Constant ? "bit" : text;
            }
            pattern += (pattern.empty() || text.empty() ? "" : ",") + text;
        }
        if (!pattern.empty() && std::find(patterns.begin(), patterns.end(), pattern) == patterns.end()) {
            patterns.push_back(pattern);
        }
    }
    std::string text;
    for (const std::string& pattern : patterns) {
        text += (text.empty() ? "" : " | ") + pattern;
    }
    return text;
}

void reportNoSuchForm(OperandReader& reader, const Statement& statement) {
    const Cpu cpu = reader.context().cpu;
    const auto forms = statement.mnemonic->forms(cpu);
    const std::string name(statement.mnemonic->name);
    const std::string_view operands = between(statement.operands, reader.rest());
    if (reader.context().reporter.isFull(Severity::Error)) {
        return;
    }
    if (forms.empty()) {
        reader.fail(statement.operation,
                    TRANSLATABLE("Assembler", "%1 needs an accumulator: write %1A or %1B"), {name});
    } else if (operands.empty()) {
        reader.fail(statement.operation, TRANSLATABLE("Assembler", "%1 needs an operand; it takes: %2"),
                    {name, formsText(cpu, forms)});
    } else {
        reader.fail(operands, TRANSLATABLE("Assembler", "%1 has no such addressing mode; it takes: %2"),
                    {name, formsText(cpu, forms)});
    }
}

Choice chooseForm(OperandReader& reader, const Statement& statement) {
    const Cpu cpu = reader.context().cpu;
    const auto forms = statement.mnemonic->forms(cpu);
    if (forms.size() == 1 && forms.front()->operands[0] == Operand::None) {
        if (!reader.atEndOrStar() && !reader.context().rules.bareComments) {
            reader.fail(
                leadingWord(reader.rest()),
                TRANSLATABLE("Assembler", "%1 takes no operand; if this is a comment, put \";\" before it"),
                {std::string(statement.mnemonic->name)});
        }
        return {forms.front()};
    }
    switch (cpu) {
    case Cpu::Mos6502: return chooseMos6502Form(reader, statement);
    case Cpu::Hd6301: return chooseHd6301Form(reader, statement);
    case Cpu::Z80: break;
    }
    return chooseZ80Form(reader, statement);
}

} // namespace

void assembleInstruction(Context& context, const Statement& statement) {
    OperandReader reader(context, statement.operands);
    const Choice choice = chooseForm(reader, statement);
    if (choice.opcode == nullptr) {
        reportNoSuchForm(reader, statement);
        return;
    }
    reader.finish();
    const Opcode& opcode = *choice.opcode;
    const auto bytes = encodeInstruction(context.cpu, opcode,
                                         {fieldValue(reader, opcode, opcode.operands[0], choice.values[0]),
                                          fieldValue(reader, opcode, opcode.operands[1], choice.values[1])});
    // Only a branch's cycles depend on where it lies.
    const CycleRange cycles =
        opcode.flow == Flow::Branch
            ? decodeInstruction(context.cpu, lowWord(context.output.location()), bytes).cycles
            : opcode.cycles;
    context.output.place(std::span(bytes).first(opcode.size), PlacementKind::Instruction, statement.operation,
                         cycles);
}

} // namespace hexbench::assembler
