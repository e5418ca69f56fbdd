#pragma once

#include "core/base/program.h"
#include "core/formats/record_text.h"

namespace hexbench::formats {

// The formats that are lines of hex records. Each reader takes a recordText().

inline constexpr RecordSyntax intelHexSyntax{.mark = ':', .uncounted = 5};
Build readIntelHex(std::string_view text, const std::string& fileName);
std::string writeIntelHex(const Program& program);

inline constexpr RecordSyntax sRecordSyntax{.mark = 'S', .hasTypeDigit = true, .uncounted = 1};
Build readSRecords(std::string_view text, const std::string& fileName);
std::string writeSRecords(const Program& program);

inline constexpr RecordSyntax paperTapeSyntax{.mark = ';', .uncounted = 5};
Build readPaperTape(std::string_view text, const std::string& fileName);
std::string writePaperTape(const Program& program);

} // namespace hexbench::formats
