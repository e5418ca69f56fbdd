#include "core/isa/instruction_help.h"

#include "core/isa/help_tables.h"

namespace hexbench {
namespace {

HelpTable helpTable(Cpu cpu) {
    switch (cpu) {
    case Cpu::Mos6502: return mos6502Help();
    case Cpu::Hd6301: return hd6301Help();
    case Cpu::Z80: break;
    }
    return z80Help();
}

FlagEffect effectOfSign(char sign) {
    switch (sign) {
    case '*': return FlagEffect::Changed;
    case '0': return FlagEffect::Cleared;
    case '1': return FlagEffect::Set;
    case '?': return FlagEffect::Undefined;
    default: return FlagEffect::Kept;
    }
}

std::optional<Message> effectFor(const HelpRow& row, std::string_view mnemonic) {
    const std::size_t bracket = row.mnemonic.find('[');
    if (bracket == std::string_view::npos) {
        return row.mnemonic == mnemonic ? std::optional(Message{row.effect, {}}) : std::nullopt;
    }
    const bool inFamily = mnemonic.size() == bracket + 1 &&
                          row.mnemonic.starts_with(mnemonic.substr(0, bracket)) &&
                          row.mnemonic.find(mnemonic.back(), bracket) != std::string_view::npos;
    return inFamily ? std::optional(Message{row.effect, {std::string(1, mnemonic.back())}}) : std::nullopt;
}

} // namespace

InstructionHelp instructionHelp(Cpu cpu, const Opcode& opcode) {
    const HelpTable table = helpTable(cpu);
    for (const HelpRow& row : table.rows) {
        auto effect = effectFor(row, opcode.mnemonic);
        if (effect && (row.fits == nullptr || row.fits(opcode))) {
            InstructionHelp help{.effect = std::move(*effect)};
            for (std::size_t index = 0; index < table.flagNames.size(); ++index) {
                help.flags.push_back({table.flagNames[index], effectOfSign(row.flags[index])});
            }
            return help;
        }
    }
    return {};
}

} // namespace hexbench
