#include "editor/assist/hex_typing.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/hexlabel/opcodes.h"
#include "editor/plain_key.h"
#include "editor/source_editor.h"

namespace hexbench {

using namespace scintilla;

namespace {

/// The digits in upper case, if `code` holds nothing else but blanks.
std::optional<std::string> hexDigitsIn(std::string_view code) {
    std::string digits;
    for (const char character : code) {
        if (hexDigitValue(character)) {
            digits += upperCase(character);
        } else if (blanks.find(character) == std::string_view::npos) {
            return std::nullopt;
        }
    }
    return digits;
}

bool isWholeInstruction(const std::string& digits) {
    const Byte opcode = lowByte(parseHexWord(digits.substr(0, 2)).value_or(0));
    return digits.size() >= 2 * hexlabel::instructionLength(opcode);
}

} // namespace

HexTyping::HexTyping(SourceEditor& editor) : QObject(&editor), editor_(editor) {
    editor.installEventFilter(this);
}

bool HexTyping::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::KeyPress || !editor_.language().hexLabels || editor_.isReadOnly() ||
        editor_.overwriteMode() || send(editor_, Sci::SCI_SELECTIONISRECTANGLE) != 0) {
        return false;
    }
    const QString text = plainKeyText(*static_cast<QKeyEvent*>(event));
    if (text.isEmpty() || !takeKey(text.size() == 1 ? text.front().toLatin1() : '\0')) {
        return false;
    }
    send(editor_, Sci::SCI_CHOOSECARETX);
    send(editor_, Sci::SCI_SCROLLCARET);
    return true;
}

bool HexTyping::takeKey(char key) {
    const std::optional<OpenedLine> opened = std::exchange(opened_, std::nullopt);
    if (hexDigitValue(key)) {
        return takeDigit(upperCase(key));
    }
    return opened && selection(editor_) == Range{opened->caret, opened->caret} &&
           textSize(editor_) == opened->textSize && takeKeyAfterOpening(key, *opened);
}

/// These keys were meant for the line before.
bool HexTyping::takeKeyAfterOpening(char key, OpenedLine opened) {
    const std::size_t size = opened.caret - opened.from;
    switch (key) {
    case ' ':
    case '\t': opened_ = opened; return true;
    case '\r': return true;
    case '\b': editor_.applyEdits({{opened.from - 1, size + 1, {}}}); return true;
    case ';':
        editor_.applyEdits({{opened.from, size, {}}});
        add(" ;");
        return true;
    default: return false;
    }
}

bool HexTyping::takeDigit(char digit) {
    const Range selected = selection(editor_);
    const int line = lineContaining(editor_, selected.start);
    const std::string head = textIn(editor_, {rangeOfLine(editor_, line).start, selected.start});
    const std::string tail =
        textIn(editor_, {selected.end, rangeOfLine(editor_, lineContaining(editor_, selected.end)).end});
    const std::optional<std::string> before = hexDigitsIn(head);
    const std::optional<std::string> after = hexDigitsIn(std::string_view(tail).substr(0, tail.find(';')));
    if (!before || !after) {
        return false;
    }
    if (!selected.empty() || !after->empty()) {
        editor_.replaceSelectedText(QString(QChar::fromLatin1(digit)));
        return true;
    }
    const std::string newLine = '\n' + head.substr(0, head.find_first_not_of(blanks));
    if (before->empty() || isWholeInstruction(*before)) {
        // An empty group ends the undo step that typing adds to, so each instruction has its own.
        editor_.beginUndoAction();
        editor_.endUndoAction();
        if (!before->empty()) {
            send(editor_, Sci::SCI_GOTOPOS, selected.end + tail.size());
        }
        add((before->empty() ? "" : newLine) + digit);
        freshLine_ = editor_.cursorLine();
        return true;
    }
    const bool startsByte = before->size() % 2 == 0 && hexDigitValue(head.back());
    add(std::string(startsByte ? " " : "") + digit);
    if (isWholeInstruction(*before + digit) && tail.empty() &&
        (line == freshLine_ || line == editor_.lines())) {
        const std::size_t from = caret(editor_);
        add(newLine);
        opened_ = {from, caret(editor_), textSize(editor_)};
    }
    return true;
}

void HexTyping::add(const std::string& text) {
    editor_.SendScintilla(Sci::SCI_ADDTEXT, std::uintptr_t{text.size()}, text.c_str());
}

} // namespace hexbench
