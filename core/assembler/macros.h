#pragma once

#include "core/assembler/source_set.h"

namespace hexbench::assembler {

/// A stretch of a Text, which it keeps alive.
struct Passage {
    TextPointer text;
    std::string_view characters;
};

struct Macro {
    Passage body;
    std::vector<std::string_view> parameters; ///< These and the name point into the body's text.
    std::string_view name;
};

struct MacroCall {
    const Text& text; ///< Into which the others point.
    std::vector<std::string_view> arguments;
    std::string_view label;
    std::size_t serial = 0; ///< Differs for each call, for `\@`.
};

/// Builds a Text from pieces of others, and remembers where each character came from. It stops growing just
/// past the limit on expansion.
class TextBuilder {
public:
    void append(const Text& from, std::string_view characters);
    /// Appends characters that stand in no file, and charges them to `origin`.
    void appendMade(std::string_view characters, Origin origin);
    /// Appends the body of `macro` with its parameters replaced.
    void appendExpansion(const Macro& macro, const MacroCall& call, const DialectRules& rules);
    TextPointer finish(const Syntax& syntax);

private:
    bool isFull() const;
    std::size_t appendNumbered(std::string_view rest, const Macro& macro, const MacroCall& call, char mark);
    void appendWord(std::string_view word, const Macro& macro, const MacroCall& call,
                    const DialectRules& rules);
    void appendArgument(std::size_t index, const MacroCall& call);

    TextPointer text_ = std::make_shared<Text>();
};

/// Names that stand for text, from `.define`, `#define` and EQM.
using TextDefinitions = std::map<std::string, Macro, std::less<>>;

/// The statement with those names replaced once, or null if it has none.
TextPointer replaceDefinitions(const Text& text, const Statement& statement,
                               const TextDefinitions& definitions, const Syntax& syntax);

/// The source of one of ca65's `.macpack` packages, or nothing.
std::string macroPackage(std::string_view name);

} // namespace hexbench::assembler
