#include "editor/highlight/styler.h"

#include <QFontInfo>

namespace hexbench {

using namespace scintilla;

namespace {

/// The rest of a longer line stays plain.
constexpr std::size_t longestStyledLine = 2000;

void defineIndicator(const Sci& editor, Indicator indicator, int shape, const QColor& colour) {
    send(editor, Sci::SCI_INDICSETSTYLE, indicator, shape);
    sendColour(editor, Sci::SCI_INDICSETFORE, indicator, colour);
}

} // namespace

void Styler::setLanguage(Language language) {
    highlighter_ = makeHighlighter(language);
    styled_.reset();
    editor_.viewport()->update();
}

void Styler::apply(const Theme& theme, const QFont& font) {
    const QFontInfo actual(font);
    editor_.SendScintilla(Sci::SCI_STYLESETFONT, std::uintptr_t{Sci::STYLE_DEFAULT},
                          actual.family().toUtf8().constData());
    send(editor_, Sci::SCI_STYLESETSIZEFRACTIONAL, Sci::STYLE_DEFAULT,
         (font.pointSizeF() > 0 ? font.pointSizeF() : actual.pointSizeF()) *
             int{Sci::SC_FONT_SIZE_MULTIPLIER});
    sendColour(editor_, Sci::SCI_STYLESETFORE, Sci::STYLE_DEFAULT, theme.ink);
    sendColour(editor_, Sci::SCI_STYLESETBACK, Sci::STYLE_DEFAULT, theme.paper);
    send(editor_, Sci::SCI_STYLECLEARALL);
    for (const TokenKind kind : allTokenKinds) {
        const TokenLook style = theme.style(kind);
        sendColour(editor_, Sci::SCI_STYLESETFORE, styleNumber(kind), style.colour);
        // QScintilla takes a negative weight as one of QFont's.
        send(editor_, Sci::SCI_STYLESETWEIGHT, styleNumber(kind),
             -(style.bold ? QFont::Bold : QFont::Normal));
        send(editor_, Sci::SCI_STYLESETITALIC, styleNumber(kind), style.italic);
    }

    editor_.setCaretForegroundColor(theme.ink);
    editor_.resetSelectionForegroundColor();
    editor_.setSelectionBackgroundColor(theme.selection);
    // Translucent, so that the execution line shows through it.
    QColor caretLine = theme.ink;
    caretLine.setAlpha(theme.dark ? 16 : 11);
    editor_.setCaretLineBackgroundColor(caretLine);
    send(editor_, Sci::SCI_MARKERDEFINE, executionMarker, Sci::SC_MARK_BACKGROUND);
    sendColour(editor_, Sci::SCI_MARKERSETBACK, executionMarker, theme.executionLine);

    defineIndicator(editor_, Indicator::Error, Sci::INDIC_SQUIGGLE, theme.error);
    defineIndicator(editor_, Indicator::Warning, Sci::INDIC_DASH, theme.warning);
    defineIndicator(editor_, Indicator::Match, Sci::INDIC_STRAIGHTBOX, theme.match);
    send(editor_, Sci::SCI_INDICSETALPHA, Indicator::Match, 45);
    send(editor_, Sci::SCI_INDICSETOUTLINEALPHA, Indicator::Match, 170);
    send(editor_, Sci::SCI_INDICSETUNDER, Indicator::Match, true);
}

void Styler::styleVisibleLines() {
    const LineRange visible = visibleLines(editor_);
    if (styled_ == visible) {
        return;
    }
    for (int line = visible.first; line <= visible.last; ++line) {
        if (!styled_ || line < styled_->first || line > styled_->last) {
            styleLine(line);
        }
    }
    styled_ = visible;
    send(editor_, Sci::SCI_STARTSTYLING, textSize(editor_)); // Tells Scintilla that nothing is left to do.
}

void Styler::styleLine(int line) {
    const Range range = rangeOfLine(editor_, line);
    const std::string text =
        textIn(editor_, {range.start, std::min(range.end, range.start + longestStyledLine)});
    std::string styles(range.size(), '\0');
    for (const LineToken& token : highlighter_->highlight(text)) {
        const std::size_t offset = std::min(token.offset, styles.size());
        std::fill_n(styles.data() + offset, std::min(token.size, styles.size() - offset),
                    static_cast<char>(styleNumber(token.kind)));
    }
    send(editor_, Sci::SCI_STARTSTYLING, range.start);
    editor_.SendScintilla(Sci::SCI_SETSTYLINGEX, std::uintptr_t{styles.size()}, styles.c_str());
}

} // namespace hexbench
