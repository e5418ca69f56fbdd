#include "editor/commands/new_line.h"

#include "editor/source_editor.h"

namespace hexbench {

using namespace scintilla;

namespace {

std::string indentationAfter(std::string_view head, Language language) {
    const auto tokens = tokensOf(head, language);
    const auto mnemonic = std::find_if(tokens.begin(), tokens.end(), [](const LineToken& token) {
        return token.kind == TokenKind::Mnemonic;
    });
    if (mnemonic == tokens.end() || tokens.front().kind != TokenKind::Label) {
        return std::string(head.substr(0, head.find_first_not_of(blanks)));
    }
    const std::string_view label = head.substr(0, mnemonic->offset);
    const auto width = static_cast<std::size_t>(shownWidth(label));
    return label.ends_with('\t') ? std::string(width / tabColumns, '\t') : std::string(width, ' ');
}

} // namespace

void startNewLine(SourceEditor& editor) {
    if (editor.isReadOnly()) {
        return;
    }
    editor.beginUndoAction();
    if (!selection(editor).empty()) {
        send(editor, Sci::SCI_CLEAR);
    }
    const Range before{rangeOfLine(editor, editor.cursorLine()).start, caret(editor)};
    const std::string head = textIn(editor, before);
    const TextEdit edit = head.find_first_not_of(blanks) == std::string::npos
                              ? TextEdit{before.start, 0, "\n"}
                              : TextEdit{before.end, 0, "\n" + indentationAfter(head, editor.language())};
    editor.applyEdits({edit});
    editor.endUndoAction();
    send(editor, Sci::SCI_GOTOPOS, before.end + edit.text.size());
    send(editor, Sci::SCI_CHOOSECARETX);
}

} // namespace hexbench
