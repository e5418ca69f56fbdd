#pragma once

#include <string>
#include <string_view>

namespace hexbench::assembler {

/// Finds, among the words that it is shown, the one that `misspelt` was most likely meant to be.
class NearestWord {
public:
    explicit NearestWord(std::string_view misspelt);

    /// Whether `word` is the best so far.
    bool consider(std::string_view word);
    /// Empty if none came near.
    const std::string& best() const { return best_; }
    /// Whether the best differs in letter case at most.
    bool isExact() const { return limit_ == 0; }

private:
    std::string misspelt_;
    std::string best_;
    std::size_t limit_; ///< A better word has fewer mistakes than this.
};

} // namespace hexbench::assembler
