#include "editor/highlight/highlighter.h"

namespace hexbench {
namespace {

class TokenHighlighter final : public Highlighter {
public:
    explicit TokenHighlighter(Language language) : language_(language) {}

    std::vector<LineToken> highlight(std::string_view line) override { return tokensOf(line, language_); }

private:
    Language language_;
};

} // namespace

std::unique_ptr<Highlighter> makeHighlighter(Language language) {
    return std::make_unique<TokenHighlighter>(language);
}

} // namespace hexbench
