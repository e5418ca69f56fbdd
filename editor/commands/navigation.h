#pragma once

#include "core/base/diagnostic.h"

#include <functional>
#include <optional>
#include <vector>

namespace hexbench {

class SourceEditor;

// These answer for the name at the caret. A place may lie in any file of the program: one in this editor's
// file is given as the text is now, and any other as it was assembled.

std::optional<Position> definitionAtCaret(const SourceEditor& editor);

struct FoundUse {
    Position position;
    std::string lineText;
    bool defines = false;
};

/// In the order of files and lines, definitions included.
std::vector<FoundUse> usesAtCaret(const SourceEditor& editor);

/// A menu of usesAtCaret(), opened at the caret, which deletes itself when it closes. `chosen` is called with
/// the use that is picked.
void showUsesMenu(SourceEditor& editor, const std::function<void(const Position&)>& chosen);

} // namespace hexbench
