#include "core/assembler/macros.h"

#include "core/assembler/characters.h"
#include "core/assembler/limits.h"
#include "core/assembler/quoted_text.h"

#include <algorithm>

namespace hexbench::assembler {
namespace {

/// A word, a string, a comment or one other character. Names are replaced only where they are a whole piece.
std::string_view nextPiece(std::string_view text, bool afterWord, const DialectRules& rules) {
    if (continuesName(text.front())) {
        return leadingWord(text);
    }
    if (text.front() != ';' && (afterWord || !isQuote(text.front()))) {
        return text.substr(0, 1);
    }
    // Looking no further keeps a very long line of strings from taking quadratic time.
    constexpr std::size_t horizon = 1024;
    const std::string_view line = text.substr(0, text.substr(0, horizon).find('\n')).substr(0, horizon);
    return text.front() == ';' ? line : scanString(line, rules).text;
}

} // namespace

bool TextBuilder::isFull() const {
    return text_->characters.size() > limits::expandedBytes;
}

void TextBuilder::append(const Text& from, std::string_view characters) {
    if (isFull()) {
        return;
    }
    text_->characters += characters;
    if (isFull()) {
        return;
    }
    for (const char& character : characters) {
        text_->origins.push_back(from.originOf(&character));
    }
}

void TextBuilder::appendMade(std::string_view characters, Origin origin) {
    text_->characters += characters;
    text_->origins.insert(text_->origins.end(), characters.size(), origin);
}

void TextBuilder::appendArgument(std::size_t index, const MacroCall& call) {
    if (index < call.arguments.size()) {
        const std::string_view argument = call.arguments[index];
        const bool braced = argument.starts_with('{') && argument.ends_with('}'); // So ca65 passes a comma.
        append(call.text, braced ? argument.substr(1, argument.size() - 2) : argument);
    }
}

/// Gives the size of the parameter at the front of `rest`, or 0 if there is none.
std::size_t TextBuilder::appendNumbered(std::string_view rest, const Macro& macro, const MacroCall& call,
                                        char mark) {
    const char digit = characterAt(rest, 1);
    if (rest.starts_with("\\@")) {
        appendMade("_" + std::to_string(call.serial), macro.body.text->originOf(rest.data()));
        return 2;
    }
    if (mark == 0 || rest.front() != mark || !isDigit(digit)) {
        return 0;
    }
    const bool twoDigits = mark == '{' && isDigit(characterAt(rest, 2));
    const auto number =
        static_cast<std::size_t>(twoDigits ? (digit - '0') * 10 + rest[2] - '0' : digit - '0');
    if (mark == '\\') { // Motorola counts from 0.
        appendArgument(number, call);
    } else if (number > 0) {
        appendArgument(number - 1, call);
    } else if (mark == '&') {
        append(call.text, call.label);
    } else if (!call.arguments.empty()) {
        append(call.text,
               between(call.arguments.front(), call.arguments.back().substr(call.arguments.back().size())));
    }
    return std::min<std::size_t>(rest.size(), mark == '{' ? (twoDigits ? 4 : 3) : 2);
}

void TextBuilder::appendWord(std::string_view word, const Macro& macro, const MacroCall& call,
                             const DialectRules& rules) {
    const auto found =
        std::find_if(macro.parameters.begin(), macro.parameters.end(), [&](std::string_view name) {
            return rules.letterCase == LetterCase::Ignored ? equalIgnoringCase(name, word) : name == word;
        });
    if (found != macro.parameters.end()) {
        appendArgument(static_cast<std::size_t>(found - macro.parameters.begin()), call);
    } else if (spells(word, ".PARAMCOUNT") || spells(word, "ARGCOUNT")) {
        appendMade(std::to_string(call.arguments.size()), macro.body.text->originOf(word.data()));
    } else {
        append(*macro.body.text, word);
    }
}

void TextBuilder::appendExpansion(const Macro& macro, const MacroCall& call, const DialectRules& rules) {
    bool afterWord = false;
    for (std::string_view rest = macro.body.characters; !rest.empty() && !isFull();) {
        if (const std::size_t size = appendNumbered(rest, macro, call, rules.parameterMark)) {
            rest.remove_prefix(size);
        } else if (rules.intelWords && skipBlanks(rest.substr(0, 3)).starts_with("##")) { // Joins two words.
            rest = rest.substr(rest.find('#') + 2);
            rest.remove_prefix(rest.starts_with(' ') ? 1 : 0);
        } else {
            // Numbered parameters are replaced inside strings too.
            const std::string_view piece = nextPiece(rest, afterWord || rules.parameterMark != 0, rules);
            afterWord = continuesName(piece.front());
            if (afterWord) {
                appendWord(piece, macro, call, rules);
            } else {
                append(*macro.body.text, piece);
            }
            rest.remove_prefix(piece.size());
        }
    }
}

TextPointer TextBuilder::finish(const Syntax& syntax) {
    appendMade("\n", text_->origins.empty() ? 0 : text_->origins.back());
    if (!isFull()) {
        text_->split(syntax);
    }
    return std::move(text_);
}

TextPointer replaceDefinitions(const Text& text, const Statement& statement,
                               const TextDefinitions& definitions, const Syntax& syntax) {
    TextBuilder builder;
    std::string_view rest = statement.text();
    std::string_view copied = rest;
    if (statement.label.empty()) {
        builder.appendMade(" ", text.originOf(rest.data()));
    }
    for (bool afterWord = false; !rest.empty();) {
        const std::string_view piece = nextPiece(rest, afterWord, syntax.rules);
        afterWord = continuesName(piece.front());
        rest.remove_prefix(piece.size());
        const auto found = afterWord ? definitions.find(piece) : definitions.end();
        if (found == definitions.end()) {
            continue;
        }
        builder.append(text, copied.substr(0, static_cast<std::size_t>(piece.data() - copied.data())));
        MacroCall call{text};
        if (!found->second.parameters.empty()) {
            rest = skipBlanks(rest);
            const std::string_view group =
                rest.starts_with('(') ? bracketed(rest, syntax.rules) : std::string_view();
            call.arguments = splitArguments(
                group.empty() ? rest : skipBlanks(group.substr(1, group.size() - 2)), syntax.rules);
            rest.remove_prefix(group.empty() ? rest.size() : group.size());
        }
        builder.appendExpansion(found->second, call, syntax.rules);
        copied = rest;
    }
    if (copied.data() == statement.text().data()) {
        return nullptr;
    }
    builder.append(text, copied);
    return builder.finish(syntax);
}

std::string macroPackage(std::string_view name) {
    const auto macro = [](const std::string& head, const std::string& body) {
        return ".macro " + head + "\n" + body + "\n.endmacro\n";
    };
    if (name == "generic") {
        return macro("add value, index",
                     " clc\n.ifblank index\n adc value\n.else\n adc value,index\n.endif") +
               macro("sub value, index",
                     " sec\n.ifblank index\n sbc value\n.else\n sbc value,index\n.endif") +
               macro("bge to", " bcs to") + macro("blt to", " bcc to") +
               macro("bgt to", " beq *+4\n bcs to") + macro("ble to", " beq to\n bcc to") +
               macro("bnz to", " bne to") + macro("bze to", " beq to");
    }
    std::string source;
    if (name == "longbranch") {
        // Each condition stands beside its opposite. Only a target that is behind and in reach gets a branch.
        constexpr std::array<const char*, 8> conditions{"eq", "ne", "mi", "pl", "cs", "cc", "vs", "vc"};
        for (std::size_t index = 0; index < conditions.size(); ++index) {
            const std::string condition = conditions[index];
            source += macro("j" + condition + " to", ".if .const(to) && *+2-(to) <= 127 && (to) <= *+2\n b" +
                                                         condition + " to\n.else\n b" +
                                                         conditions[index ^ 1] + " *+5\n jmp to\n.endif");
        }
    }
    return source;
}

} // namespace hexbench::assembler
