#pragma once

#include "editor/highlight/highlighter.h"
#include "editor/highlight/theme.h"
#include "editor/scintilla.h"

#include <optional>

namespace hexbench {

/// Colours a Scintilla widget. It styles only the lines in view, so the size of the text does not matter.
class Styler {
public:
    static constexpr int executionMarker = 0;

    explicit Styler(QsciScintilla& editor) : editor_(editor) {}

    /// Scintilla's style number for a kind of token; 0 is plain text.
    static int styleNumber(TokenKind kind) { return static_cast<int>(kind) + 1; }

    void setLanguage(Language language);
    void apply(const Theme& theme, const QFont& font);
    void textChanged() { styled_.reset(); }
    void styleVisibleLines();

private:
    void styleLine(int line);

    QsciScintilla& editor_;
    std::unique_ptr<Highlighter> highlighter_ = makeHighlighter({});
    std::optional<scintilla::LineRange> styled_;
};

} // namespace hexbench
