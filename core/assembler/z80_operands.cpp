#include "core/assembler/instructions.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

/// An operand as written. Any plain value is Value16, and any value in parentheses is Indirect.
struct Z80Operand {
    Operand kind = Operand::None;
    Value value;
};

bool isCondition(Operand operand) {
    return operand >= Operand::NotZero;
}

Operand pointerThrough(Operand pair) {
    switch (pair) {
    case Operand::Bc: return Operand::AtBc;
    case Operand::De: return Operand::AtDe;
    case Operand::Hl: return Operand::AtHl;
    case Operand::Sp: return Operand::AtSp;
    case Operand::Ix: return Operand::AtIx;
    case Operand::Iy: return Operand::AtIy;
    case Operand::C: return Operand::AtC;
    default: return Operand::None;
    }
}

Z80Operand readZ80Memory(OperandReader& reader) {
    const char close = reader.rest().front() == '(' ? ')' : ']';
    reader.skip(1);
    const std::string_view word = leadingWord(reader.rest());
    Z80Operand operand{pointerThrough(z80OperandNamed(word))};
    if (operand.kind == Operand::None) {
        operand = {Operand::Indirect, reader.expression()};
    } else {
        reader.skip(word.size());
        const bool hasOffset = reader.rest().starts_with('+') || reader.rest().starts_with('-');
        if (hasOffset && (operand.kind == Operand::AtIx || operand.kind == Operand::AtIy)) {
            operand = {operand.kind == Operand::AtIx ? Operand::IndexedIx : Operand::IndexedIy,
                       reader.expression()};
        }
    }
    reader.expect(close);
    return operand;
}

/// Away from the place of a condition, names such as P and M are free for labels.
Z80Operand readZ80Operand(OperandReader& reader, bool takesCondition, bool conditionStandsAlone) {
    const std::string_view text = reader.rest();
    const DialectRules& rules = reader.context().rules;
    if (text.starts_with('(') || text.starts_with('[')) {
        const std::string_view next = skipBlanks(after(bracketed(text, rules), text));
        const bool starComment = next.starts_with('*') && !continuesExpression(next.substr(1), rules);
        if (starComment || scanOperator(next, rules).size == 0) {
            return readZ80Memory(reader);
        }
    }
    const std::string_view word = leadingWord(text);
    const std::string_view next = skipBlanks(after(word, text));
    const Operand named = z80OperandNamed(word);
    const bool conditionFits = takesCondition && (conditionStandsAlone || next.starts_with(','));
    if (named == Operand::None || (isCondition(named) && !conditionFits)) {
        return {Operand::Value16, reader.expression()};
    }
    reader.skip(word.size());
    return {named == Operand::Af && reader.accept('\'') ? Operand::AfAlternate : named};
}

bool suits(const Z80Operand& written, Operand wanted, const Opcode& form) {
    switch (wanted) {
    case Operand::Value8:
    case Operand::Absolute:
    case Operand::Relative: return written.kind == Operand::Value16;
    case Operand::Constant:
        return written.kind == Operand::Value16 &&
               (!written.value.known || written.value.number == form.constant);
    case Operand::Port: return written.kind == Operand::Indirect;
    case Operand::IndexedIx: return written.kind == wanted || written.kind == Operand::AtIx;
    case Operand::IndexedIy: return written.kind == wanted || written.kind == Operand::AtIy;
    default: return written.kind == wanted;
    }
}

Choice matchZ80Form(std::span<const Opcode* const> forms, const Z80Operand& first, const Z80Operand& second) {
    for (const Opcode* form : forms) {
        if (suits(first, form->operands[0], *form) && suits(second, form->operands[1], *form)) {
            return {form, {first.value, second.value}};
        }
    }
    return {};
}

} // namespace

Operand z80OperandNamed(std::string_view word) {
    if (word.empty() || word.size() > 3 || !isLetter(word.front())) {
        return Operand::None;
    }
    static const auto byName = [] {
        std::array<std::vector<Operand>, 'Z' - 'A' + 1> lists;
        for (auto index = static_cast<std::size_t>(Operand::A); index < operandKindCount; ++index) {
            const char initial = operandSyntax(static_cast<Operand>(index)).before.front();
            if (isLetter(initial)) {
                lists[static_cast<std::size_t>(initial - 'A')].push_back(static_cast<Operand>(index));
            }
        }
        return lists;
    }();
    for (const Operand operand : byName[static_cast<std::size_t>(upperCase(word.front()) - 'A')]) {
        if (spells(word, operandSyntax(operand).before)) {
            return operand;
        }
    }
    return Operand::None;
}

Choice chooseZ80Form(OperandReader& reader, const Statement& statement) {
    const auto forms = statement.mnemonic->forms(Cpu::Z80);
    const Flow flow = forms.front()->flow;
    Z80Operand first;
    Z80Operand second;
    if (!reader.atEndOrStar()) {
        first = readZ80Operand(reader, flow != Flow::Next, flow == Flow::Return);
    }
    if (reader.accept(',')) {
        second = readZ80Operand(reader, false, false);
    }
    const std::string_view name = statement.mnemonic->name;
    if (name == "BIT" || name == "RES" || name == "SET") {
        first.value.known = first.kind == Operand::Value16 && reader.isInRange(first.value, 0, 7);
    }
    Choice choice = matchZ80Form(forms, first, second);
    // Where no form reads memory, parentheses around a calculation only group it: `AND (BIT0|BIT1)`.
    Z80Operand& last = second.kind == Operand::None ? first : second;
    if (choice.opcode == nullptr && last.kind == Operand::Indirect &&
        leadingWord(last.value.text) != last.value.text && flow == Flow::Next) {
        last.kind = Operand::Value16;
        choice = matchZ80Form(forms, first, second);
    }
    if (choice.opcode != nullptr) {
        return choice;
    }
    // Zilog names the accumulator in ADD, ADC and SBC only. People write it, or leave it out, in all eight.
    constexpr std::array<std::string_view, 8> arithmetic{"ADD", "ADC", "SBC", "SUB",
                                                         "AND", "XOR", "OR",  "CP"};
    if (std::find(arithmetic.begin(), arithmetic.end(), name) == arithmetic.end()) {
        return {};
    }
    if (second.kind == Operand::None) {
        return matchZ80Form(forms, {Operand::A}, first);
    }
    return first.kind == Operand::A ? matchZ80Form(forms, second, {}) : Choice{};
}

} // namespace hexbench::assembler
