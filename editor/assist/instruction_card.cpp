#include "editor/assist/instruction_card.h"

#include "core/base/text.h"
#include "core/isa/instruction_help.h"
#include "editor/margin/build_index.h"
#include "editor/text/message_text.h"

#include <QCoreApplication>

#include <algorithm>

namespace hexbench {
namespace {

class InstructionCard {
    Q_DECLARE_TR_FUNCTIONS(InstructionCard)

public:
    static QString effect(const Opcode& opcode, const InstructionHelp& help) {
        return QStringLiteral("<p><b>%1</b>&nbsp; %2</p><p>%3</p>")
            .arg(escaped(opcode.mnemonic), translated(help.effect).toHtmlEscaped(), flags(help));
    }

    static QString forms(Cpu cpu, const std::vector<const Opcode*>& shown, const Opcode* used) {
        QString html = QStringLiteral("<table cellspacing=0><tr><td></td><td></td><td>&nbsp; %1</td>"
                                      "<td>&nbsp; %2</td></tr>")
                           .arg(tr("Bytes"), tr("Cycles"));
        for (const Opcode* opcode : shown) {
            const bool marked = opcode == used && shown.size() > 1;
            html +=
                QStringLiteral("<tr style='font-weight:%1'><td>%2</td><td><tt><nobr>%3 %4</nobr></tt></td>"
                               "<td align=right>%5</td><td align=right>%6</td></tr>")
                    .arg(marked ? "bold" : "normal", marked ? "&#x25B8;&nbsp;" : "",
                         escaped(opcode->mnemonic), escaped(operandPattern(cpu, *opcode)),
                         QString::number(opcode->size),
                         CycleTotal{opcode->cycles.least, opcode->cycles.most}.text());
        }
        return html + "</table>";
    }

    static QString cycleSpan(const std::vector<const Opcode*>& all) {
        CycleTotal span{all.front()->cycles.least, 0};
        for (const Opcode* opcode : all) {
            span = {std::min<long>(span.least, opcode->cycles.least),
                    std::max<long>(span.most, opcode->cycles.most)};
        }
        return "<p>" + tr("Cycles: %1").arg(span.text()) + "</p>";
    }

private:
    static QString escaped(std::string_view text) {
        return QString::fromUtf8(text.data(), std::ssize(text)).toHtmlEscaped();
    }

    static QString flags(const InstructionHelp& help) {
        QStringList sentences;
        const auto add = [&](FlagEffect effect, const QString& form) {
            QStringList names;
            for (const FlagHelp& flag : help.flags) {
                if (flag.effect == effect) {
                    names << escaped(flag.flag);
                }
            }
            if (!names.isEmpty()) {
                sentences << form.arg("<b>" + names.join("&nbsp;") + "</b>");
            }
        };
        add(FlagEffect::Changed, tr("Changes %1."));
        add(FlagEffect::Set, tr("Sets %1."));
        add(FlagEffect::Cleared, tr("Clears %1."));
        add(FlagEffect::Undefined, tr("Leaves %1 undefined."));
        return sentences.isEmpty() ? tr("Changes no flags.") : sentences.join(' ');
    }
};

} // namespace

std::vector<const Opcode*> opcodesNamed(Cpu cpu, std::string_view mnemonic) {
    std::string name = upperCase(mnemonic);
    for (const MnemonicAlias& alias : mnemonicAliases(cpu)) {
        if (alias.alias == name) {
            name = alias.mnemonic;
        }
    }
    std::vector<const Opcode*> found;
    for (const Opcode& opcode : opcodes(cpu)) {
        if (opcode.mnemonic == name) {
            found.push_back(&opcode);
        }
    }
    return found;
}

QString instructionCard(Cpu cpu, std::string_view mnemonic, const Opcode* used) {
    constexpr std::size_t mostForms = 8;
    const auto all = opcodesNamed(cpu, mnemonic);
    const auto meant = used != nullptr ? std::vector{used} : all;
    if (meant.empty()) {
        return {};
    }
    QString html;
    std::vector<InstructionHelp> told;
    for (const Opcode* opcode : meant) {
        InstructionHelp help = instructionHelp(cpu, *opcode);
        if (std::find(told.begin(), told.end(), help) == told.end()) {
            html += InstructionCard::effect(*opcode, told.emplace_back(std::move(help)));
        }
    }
    const auto& shown = all.size() <= mostForms ? all : meant;
    return html + (shown.size() <= mostForms ? InstructionCard::forms(cpu, shown, used)
                                             : InstructionCard::cycleSpan(shown));
}

} // namespace hexbench
