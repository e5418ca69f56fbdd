#include "editor/commands/align_columns.h"

#include "core/base/text.h"
#include "editor/source_editor.h"

#include <algorithm>

namespace hexbench {

using namespace scintilla;

namespace {

/// A field, with the blanks before it.
struct LineField {
    std::size_t gapStart = 0;
    std::size_t start = 0;
    std::size_t end = 0;
};

enum FieldIndex : std::uint8_t { LabelField, OperationField, OperandField, CommentField, FieldCount };

/// Where a field goes: as far right as the field before needs, within limits, so that one long line does not
/// push all the others away.
struct ColumnRule {
    int least; ///< Counted from the column of the field before.
    int most;
};

constexpr std::array<ColumnRule, FieldCount> columnRules{{{0, 0}, {8, 16}, {8, 10}, {16, 24}}};

class AlignedLine {
public:
    AlignedLine(Range range, std::string text, Language language)
        : offset_(range.start), text_(std::move(text)), language_(language) {
        const auto tokens = tokensOf(text_, language);
        FieldIndex index = LabelField;
        for (const LineToken& token : tokens) {
            index = fieldOf(token, index, &token == tokens.data());
            add(index, token);
        }
        if (fields_[LabelField] && !language.hexLabels) {
            fields_[LabelField]->end =
                std::min(text_.find_first_not_of(':', fields_[LabelField]->end), text_.size());
        }
        std::size_t end = 0;
        for (std::optional<LineField>& field : fields_) {
            if (field) {
                field->gapStart = std::exchange(end, field->end);
                movable_ = movable_ && field->gapStart <= field->start &&
                           text_.find_first_not_of(blanks, field->gapStart) == field->start;
            }
        }
        // A comment on a line of its own is laid out as its writer wished.
        movable_ = movable_ && !tokens.empty() && tokens.front().kind != TokenKind::Comment;
    }

    /// The width that a field needs if another follows it.
    int widthOf(std::size_t index) const {
        const bool followed = index + 1 < FieldCount && fields_[index + 1];
        return movable_ && followed && fields_[index] ? shownWidth(textOfField(*fields_[index])) + 1 : 0;
    }

    std::vector<TextEdit> editsFor(const std::array<int, FieldCount>& columns) const {
        std::vector<TextEdit> edits;
        std::string result;
        for (std::size_t index = 0; movable_ && index < FieldCount; ++index) {
            if (const auto& field = fields_[index]) {
                const std::string gap = gapBefore(index, columns[index] - shownWidth(result), result.empty());
                if (gap != text_.substr(field->gapStart, field->start - field->gapStart)) {
                    edits.push_back({offset_ + field->gapStart, field->start - field->gapStart, gap});
                }
                result.append(gap).append(textOfField(*field));
            }
        }
        return wordsOf(result) == wordsOf(text_) ? edits : std::vector<TextEdit>();
    }

private:
    FieldIndex fieldOf(const LineToken& token, FieldIndex previous, bool first) const {
        if (token.kind == TokenKind::Comment) {
            return CommentField;
        }
        if (token.kind == TokenKind::Label) {
            return LabelField;
        }
        return first || previous == LabelField || language_.hexLabels ? OperationField : OperandField;
    }

    void add(FieldIndex index, const LineToken& token) {
        if (!fields_[index]) {
            fields_[index] = {.start = token.offset};
            if (index == OperationField) {
                knownOperation_ = token.kind != TokenKind::Name;
            }
        }
        fields_[index]->end = token.offset + token.size;
    }

    std::string_view textOfField(const LineField& field) const {
        return std::string_view(text_).substr(field.start, field.end - field.start);
    }

    std::string gapBefore(std::size_t index, int wanted, bool first) const {
        const LineField& field = *fields_[index];
        const bool touches = field.gapStart == field.start;
        const bool bareComment = index == CommentField && text_[field.start] != ';';
        // What starts in the first column may be a label, and what looks like a comment may be a macro's
        // text.
        const bool dialectKnown = language_.dialect || language_.hexLabels;
        const bool mayBeLabel =
            index == OperationField && first && touches && !(knownOperation_ && dialectKnown);
        const bool glued = touches && !knownOperation_ && index == OperandField;
        if (mayBeLabel || glued ||
            (bareComment && (touches || (fields_[OperationField] && !knownOperation_)))) {
            return text_.substr(field.gapStart, field.start - field.gapStart);
        }
        const int least = index == LabelField ? 0 : (bareComment ? 2 : 1);
        return std::string(static_cast<std::size_t>(std::max(wanted, least)), ' ');
    }

    std::vector<std::pair<TokenKind, std::string_view>> wordsOf(std::string_view line) const {
        std::vector<std::pair<TokenKind, std::string_view>> words;
        for (const LineToken& token : tokensOf(line, language_)) {
            words.emplace_back(token.kind, textOf(token, line));
        }
        return words;
    }

    std::size_t offset_;
    std::string text_;
    Language language_;
    std::array<std::optional<LineField>, FieldCount> fields_;
    bool knownOperation_ = false;
    bool movable_ = true;
};

std::array<int, FieldCount> columnsFor(const std::vector<AlignedLine>& lines) {
    std::array<int, FieldCount> columns{};
    for (std::size_t index = 1; index < FieldCount; ++index) {
        int width = columnRules[index].least;
        for (const AlignedLine& line : lines) {
            const int needed = line.widthOf(index - 1);
            width = needed <= columnRules[index].most ? std::max(width, needed) : width;
        }
        columns[index] = columns[index - 1] + width;
    }
    return columns;
}

} // namespace

void alignColumns(SourceEditor& editor) {
    // The columns are those of the whole text, so that a part comes out as it would with the rest.
    std::vector<AlignedLine> lines;
    for (int line = 1, count = editor.lines(); line <= count; ++line) {
        lines.emplace_back(rangeOfLine(editor, line), textOfLine(editor, line), editor.language());
    }
    const auto columns = columnsFor(lines);
    const LineRange chosen = selection(editor).empty() ? LineRange{1, editor.lines()} : selectedLines(editor);
    std::vector<TextEdit> edits;
    for (int line = chosen.first; line <= chosen.last; ++line) {
        const auto more = lines[static_cast<std::size_t>(line) - 1].editsFor(columns);
        edits.insert(edits.end(), more.begin(), more.end());
    }
    editor.applyEdits(edits);
}

} // namespace hexbench
