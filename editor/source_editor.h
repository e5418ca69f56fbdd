#pragma once

#include "editor/assist/standard_include.h"
#include "editor/highlight/styler.h"
#include "editor/language.h"
#include "editor/lines/line_tracker.h"
#include "editor/lines/text_edit.h"
#include "editor/margin/margin.h"

#include <Qsci/qsciscintilla.h>

#include <QTimer>

#include <set>

namespace hexbench {

class CompletionList;

/// Edits one source, as UTF-8 with LF line ends. Lines and columns count from 1 in all that this class adds
/// (QScintilla's own count from 0), and mean the text as it is now unless said otherwise.
///
/// Actions added with QWidget::addAction appear in the context menu.
class SourceEditor : public QsciScintilla {
    Q_OBJECT

public:
    explicit SourceEditor(QWidget* parent = nullptr);

    Language language() const { return language_; }
    void setLanguage(Language language);
    const Theme& theme() const { return theme_; }
    /// The machine's include file, for completion and hints whether or not the source includes it.
    void setStandardInclude(const SourceFile& file) { standardInclude_ = StandardInclude(file); }
    const StandardInclude& standardInclude() const { return standardInclude_; }

    /// Starts afresh: not modified, nothing to undo, and no build, breakpoints or other marks.
    void loadText(const std::string& text);
    /// Changes only what differs, as one undo step, even in a read-only editor.
    void replaceText(const std::string& text);
    /// One undo step. A read-only editor stays as it is.
    void applyEdits(const std::vector<TextEdit>& edits);
    std::string sourceText() const;

    int cursorLine() const;
    void goTo(int line, int column = 1);

    /// `file` indexes Program::files; -1 or no build clears. The text may have changed since it was
    /// assembled.
    void showBuild(std::shared_ptr<const Build> build, int file);
    /// Null when no build is shown.
    const BuildIndex* shownBuild() const { return build_ ? &*build_ : nullptr; }
    /// The number that a line had in the shown build.
    std::optional<int> lineInBuild(int line) const { return built_.lineThen(tracker_, line); }
    std::optional<int> lineFromBuild(int builtLine) const { return built_.lineNow(tracker_, builtLine); }

    void toggleBreakpoint(int line);
    void setBreakpoints(const std::vector<int>& lines);
    /// In rising order.
    std::vector<int> breakpoints() const;

    /// Marks the line and scrolls to it. The caret stays.
    void setExecutionLine(std::optional<int> line);
    std::optional<int> executionLine() const;
    /// Flags the lines whose bytes differ from those in the machine's memory.
    void setStaleLines(const std::vector<int>& lines);

    /// Notes the present line numbers, for when this text has been loaded into a machine.
    void rememberLines();
    /// None for a line that has been deleted.
    std::optional<int> lineNow(int rememberedLine) const;
    /// None for a line that is new.
    std::optional<int> lineThen(int currentLine) const;

    MarginRow marginRow(int line) const;
    /// The tooltip of the margin, as HTML.
    QString marginHint(int line) const;
    /// The tooltip of the character at a byte offset, as HTML; empty for none.
    QString hintAt(std::size_t offset) const;

public slots:
    /// Opens the list of completions for the word at the caret.
    void complete();

signals:
    /// One was set, cleared or dropped, or has moved to another line.
    void breakpointsChanged();
    /// Passes SCN_MODIFIED on to QScintilla. Others use textChanged().
    void editTracked(int, int, const char*, int, int, int, int, int, int, int);

protected:
    void changeEvent(QEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    QByteArray fromMimeData(const QMimeData* source, bool& rectangular) const override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void configure();
    void watchEdits();
    void textModified(int position, int type, const char* text, int size);
    /// Follows the insertion or deletion of `text`, unless that moved no line or has been followed already.
    void trackLines(std::size_t offset, std::string_view text);
    /// Brings the marks up to date if lines have moved, and tells whether they have.
    bool settleLines();
    void endBatch();
    void applyLook();
    void fitMargin();
    void markExecutionLine();
    void announceBreakpoints();
    std::set<LineId> idsOf(const std::vector<int>& lines) const;
    std::vector<const Diagnostic*> diagnosticsOn(int line) const;

    Language language_;
    Theme theme_;
    Styler styler_{*this};
    Margin* margin_ = nullptr;
    QTimer marginTimer_;
    CompletionList* completions_ = nullptr;
    StandardInclude standardInclude_;

    LineTracker tracker_;
    bool movedLines_ = false;
    std::optional<BuildIndex> build_;
    LineSnapshot built_;
    std::optional<LineSnapshot> remembered_;
    std::set<LineId> breakpoints_; ///< With those of deleted lines, which undo brings back.
    std::vector<int> announcedBreakpoints_;
    std::set<LineId> stale_;
    std::optional<LineId> executing_;
};

} // namespace hexbench
