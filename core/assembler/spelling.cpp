#include "core/assembler/spelling.h"

#include "core/base/text.h"

namespace hexbench::assembler {
namespace {

/// Whether `allowed` wrong, missing, extra or swapped letters turn `upper` into `word`.
bool isWithin(std::string_view upper, std::string_view word, std::size_t allowed) {
    while (!upper.empty() && !word.empty() && upper.front() == upperCase(word.front())) {
        upper.remove_prefix(1);
        word.remove_prefix(1);
    }
    if (upper.empty() || word.empty()) {
        return upper.size() + word.size() <= allowed;
    }
    if (allowed == 0) {
        return false;
    }
    const bool swapped = upper.size() > 1 && word.size() > 1 && upper[0] == upperCase(word[1]) &&
                         upper[1] == upperCase(word[0]);
    return isWithin(upper.substr(1), word.substr(1), allowed - 1) ||
           isWithin(upper.substr(1), word, allowed - 1) || isWithin(upper, word.substr(1), allowed - 1) ||
           (swapped && isWithin(upper.substr(2), word.substr(2), allowed - 1));
}

std::size_t mistakesAllowedIn(std::string_view word) {
    if (word.size() < 3) {
        return 0;
    }
    return word.size() < 6 ? 1 : 2;
}

} // namespace

NearestWord::NearestWord(std::string_view misspelt)
    : misspelt_(upperCase(misspelt)), limit_(mistakesAllowedIn(misspelt) + 1) {}

bool NearestWord::consider(std::string_view word) {
    const std::size_t before = limit_;
    while (limit_ > 0 && isWithin(misspelt_, word, limit_ - 1)) {
        --limit_;
    }
    if (limit_ < before) {
        best_ = word;
    }
    return limit_ < before;
}

} // namespace hexbench::assembler
