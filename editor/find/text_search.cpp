#include "editor/find/text_search.h"

#include "editor/lines/text_edit.h"
#include "editor/lines/utf8_offsets.h"

namespace hexbench {
namespace {

QString expanded(const QString& replacement, const QRegularExpressionMatch& match) {
    QString result;
    for (qsizetype index = 0; index < replacement.size(); ++index) {
        if (replacement[index] != '\\' || index + 1 == replacement.size()) {
            result += replacement[index];
            continue;
        }
        const QChar code = replacement[++index];
        if (code.isDigit()) {
            result += match.captured(code.digitValue());
        } else if (code == 'n' || code == 't') {
            result += code == 'n' ? '\n' : '\t';
        } else {
            result += code;
        }
    }
    return result;
}

} // namespace

TextSearch::TextSearch(const SearchQuery& query)
    : query_(query),
      expression_(query.regularExpression ? query.text : QRegularExpression::escape(query.text)),
      valid_(expression_.isValid()) {
    if (query.wholeWord) {
        expression_.setPattern("(?<!\\w)(?:" + expression_.pattern() + ")(?!\\w)");
    }
    auto options = QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    expression_.setPatternOptions(
        options.setFlag(QRegularExpression::CaseInsensitiveOption, !query.matchCase));
    valid_ = valid_ && expression_.isValid();
}

std::vector<SearchMatch> TextSearch::matches(const std::string& text, const QString& replacement) const {
    std::vector<SearchMatch> found;
    if (!valid_ || query_.text.isEmpty()) {
        return found;
    }
    Utf8Offsets offsets(text);
    for (const QRegularExpressionMatch& match : expression_.globalMatch(offsets.text())) {
        const std::size_t start = offsets.of(match.capturedStart());
        const QString becomes = query_.regularExpression ? expanded(replacement, match) : replacement;
        found.push_back({{start, offsets.of(match.capturedEnd())}, withLineFeeds(becomes.toStdString())});
    }
    return found;
}

} // namespace hexbench
