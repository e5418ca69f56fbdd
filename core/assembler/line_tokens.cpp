#include "core/assembler/line_tokens.h"

#include "core/assembler/instructions.h"
#include "core/assembler/quoted_text.h"

#include <algorithm>

namespace hexbench {
namespace assembler {
namespace {

class LineTokenizer {
public:
    LineTokenizer(std::string_view line, const Syntax& syntax)
        : line_(line), syntax_(syntax), statement_(splitStatement(line, syntax)), rest_(statement_.operands) {
    }

    std::vector<LineToken> run() && {
        add(TokenKind::Label, statement_.label);
        addOperation();
        if (!statement_.operation.empty() && takesOperands()) {
            addOperands();
        }
        add(TokenKind::Comment, skipBlanks(rest_));
        return std::move(tokens_);
    }

private:
    void add(TokenKind kind, std::string_view text) {
        if (!text.empty()) {
            tokens_.push_back({kind, static_cast<std::size_t>(text.data() - line_.data()), text.size()});
        }
    }

    void take(TokenKind kind, std::size_t size) {
        const std::string_view text = skipBlanks(rest_);
        add(kind, text.substr(0, size));
        rest_ = text.substr(size);
    }

    void addOperation() {
        if (statement_.directive != Directive::None) {
            add(TokenKind::Directive, statement_.operation);
        } else {
            add(statement_.mnemonic != nullptr ? TokenKind::Mnemonic : TokenKind::Name, statement_.operation);
        }
    }

    bool takesOperands() const {
        if (statement_.mnemonic == nullptr) {
            return !rest_.starts_with('*') ||
                   !(canStandAlone(statement_.directive) || statement_.directive == Directive::None);
        }
        const auto forms = statement_.mnemonic->forms(syntax_.cpu);
        if (forms.empty()) {
            return true;
        }
        const Operand first = forms.front()->operands[0];
        const bool optional = first == Operand::None || (first == Operand::A && syntax_.cpu == Cpu::Mos6502);
        return !optional || !(rest_.starts_with('*') || (syntax_.rules.bareComments && forms.size() == 1));
    }

    bool isRegister(std::string_view word) const {
        if (statement_.mnemonic == nullptr) {
            return false;
        }
        if (syntax_.cpu == Cpu::Z80) {
            const Operand operand = z80OperandNamed(word);
            const bool branches = statement_.mnemonic->forms(Cpu::Z80).front()->flow != Flow::Next;
            return operand != Operand::None && (operand < Operand::NotZero || branches);
        }
        return spells(word, "X") || (syntax_.cpu == Cpu::Mos6502 && (spells(word, "Y") || spells(word, "A")));
    }

    /// Takes what stands where a value is expected. True if that completes one.
    bool takeTerm(std::string_view text) {
        const bool delimits = statement_.directive == Directive::Characters;
        if (const std::size_t size = delimits ? delimitedString(text, syntax_.rules).size() : 0) {
            take(TokenKind::String, size);
            return true;
        }
        const Term term = scanTerm(text, syntax_.rules);
        std::size_t size = std::max<std::size_t>(term.text.size(), 1);
        TokenKind kind = TokenKind::Operator;
        const bool isName = term.kind == TermKind::Name && characterAt(text, size) != ':'; // Not `a:` or `z:`
        if (isName && isRegister(term.text)) {
            kind = TokenKind::Register;
            size += spells(term.text, "AF") && characterAt(text, size) == '\'' ? 1 : 0;
        } else if (isName) {
            kind = TokenKind::Name;
        } else if (term.kind == TermKind::Number || term.kind == TermKind::BadNumber) {
            kind = TokenKind::Number;
        } else if (term.kind == TermKind::String || term.kind == TermKind::UnclosedString) {
            kind = TokenKind::String;
        }
        take(kind, size);
        return kind != TokenKind::Operator || term.kind == TermKind::Location ||
               term.kind == TermKind::Nameless;
    }

    void addOperands() {
        bool afterValue = false;
        for (std::string_view text = rest_; !endsStatement(text); text = skipBlanks(rest_)) {
            const char sign = text.front();
            const bool spaced = text.size() < rest_.size();
            const std::size_t operatorSize = scanOperator(text, syntax_.rules).size;
            if (sign == ',' || sign == ')' || sign == ']') {
                take(TokenKind::Operator, 1);
                afterValue = sign != ',';
            } else if (afterValue && spaced &&
                       (sign == '*' ? starBeginsComment(text)
                                    : operatorSize == 0 && syntax_.rules.bareComments)) {
                return;
            } else if (afterValue && operatorSize > 0) {
                take(TokenKind::Operator, operatorSize);
                afterValue = false;
            } else {
                afterValue = takeTerm(text);
            }
        }
    }

    /// With no symbols to go by, a word after a star that is set off is taken for a comment.
    bool starBeginsComment(std::string_view star) const {
        const std::string_view text = skipBlanks(star.substr(1));
        const bool setOff = rest_.size() - star.size() > 1 || rest_.front() == '\t';
        return tokens_.back().kind == TokenKind::Register || !continuesExpression(text, syntax_.rules) ||
               (setOff && startsName(text.front()));
    }

    std::string_view line_;
    Syntax syntax_;
    Statement statement_;
    std::string_view rest_;
    std::vector<LineToken> tokens_;
};

/// Moves tokens from the line with plain punctuation to `original`, which has as many characters.
void restoreOffsets(std::vector<LineToken>& tokens, std::string_view plain, std::string_view original) {
    std::vector<std::size_t> offsets; // In the original, of each byte of the plain line
    std::size_t at = 0;
    for (const char byte : plain) {
        offsets.push_back(at);
        at += isAscii(byte) ? sequenceSize(original[at]) : 1;
    }
    offsets.push_back(original.size());
    for (LineToken& token : tokens) {
        token = {token.kind, offsets[token.offset],
                 offsets[token.offset + token.size] - offsets[token.offset]};
    }
}

} // namespace
} // namespace assembler

std::vector<LineToken> tokenizeLine(std::string_view line, Cpu cpu, std::optional<Dialect> dialect) {
    using namespace assembler;
    constexpr std::array usualDialects{Dialect::Ca65, Dialect::As, Dialect::Zilog};
    DialectRules rules = rulesOf(dialect.value_or(usualDialects[static_cast<std::size_t>(cpu)]));
    if (!dialect && cpu == Cpu::Hd6301) {
        rules.bareComments = rules.openCharacters = true;
    }
    const std::string plain = withPlainPunctuation(line);
    std::vector<LineToken> tokens = LineTokenizer(plain, {cpu, rules}).run();
    if (plain.size() != line.size()) {
        restoreOffsets(tokens, plain, line);
    }
    return tokens;
}

} // namespace hexbench
