#pragma once

#include "core/assembler/assembler.h"

#include <QString>

#include <map>

namespace hexbench::test {

/// Assembles `text` as "src/main.asm". `files` are what it can include, by path.
Assembly assembleText(const std::string& text, AssemblyOptions options = {},
                      const std::map<std::string, std::string>& files = {});

/// The image as `0200: A9 01 | 0300: 60`. The address is left out of a first stretch at 0.
QString imageText(const Program& program);

/// Each as `LINE:COLUMN error: text` on a line of its own. Another file than the main one is named in front.
QString diagnosticsText(const Build& build);

} // namespace hexbench::test
