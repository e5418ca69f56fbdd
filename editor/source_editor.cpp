#include "editor/source_editor.h"

#include "editor/assist/completion_list.h"
#include "editor/assist/hover.h"
#include "editor/lines/line_diff.h"
#include "editor/margin/problems.h"

#include <QScrollBar>

#include <algorithm>

namespace hexbench {

using namespace scintilla;

namespace {

// For each edit that it reports, QScintilla counts all the characters before it, on behalf of screen readers.
// Thousands of edits would take seconds, so a batch and its undoing go unreported until their end.
constexpr int everyEdit = Sci::SC_MOD_INSERTTEXT | Sci::SC_MOD_DELETETEXT;
constexpr int beforeEachStepAndTheLast =
    Sci::SC_MOD_BEFOREINSERT | Sci::SC_MOD_BEFOREDELETE | Sci::SC_LASTSTEPINUNDOREDO;

void replaceBytes(const Sci& editor, Range range, const std::string& text) {
    send(editor, Sci::SCI_SETTARGETRANGE, range.start, range.end);
    editor.SendScintilla(Sci::SCI_REPLACETARGET, std::uintptr_t{text.size()}, text.c_str());
}

} // namespace

SourceEditor::SourceEditor(QWidget* parent) : QsciScintilla(parent) {
    configure();
    margin_ = new Margin(*this);
    completions_ = new CompletionList(*this);
    applyLook();
    watchEdits();
}

void SourceEditor::setLanguage(Language language) {
    if (language != language_) {
        language_ = language;
        styler_.setLanguage(language);
        fitMargin();
    }
}

void SourceEditor::loadText(const std::string& text) {
    breakpoints_.clear();
    stale_.clear();
    executing_.reset();
    remembered_.reset();
    showBuild(nullptr, -1);

    const bool readOnly = isReadOnly();
    send(*this, SCI_SETREADONLY, false);
    send(*this, SCI_SETUNDOCOLLECTION, false);
    send(*this, SCI_SETMODEVENTMASK, 0);
    replaceBytes(*this, {0, textSize(*this)}, withLineFeeds(text));
    send(*this, SCI_SETUNDOCOLLECTION, true);
    send(*this, SCI_EMPTYUNDOBUFFER);
    send(*this, SCI_SETSAVEPOINT);
    send(*this, SCI_SETREADONLY, readOnly);
    send(*this, SCI_GOTOPOS, 0);
    tracker_ = LineTracker(lines());
    movedLines_ = true;
    endBatch();
}

void SourceEditor::replaceText(const std::string& text) {
    const bool readOnly = isReadOnly();
    send(*this, SCI_SETREADONLY, false);
    applyEdits(editsBetween(textIn(*this, {0, textSize(*this)}), withLineFeeds(text)));
    send(*this, SCI_SETREADONLY, readOnly);
}

void SourceEditor::applyEdits(const std::vector<TextEdit>& edits) {
    if (isReadOnly() || edits.empty()) {
        return;
    }
    const bool batch = edits.size() > 1;
    send(*this, SCI_SETMODEVENTMASK, batch ? 0 : everyEdit);
    beginUndoAction();
    for (std::size_t index = edits.size(); index-- > 0;) {
        const TextEdit& edit = edits[index];
        const Range range{edit.offset, edit.offset + edit.size};
        const std::string removed = textIn(*this, range);
        replaceBytes(*this, range, {});
        trackLines(range.start, removed);
        replaceBytes(*this, {range.start, range.start}, edit.text);
        trackLines(range.start, edit.text);
    }
    endUndoAction();
    if (batch) {
        endBatch();
    }
}

std::string SourceEditor::sourceText() const {
    return withLineFeeds(textIn(*this, {0, textSize(*this)}));
}

int SourceEditor::cursorLine() const {
    return lineContaining(*this, caret(*this));
}

void SourceEditor::goTo(int line, int column) {
    const Range range = rangeOfLine(*this, line);
    reveal(*this, lineContaining(*this, range.start));
    send(*this, SCI_GOTOPOS, range.start + offsetOfColumn(textIn(*this, range), column));
    send(*this, SCI_CHOOSECARETX);
}

void SourceEditor::showBuild(std::shared_ptr<const Build> build, int file) {
    clearMarks(*this, Indicator::Error);
    clearMarks(*this, Indicator::Warning);
    build_.reset();
    built_ = {};
    if (build && file >= 0 && file < std::ssize(build->program.files)) {
        build_.emplace(std::move(build), file);
        std::vector<std::optional<LineId>> ids;
        for (const std::optional<int> line : matchLines(build_->source().text, sourceText())) {
            ids.push_back(line ? tracker_.idOf(*line) : std::nullopt);
        }
        built_ = LineSnapshot(std::move(ids));
        for (const Diagnostic* diagnostic : build_->diagnostics()) {
            if (const auto line = built_.lineNow(tracker_, diagnostic->position.line)) {
                underline(*this, *line, *diagnostic);
            }
        }
    }
    margin_->update();
}

void SourceEditor::toggleBreakpoint(int line) {
    std::size_t cleared = 0;
    for (const LineId id : tracker_.idsOn(line)) {
        cleared += breakpoints_.erase(id);
    }
    if (cleared == 0) {
        breakpoints_.merge(idsOf({line}));
    }
    announceBreakpoints();
}

void SourceEditor::setBreakpoints(const std::vector<int>& lines) {
    breakpoints_ = idsOf(lines);
    announceBreakpoints();
}

std::vector<int> SourceEditor::breakpoints() const {
    std::set<int> lines;
    for (const LineId id : breakpoints_) {
        if (const auto line = tracker_.lineOf(id)) {
            lines.insert(*line);
        }
    }
    return {lines.begin(), lines.end()};
}

void SourceEditor::setExecutionLine(std::optional<int> line) {
    executing_ = line ? tracker_.idOf(*line) : std::nullopt;
    markExecutionLine();
    if (executing_) {
        reveal(*this, *line);
    }
}

std::optional<int> SourceEditor::executionLine() const {
    return executing_ ? tracker_.lineOf(*executing_) : std::nullopt;
}

void SourceEditor::setStaleLines(const std::vector<int>& lines) {
    stale_ = idsOf(lines);
    margin_->update();
}

void SourceEditor::rememberLines() {
    std::vector<std::optional<LineId>> ids;
    for (int line = 1, count = lines(); line <= count; ++line) {
        ids.push_back(tracker_.idOf(line));
    }
    remembered_.emplace(std::move(ids));
}

std::optional<int> SourceEditor::lineNow(int rememberedLine) const {
    return remembered_ ? remembered_->lineNow(tracker_, rememberedLine) : rememberedLine;
}

std::optional<int> SourceEditor::lineThen(int currentLine) const {
    return remembered_ ? remembered_->lineThen(tracker_, currentLine) : currentLine;
}

MarginRow SourceEditor::marginRow(int line) const {
    MarginRow row{.executing = executionLine() == line};
    for (const LineId id : tracker_.idsOn(line)) {
        row.breakpoint |= breakpoints_.contains(id);
        row.stale |= stale_.contains(id);
    }
    if (const auto built = lineInBuild(line)) {
        row.text = language_.hexLabels ? build_->hexLabelMarginText(*built, margin_->byteColumns())
                                       : build_->marginText(*built, margin_->byteColumns());
    }
    for (const Diagnostic* diagnostic : diagnosticsOn(line)) {
        if (row.problem != Severity::Error) {
            row.problem = diagnostic->severity;
        }
    }
    return row;
}

QString SourceEditor::marginHint(int line) const {
    if (!tracker_.idOf(line)) {
        return {};
    }
    const MarginRow row = marginRow(line);
    QString hint = problemsHtml(diagnosticsOn(line));
    const auto add = [&hint](const QString& sentence) { hint += "<p>" + sentence.toHtmlEscaped() + "</p>"; };
    if (row.stale) {
        add(tr("The machine's memory holds other bytes than this line gives. Run again to load it."));
    }
    if (row.executing) {
        add(tr("This line runs next."));
    }
    if (!row.text.cycles.isEmpty()) {
        add(tr("Address: $%1. Bytes: %2. Cycles: %3.")
                .arg(row.text.address, row.text.bytes, row.text.cycles));
    }
    if (!row.text.typedAddress.isEmpty()) {
        add(tr("Before assembly, while the labels take up space, this line is at $%1.")
                .arg(row.text.typedAddress));
    }
    if (!row.text.target.isEmpty()) {
        add(tr("Its label is at $%1.").arg(row.text.target));
    }
    add(row.breakpoint ? tr("Click to clear the breakpoint.") : tr("Click to set a breakpoint."));
    return hint;
}

QString SourceEditor::hintAt(std::size_t offset) const {
    const bool blamed =
        isMarked(*this, Indicator::Error, offset) || isMarked(*this, Indicator::Warning, offset);
    return (blamed ? problemsHtml(diagnosticsOn(lineContaining(*this, offset))) : QString()) +
           explainAt(*this, offset);
}

void SourceEditor::complete() {
    completions_->request();
}

void SourceEditor::watchEdits() {
    send(*this, SCI_SETMODEVENTMASK, everyEdit);
    // QScintilla's own handler emits textChanged(), so it hears of an edit only once the lines are tracked.
    const char* handler = SLOT(handleModified(int, int, const char*, int, int, int, int, int, int, int));
    disconnect(this, SIGNAL(SCN_MODIFIED(int, int, const char*, int, int, int, int, int, int, int)), this,
               handler);
    connect(this, SIGNAL(editTracked(int, int, const char*, int, int, int, int, int, int, int)), this,
            handler);
    connect(this, &QsciScintillaBase::SCN_MODIFIED, this, &SourceEditor::textModified);
    connect(this, &QsciScintillaBase::SCN_ZOOM, this, &SourceEditor::fitMargin);
    // Queued, because the text must not be laid out again in the middle of an edit.
    marginTimer_.setSingleShot(true);
    connect(&marginTimer_, &QTimer::timeout, this, &SourceEditor::fitMargin);
    connect(this, &QsciScintillaBase::SCN_UPDATEUI, margin_, qOverload<>(&QWidget::update));
    connect(verticalScrollBar(), &QScrollBar::valueChanged, margin_, qOverload<>(&QWidget::update));
}

void SourceEditor::textModified(int position, int type, const char* text, int size) {
    styler_.textChanged();
    if ((type & (SC_PERFORMED_UNDO | SC_PERFORMED_REDO)) == 0) {
        trackLines(static_cast<std::size_t>(position), {text, static_cast<std::size_t>(size)});
    } else {
        if (lines() != tracker_.lineCount()) {
            (type & SC_PERFORMED_UNDO) != 0 ? tracker_.undone() : tracker_.redone();
            movedLines_ = true;
        }
        const bool last = (type & SC_LASTSTEPINUNDOREDO) != 0;
        send(*this, SCI_SETMODEVENTMASK, last ? everyEdit : beforeEachStepAndTheLast);
        if (!last) {
            return;
        }
    }
    const bool moved = settleLines();
    emit editTracked(position, type, text, size, moved ? 1 : 0, 0, 0, 0, 0, 0);
}

void SourceEditor::trackLines(std::size_t offset, std::string_view text) {
    const int added = lines() - tracker_.lineCount();
    if (added == 0) {
        return;
    }
    const std::size_t end = offset + (added > 0 ? text.size() : 0);
    const int line = lineContaining(*this, offset);
    const std::string head = textIn(*this, {rangeOfLine(*this, line).start, offset});
    const std::string tail =
        textIn(*this, {end, std::max(end, rangeOfLine(*this, lineContaining(*this, end)).end)});
    const LineEdit edit{line, std::abs(added), head, text, tail};
    added > 0 ? tracker_.inserted(edit) : tracker_.deleted(edit);
    movedLines_ = true;
}

bool SourceEditor::settleLines() {
    if (!std::exchange(movedLines_, false)) {
        return false;
    }
    marginTimer_.start(0);
    markExecutionLine();
    announceBreakpoints();
    return true;
}

void SourceEditor::endBatch() {
    send(*this, SCI_SETMODEVENTMASK, everyEdit);
    styler_.textChanged();
    if (settleLines()) {
        emit linesChanged();
    }
    emit textChanged();
}

void SourceEditor::markExecutionLine() {
    send(*this, SCI_MARKERDELETEALL, Styler::executionMarker);
    if (const auto line = executionLine()) {
        send(*this, SCI_MARKERADD, *line - 1, Styler::executionMarker);
    }
    margin_->update();
}

void SourceEditor::announceBreakpoints() {
    if (auto lines = breakpoints(); lines != announcedBreakpoints_) {
        announcedBreakpoints_ = std::move(lines);
        margin_->update();
        emit breakpointsChanged();
    }
}

std::set<LineId> SourceEditor::idsOf(const std::vector<int>& lines) const {
    std::set<LineId> ids;
    for (const int line : lines) {
        if (const auto id = tracker_.idOf(line)) {
            ids.insert(*id);
        }
    }
    return ids;
}

std::vector<const Diagnostic*> SourceEditor::diagnosticsOn(int line) const {
    const auto built = lineInBuild(line);
    if (!built) {
        return {};
    }
    const auto found = build_->diagnosticsOn(*built);
    return {found.begin(), found.end()};
}

} // namespace hexbench
