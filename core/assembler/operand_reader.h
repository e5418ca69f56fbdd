#pragma once

#include "core/assembler/characters.h"
#include "core/assembler/context.h"
#include "core/assembler/lexer.h"

namespace hexbench::assembler {

/// Reads the operands of one statement from left to right, evaluating as it goes. After a syntax error it
/// reports nothing more and gives unknown values.
class OperandReader {
public:
    OperandReader(Context& context, std::string_view operands) : context_(context), rest_(operands) {}

    Context& context() const { return context_; }
    /// What has not been read, from its first non-blank.
    std::string_view rest() const { return skipBlanks(rest_); }
    void skip(std::size_t size) { rest_ = rest().substr(size); }
    bool failed() const { return failed_; }
    bool atEnd() const { return endsStatement(rest()); }
    /// For an operand that may be left out, where a `*` is more likely a comment than the location.
    bool atEndOrStar() const { return atEnd() || rest().front() == '*'; }

    bool accept(char sign) {
        const bool found = !failed_ && rest().starts_with(sign);
        if (found) {
            skip(1);
        }
        return found;
    }
    bool acceptWord(std::string_view upper);
    void expect(char sign);
    /// Empty, with an error, if there is none.
    std::string_view name();
    Value expression();
    /// Reads the name of a structure or a scope, and gives its size.
    Value scopeSize();
    /// Appends the next item of a list if it is a string, and no part of a longer expression.
    bool acceptString(std::vector<Byte>& bytes);
    void appendCharacters(const std::u32string& characters, std::string_view where, std::vector<Byte>& bytes);
    /// Checks that only a comment is left.
    void finish();
    void fail(std::string_view where, MessageId id, std::vector<std::string> arguments = {});

    /// Makes `*` stand for an address this far into the statement.
    void setLocationOffset(std::size_t offset) { locationOffset_ = static_cast<std::int32_t>(offset); }

    // These report a value that does not fit. Negative ones count down from the top.
    Byte toByte(const Value& value);
    Word toWord(const Value& value);
    /// False for an unknown value too.
    bool isInRange(const Value& value, std::int32_t least, std::int32_t most);

private:
    Value binary(int leastPrecedence);
    Value term();
    Value group(char close);
    Value character(std::string_view quoted);
    Value nameless(const Term& reference);
    std::optional<Value> function(std::string_view word);
    std::u32string stringArgument();
    BinaryOperator nextOperator();
    bool starBeginsComment();
    Value combine(Operator kind, const Value& left, const Value& right, std::string_view sign);
    void checkWidth(const Value& value, std::int32_t most, MessageId complaint);
    int precedenceOf(Operator kind) const {
        return context_.rules.precedence[static_cast<std::size_t>(kind)];
    }

    Context& context_;
    std::string_view rest_;
    const char* multiplyingStar_ = nullptr; ///< The last spaced star that was found to be no comment.
    std::size_t depth_ = 0;
    int openBrackets_ = 0;
    std::int32_t locationOffset_ = 0;
    bool failed_ = false;
};

} // namespace hexbench::assembler
