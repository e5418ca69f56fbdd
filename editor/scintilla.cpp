#include "editor/scintilla.h"

#include <algorithm>

namespace hexbench::scintilla {
namespace {

template <typename Argument = int>
std::size_t askOffset(const Sci& editor, unsigned message, Argument argument = {}) {
    return static_cast<std::size_t>(std::max(0L, send(editor, message, argument)));
}

int askNumber(const Sci& editor, unsigned message) {
    return static_cast<int>(send(editor, message));
}

} // namespace

std::size_t textSize(const Sci& editor) {
    return askOffset(editor, Sci::SCI_GETLENGTH);
}

std::size_t caret(const Sci& editor) {
    return askOffset(editor, Sci::SCI_GETCURRENTPOS);
}

Range selection(const Sci& editor) {
    return {askOffset(editor, Sci::SCI_GETSELECTIONSTART), askOffset(editor, Sci::SCI_GETSELECTIONEND)};
}

LineRange selectedLines(const Sci& editor) {
    const Range range = selection(editor);
    return {lineContaining(editor, range.start),
            lineContaining(editor, range.empty() ? range.end : range.end - 1)};
}

LineRange visibleLines(const Sci& editor) {
    const int first = askNumber(editor, Sci::SCI_GETFIRSTVISIBLELINE) + 1;
    return {first, std::min(first + askNumber(editor, Sci::SCI_LINESONSCREEN),
                            askNumber(editor, Sci::SCI_GETLINECOUNT))};
}

int lineContaining(const Sci& editor, std::size_t offset) {
    return static_cast<int>(send(editor, Sci::SCI_LINEFROMPOSITION, offset)) + 1;
}

Range rangeOfLine(const Sci& editor, int line) {
    const int index = std::clamp(line, 1, askNumber(editor, Sci::SCI_GETLINECOUNT)) - 1;
    return {askOffset(editor, Sci::SCI_POSITIONFROMLINE, index),
            askOffset(editor, Sci::SCI_GETLINEENDPOSITION, index)};
}

std::string textIn(const Sci& editor, Range range) {
    std::string text(range.size() + 1, '\0');
    editor.SendScintilla(Sci::SCI_GETTEXTRANGE, static_cast<long>(range.start), static_cast<long>(range.end),
                         text.data());
    text.pop_back();
    return text;
}

std::string textOfLine(const Sci& editor, int line) {
    return textIn(editor, rangeOfLine(editor, line));
}

QPoint pointAt(const Sci& editor, std::size_t offset) {
    return {static_cast<int>(send(editor, Sci::SCI_POINTXFROMPOSITION, 0, offset)),
            static_cast<int>(send(editor, Sci::SCI_POINTYFROMPOSITION, 0, offset))};
}

void reveal(const Sci& editor, int line) {
    const int first = askNumber(editor, Sci::SCI_GETFIRSTVISIBLELINE) + 1;
    const int height = askNumber(editor, Sci::SCI_LINESONSCREEN);
    const int border = std::min(2, height / 4);
    if (line < first + border || line >= first + height - border) {
        send(editor, Sci::SCI_SETFIRSTVISIBLELINE, std::max(0, line - 1 - height / 2));
    }
}

void mark(const Sci& editor, Indicator indicator, Range range) {
    send(editor, Sci::SCI_SETINDICATORCURRENT, indicator);
    send(editor, Sci::SCI_INDICATORFILLRANGE, range.start, range.size());
}

void clearMarks(const Sci& editor, Indicator indicator) {
    send(editor, Sci::SCI_SETINDICATORCURRENT, indicator);
    send(editor, Sci::SCI_INDICATORCLEARRANGE, 0, textSize(editor));
}

bool isMarked(const Sci& editor, Indicator indicator, std::size_t offset) {
    return send(editor, Sci::SCI_INDICATORVALUEAT, indicator, offset) != 0;
}

} // namespace hexbench::scintilla
