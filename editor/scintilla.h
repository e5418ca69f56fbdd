#pragma once

#include <Qsci/qsciscintilla.h>

#include <string>

/// Scintilla's messages, typed. Offsets count bytes from the start of the text, and lines count from 1.
namespace hexbench::scintilla {

using Sci = QsciScintillaBase;

/// Styles and marks stretches of text. Scintilla keeps the lower numbers for its lexers.
enum class Indicator : std::uint8_t { Match = Sci::INDIC_CONTAINER, Warning, Error };

/// Sends a message whose arguments are numbers. QScintilla's overloads are ambiguous for most of them.
template <typename First = int, typename Second = int>
long send(const Sci& editor, unsigned message, First first = {}, Second second = {}) {
    return editor.SendScintilla(message, static_cast<unsigned long>(first), static_cast<long>(second));
}

template <typename First>
void sendColour(const Sci& editor, unsigned message, First first, const QColor& colour) {
    editor.SendScintilla(message, static_cast<unsigned long>(first), colour);
}

/// A stretch of the text, without its `end`.
struct Range {
    std::size_t start = 0;
    std::size_t end = 0;

    bool empty() const { return start == end; }
    std::size_t size() const { return end - start; }
    bool operator==(const Range&) const = default;
};

struct LineRange {
    int first = 1;
    int last = 1;

    bool operator==(const LineRange&) const = default;
};

std::size_t textSize(const Sci& editor);
std::size_t caret(const Sci& editor);
Range selection(const Sci& editor);
/// The caret's line, or those that the selection takes a character from.
LineRange selectedLines(const Sci& editor);
LineRange visibleLines(const Sci& editor);
int lineContaining(const Sci& editor, std::size_t offset);
/// Without the line end.
Range rangeOfLine(const Sci& editor, int line);
std::string textIn(const Sci& editor, Range range);
std::string textOfLine(const Sci& editor, int line);

/// The top left corner of a character, in the viewport.
QPoint pointAt(const Sci& editor, std::size_t offset);

/// Scrolls a line to the middle, unless it is well inside the view.
void reveal(const Sci& editor, int line);
void mark(const Sci& editor, Indicator indicator, Range range);
void clearMarks(const Sci& editor, Indicator indicator);
bool isMarked(const Sci& editor, Indicator indicator, std::size_t offset);

} // namespace hexbench::scintilla
