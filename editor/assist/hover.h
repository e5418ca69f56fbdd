#pragma once

#include <QString>

namespace hexbench {

class SourceEditor;

/// HTML about the instruction, symbol or firmware routine at a byte offset; empty if there is nothing to say.
QString explainAt(const SourceEditor& editor, std::size_t offset);

} // namespace hexbench
