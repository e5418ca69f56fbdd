#pragma once

#include "editor/language.h"

#include <memory>

namespace hexbench {

/// Finds what to colour. No statement spans lines, so each line is taken alone.
class Highlighter {
public:
    virtual ~Highlighter() = default;

    /// In order of offset. Text that no token covers is plain.
    virtual std::vector<LineToken> highlight(std::string_view line) = 0;
};

/// The build chooses what this makes: see HEXBENCH_HIGHLIGHTER in CMakeLists.txt.
std::unique_ptr<Highlighter> makeHighlighter(Language language);

} // namespace hexbench
