#include "editor/assist/standard_include.h"

#include "core/base/hex.h"
#include "core/base/text.h"

#include <algorithm>

namespace hexbench {
namespace {

bool isCommentLine(std::string_view line) {
    return trimmed(line).starts_with(';') ||
           (line.starts_with('*') && !trimmed(line.substr(1)).starts_with('='));
}

bool isRuled(std::string_view line) {
    constexpr std::array rules{"----", "====", "****"};
    return std::any_of(rules.begin(), rules.end(),
                       [line](const char* rule) { return line.find(rule) != std::string_view::npos; });
}

std::string withoutCommentMark(std::string_view comment) {
    comment = trimmed(comment).substr(1);
    return std::string(comment.substr(comment.starts_with(' ') ? 1 : 0));
}

} // namespace

std::vector<std::string> commentsOfDefinition(std::span<const std::string_view> lines, std::size_t index) {
    std::vector<std::string> comments;
    for (std::size_t above = index; above-- > 0 && isCommentLine(lines[above]);) {
        if (!isRuled(lines[above])) {
            comments.push_back(withoutCommentMark(lines[above]));
        }
    }
    std::reverse(comments.begin(), comments.end());
    const std::string_view line = lines[index];
    const std::size_t mark = line.find_first_of(";'\""); // A semicolon after a quote may be part of a text.
    if (mark != std::string_view::npos && line[mark] == ';') {
        comments.push_back(withoutCommentMark(line.substr(mark)));
    }
    return comments;
}

StandardInclude::StandardInclude(SourceFile file) : file_(std::move(file)) {
    const auto lines = splitLines(file_.text);
    for (std::size_t index = 0; index < lines.size(); ++index) {
        const std::string_view statement = lines[index].substr(0, lines[index].find(';'));
        const std::size_t equals = statement.find('=');
        if (equals == std::string_view::npos || isCommentLine(statement)) {
            continue;
        }
        const std::string_view number = trimmed(statement.substr(equals + 1));
        if (const auto value = parseHexWord(number); value && number.starts_with('$')) {
            symbols_.push_back({.name = std::string(trimmed(statement.substr(0, equals))),
                                .value = *value,
                                .contract = commentsOfDefinition(lines, index),
                                .line = static_cast<int>(index) + 1});
        }
    }
}

const FirmwareSymbol* StandardInclude::named(std::string_view name) const {
    const auto found = std::find_if(symbols_.begin(), symbols_.end(), [name](const FirmwareSymbol& symbol) {
        return equalIgnoringCase(symbol.name, name);
    });
    return found == symbols_.end() ? nullptr : &*found;
}

const FirmwareSymbol* StandardInclude::withValue(std::int32_t value) const {
    const auto found = std::find_if(symbols_.begin(), symbols_.end(),
                                    [value](const FirmwareSymbol& symbol) { return symbol.value == value; });
    return found == symbols_.end() ? nullptr : &*found;
}

} // namespace hexbench
