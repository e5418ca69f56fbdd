#include "core/assembler/operand_reader.h"

#include "core/assembler/quoted_text.h"
#include "core/base/hex.h"

namespace hexbench::assembler {

void OperandReader::fail(std::string_view where, MessageId id, std::vector<std::string> arguments) {
    if (!std::exchange(failed_, true)) {
        context_.reporter.error(where, id, std::move(arguments));
    }
}

bool OperandReader::acceptWord(std::string_view upper) {
    const bool found = spells(leadingWord(rest()), upper);
    if (found) {
        skip(upper.size());
    }
    return found;
}

void OperandReader::expect(char sign) {
    if (!accept(sign)) {
        fail(rest().substr(0, 1), TRANSLATABLE("Assembler", "a \"%1\" is missing here"),
             {std::string(1, sign)});
    }
}

std::string_view OperandReader::name() {
    const Term next = scanTerm(rest(), context_.rules);
    if (next.kind != TermKind::Name) {
        fail(rest().substr(0, next.text.size()), TRANSLATABLE("Assembler", "a name is missing here"));
        return {};
    }
    skip(next.text.size());
    return next.text;
}

Value OperandReader::scopeSize() {
    const std::string_view scope = name();
    Value size = scope.empty() ? Value{0, false} : context_.symbols.readScopeSize(scope);
    size.text = scope;
    return size;
}

void OperandReader::finish() {
    const std::string_view left = rest();
    if (failed_ || endsStatement(left)) {
        return;
    }
    const bool spaced = isBlank(*std::prev(left.data())); // An operation always comes before.
    if (spaced && (left.front() == '*' || context_.rules.bareComments)) {
        return;
    }
    const std::string_view extra = between(left, left.substr(std::min(left.find(';'), left.size())));
    fail(extra,
         TRANSLATABLE("Assembler", "\"%1\" is not expected here; if it is a comment, put \";\" before it"),
         {excerpt(extra)});
}

void OperandReader::appendCharacters(const std::u32string& characters, std::string_view where,
                                     std::vector<Byte>& bytes) {
    for (const char32_t character : characters) {
        const std::optional<Byte> byte = byteOfCharacter(character);
        if (!byte) {
            context_.reporter.error(
                where,
                TRANSLATABLE("Assembler",
                             "the character U+%1 has no one-byte code; write its code as a number"),
                {toHex(character, character > 0xFFFF ? 6 : 4)});
        }
        bytes.push_back(context_.characterMap[byte.value_or(0)]);
    }
}

bool OperandReader::acceptString(std::vector<Byte>& bytes) {
    if (!isQuote(characterAt(rest(), 0))) {
        return false;
    }
    const Term quoted = scanString(rest(), context_.rules);
    if (quoted.kind != TermKind::String) {
        return false;
    }
    const std::string_view before = rest_;
    const std::u32string characters = stringContent(quoted.text, context_.rules);
    skip(quoted.text.size());
    if (characters.size() <= 2 && nextOperator().size > 0) {
        rest_ = before;
        return false;
    }
    appendCharacters(characters, quoted.text, bytes);
    return true;
}

void OperandReader::checkWidth(const Value& value, std::int32_t most, MessageId complaint) {
    if (!value.known || (value.number <= most && value.number >= -most - 1)) {
        return;
    }
    if (context_.rules.truncates) {
        context_.reporter.warning(value.text, complaint, {hexText(value.number)});
    } else {
        context_.reporter.error(value.text, complaint, {hexText(value.number)});
    }
}

Byte OperandReader::toByte(const Value& value) {
    checkWidth(value, 0xFF, TRANSLATABLE("Assembler", "the value %1 does not fit in a byte"));
    return lowByte(value.number);
}

Word OperandReader::toWord(const Value& value) {
    checkWidth(value, 0xFFFF, TRANSLATABLE("Assembler", "the value %1 does not fit in two bytes"));
    return lowWord(value.number);
}

bool OperandReader::isInRange(const Value& value, std::int32_t least, std::int32_t most) {
    if (value.known && (value.number < least || value.number > most)) {
        context_.reporter.error(value.text,
                                TRANSLATABLE("Assembler", "this is %1, but it must be from %2 to %3"),
                                {std::to_string(value.number), std::to_string(least), std::to_string(most)});
        return false;
    }
    return value.known;
}

} // namespace hexbench::assembler
