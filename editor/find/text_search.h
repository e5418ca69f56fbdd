#pragma once

#include "editor/scintilla.h"

#include <QRegularExpression>

#include <vector>

namespace hexbench {

struct SearchQuery {
    QString text;
    bool matchCase = false;
    bool wholeWord = false;
    bool regularExpression = false;
};

struct SearchMatch {
    scintilla::Range range;
    std::string replacement;
};

/// Finds a text or a Perl-style regular expression.
class TextSearch {
public:
    explicit TextSearch(const SearchQuery& query);

    bool isValid() const { return valid_; }
    /// Every match in UTF-8 `text`, in order. For a regular expression, `\0` to `\9` in `replacement` stand
    /// for the match and its groups, and `\n`, `\t` and `\\` for a line end, a tab and a backslash.
    std::vector<SearchMatch> matches(const std::string& text, const QString& replacement = {}) const;

private:
    SearchQuery query_;
    QRegularExpression expression_;
    bool valid_;
};

} // namespace hexbench
