#pragma once

#include "core/base/program.h"

namespace hexbench {

/// What the comments say of the name that `lines[index]` defines: the block just above, then the comment on
/// the line itself. Comment marks are removed, and so are headings that are ruled with dashes.
std::vector<std::string> commentsOfDefinition(std::span<const std::string_view> lines, std::size_t index);

struct FirmwareSymbol {
    std::string name;
    Word value = 0;
    std::vector<std::string> contract; ///< Lines of text.
    int line = 0;
};

/// The `NAME = $1234` lines of a machine's include file, with their comments.
class StandardInclude {
public:
    StandardInclude() = default;
    explicit StandardInclude(SourceFile file);

    const SourceFile& file() const { return file_; }
    std::span<const FirmwareSymbol> symbols() const { return symbols_; }
    /// Ignores letter case.
    const FirmwareSymbol* named(std::string_view name) const;
    const FirmwareSymbol* withValue(std::int32_t value) const;

private:
    SourceFile file_;
    std::vector<FirmwareSymbol> symbols_;
};

} // namespace hexbench
