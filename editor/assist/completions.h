#pragma once

#include "core/assembler/line_tokens.h"
#include "editor/scintilla.h"

namespace hexbench {

class SourceEditor;

struct Completion {
    QString word;
    QString detail;
    TokenKind kind = TokenKind::Name;
};

struct Completions {
    scintilla::Range word; ///< What a completion replaces.
    bool wordIsComplete = false;
    std::vector<Completion> entries;
};

bool isWordCharacter(char character);
scintilla::Range wordAtCaret(const SourceEditor& editor);

/// Words that begin with what is typed before the caret, in order: mnemonics and directives where a statement
/// starts, and in an operand the program's symbols and the firmware's. None in comments, texts and numbers.
Completions completionsAtCaret(const SourceEditor& editor);

} // namespace hexbench
