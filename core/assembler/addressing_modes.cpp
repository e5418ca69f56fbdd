// The operands of the 6502 and the HD6301, which share the choice between page zero and a full address.

#include "core/assembler/instructions.h"

namespace hexbench::assembler {
namespace {

using Forms = std::span<const Opcode* const>;

const Opcode* formWith(Forms forms, Operand first, Operand second = Operand::None) {
    for (const Opcode* form : forms) {
        if (form->operands[0] == first && form->operands[1] == second) {
            return form;
        }
    }
    return nullptr;
}

/// `mode` is absolute; its page-zero counterpart is taken where that exists and will do.
Choice addressForm(const Context& context, Forms forms, Operand mode, const Value& address,
                   AddressSize size) {
    const Opcode* longForm = formWith(forms, mode);
    const bool waits = address.forward && (!context.rules.shortForward || context.longForward);
    const bool fits =
        address.byteSized || (address.known && !waits && address.number >= 0 && address.number <= 0xFF);
    if (size == AddressSize::Long || (longForm != nullptr && size == AddressSize::Any && !fits)) {
        return {longForm, {address}};
    }
    const Opcode* shortForm = formWith(forms, shortFormOf(mode));
    return {shortForm != nullptr ? shortForm : longForm, {address}};
}

/// Takes ca65's `z:` or `a:`.
AddressSize readSizePrefix(OperandReader& reader, AddressSize otherwise) {
    const std::string_view text = reader.rest();
    const char letter = upperCase(characterAt(text, 0));
    if (characterAt(text, 1) != ':' || characterAt(text, 2) == ':' || (letter != 'Z' && letter != 'A')) {
        return otherwise;
    }
    reader.skip(2);
    return letter == 'Z' ? AddressSize::Short : AddressSize::Long;
}

/// Whether the operand is this register and nothing more.
bool acceptLoneRegister(OperandReader& reader, std::string_view name) {
    const std::string_view text = reader.rest();
    if (upperCase(characterAt(text, 0)) != name.front() || continuesName(characterAt(text, 1))) {
        return false;
    }
    const std::string_view next = skipBlanks(text.substr(1));
    const bool alone = endsStatement(next) ||
                       (isBlank(text[1]) && (next.front() == '*' || reader.context().rules.bareComments));
    return alone && reader.acceptWord(name);
}

/// Whether the operand's opening parenthesis means indirection, and does not just group as in `(1+2)*3`.
bool isIndirect(const OperandReader& reader) {
    const std::string_view text = reader.rest();
    if (!text.starts_with('(')) {
        return false;
    }
    const std::string_view group = bracketed(text, reader.context().rules);
    const std::string_view next = skipBlanks(after(group, text));
    if (next.starts_with(',')) {
        return !spells(leadingWord(skipBlanks(next.substr(1))), "X");
    }
    const bool starComment =
        next.starts_with('*') && !continuesExpression(next.substr(1), reader.context().rules);
    return starComment || scanOperator(next, reader.context().rules).size == 0;
}

Choice indirectForm(OperandReader& reader, Forms forms) {
    reader.expect('(');
    readSizePrefix(reader, AddressSize::Any);
    const Value pointer = reader.expression();
    if (reader.accept(',')) {
        const bool byX = spells(reader.name(), "X");
        reader.expect(')');
        return {byX ? formWith(forms, Operand::IndirectX) : nullptr, {pointer}};
    }
    reader.expect(')');
    if (reader.accept(',')) {
        return {spells(reader.name(), "Y") ? formWith(forms, Operand::IndirectY) : nullptr, {pointer}};
    }
    const Opcode* form = formWith(forms, Operand::Indirect);
    return {form != nullptr ? form : formWith(forms, Operand::Relative), {pointer}};
}

/// The memory operand of an HD6301 instruction.
struct MemoryOperand {
    Operand mode = Operand::Absolute;
    Value value;
    AddressSize size = AddressSize::Any;
};

MemoryOperand readHd6301Memory(OperandReader& reader, AddressSize size) {
    const DialectRules& rules = reader.context().rules;
    MemoryOperand operand{.size = size};
    if (rules.accumulatorWord && acceptLoneRegister(reader, "X")) {
        return {Operand::Indexed};
    }
    if (rules.anglesSetSize && reader.accept('>')) {
        operand.size = AddressSize::Long;
    } else if (rules.anglesSetSize && reader.accept('<')) {
        operand.size = AddressSize::Short;
    }
    if (!reader.rest().starts_with(',')) {
        operand.value = reader.expression();
    }
    if (operand.size == AddressSize::Short && rules.truncates) {
        operand.value.number = lowByte(operand.value.number);
    }
    if (reader.accept(',')) {
        operand.mode = spells(reader.name(), "X") ? Operand::Indexed : Operand::None;
    }
    return operand;
}

/// AIM, OIM, EIM and TIM, which take a mask and then a place in memory.
Choice maskForm(OperandReader& reader, const Statement& statement, Forms forms) {
    reader.accept('#');
    Value mask = reader.expression();
    if (statement.mnemonic->bitMask != BitMask::None && reader.isInRange(mask, 0, 7)) {
        mask.number = (1 << mask.number) ^ (statement.mnemonic->bitMask == BitMask::OtherBits ? 0xFF : 0);
    }
    if (!reader.accept(',')) {
        return {};
    }
    const MemoryOperand memory = readHd6301Memory(reader, statement.size);
    const Operand mode = memory.mode == Operand::Absolute ? Operand::Direct : memory.mode;
    return {formWith(forms, Operand::Immediate8, mode), {mask, memory.value}};
}

} // namespace

Choice chooseMos6502Form(OperandReader& reader, const Statement& statement) {
    const Forms forms = statement.mnemonic->forms(Cpu::Mos6502);
    const Opcode* first = forms.front();
    if (first->operands[0] == Operand::A && (reader.atEndOrStar() || acceptLoneRegister(reader, "A"))) {
        return {first};
    }
    if (reader.atEnd()) {
        return {};
    }
    if (reader.accept('#')) {
        return {formWith(forms, Operand::Immediate8), {reader.expression()}};
    }
    if (isIndirect(reader)) {
        return indirectForm(reader, forms);
    }
    const AddressSize size = readSizePrefix(reader, statement.size);
    const Value address = reader.expression();
    const bool indexFollows = reader.accept(',');
    if (!indexFollows && statement.index == 0) {
        return first->operands[0] == Operand::Relative
                   ? Choice{first, {address}}
                   : addressForm(reader.context(), forms, Operand::Absolute, address, size);
    }
    const std::string_view index = indexFollows ? reader.name() : std::string_view(&statement.index, 1);
    if (!spells(index, "X") && !spells(index, "Y")) {
        return {};
    }
    return addressForm(reader.context(), forms, spells(index, "X") ? Operand::AbsoluteX : Operand::AbsoluteY,
                       address, size);
}

Choice chooseHd6301Form(OperandReader& reader, const Statement& statement) {
    const Forms forms = statement.mnemonic->forms(Cpu::Hd6301);
    if (forms.empty() || reader.atEnd()) {
        return {};
    }
    const Opcode* first = forms.front();
    if (first->operands[1] != Operand::None) {
        return maskForm(reader, statement, forms);
    }
    if (reader.accept('#')) {
        const bool immediate =
            first->operands[0] == Operand::Immediate8 || first->operands[0] == Operand::Immediate16;
        return {immediate ? first : nullptr, {reader.expression()}};
    }
    if (first->operands[0] == Operand::Relative) {
        const Value target = reader.expression();
        return {reader.accept(',') ? nullptr : first, {target}};
    }
    const MemoryOperand memory = readHd6301Memory(reader, statement.size);
    if (memory.mode == Operand::Absolute) {
        return addressForm(reader.context(), forms, memory.mode, memory.value, memory.size);
    }
    return {formWith(forms, memory.mode), {memory.value}};
}

} // namespace hexbench::assembler
