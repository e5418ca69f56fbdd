#pragma once

#include "core/hexlabel/annotation.h"

#include <QString>

#include <memory>

namespace hexbench {

/// A sum of the least and the most cycles of instructions.
struct CycleTotal {
    long least = 0;
    long most = 0;

    /// `3`, or `2-4`.
    QString text() const;
    bool operator==(const CycleTotal&) const = default;
};

/// What one line was assembled to.
struct LineOutput {
    long bytes = 0; ///< Reserved space does not count.
    long instructions = 0;
    CycleTotal cycles;

    LineOutput& operator+=(const LineOutput& other);
    bool operator==(const LineOutput&) const = default;
};

/// The listing columns beside a line.
struct MarginText {
    QString address;
    QString bytes;
    QString cycles;
    // In hex-label source only:
    QString typedAddress; ///< Before assembly.
    QString statement;
    QString target; ///< Of the label that the line uses.

    bool operator==(const MarginText&) const = default;
};

/// One file's share of a build, by the lines of the text that was assembled.
class BuildIndex {
public:
    /// `file` must be an index into the program's files.
    BuildIndex(std::shared_ptr<const Build> build, int file);

    const Build& build() const { return *build_; }
    int file() const { return file_; }
    const SourceFile& source() const { return build_->program.files[static_cast<std::size_t>(file_)]; }

    /// In order of line.
    std::span<const Diagnostic* const> diagnostics() const { return diagnostics_; }
    std::span<const Diagnostic* const> diagnosticsOn(int line) const;
    std::span<const Placement* const> placementsOn(int line) const;
    LineOutput outputOf(int line) const;
    /// An ellipsis stands for the bytes past `mostBytes`.
    MarginText marginText(int line, std::size_t mostBytes) const;
    /// The same for a build of hex-label source, with the columns that only it has.
    MarginText hexLabelMarginText(int line, std::size_t mostBytes) const;

private:
    std::shared_ptr<const Build> build_;
    int file_;
    std::vector<const Placement*> placements_;
    std::vector<const Diagnostic*> diagnostics_;
    mutable std::optional<std::vector<HexLabelNote>> notes_; ///< Made on demand.
};

} // namespace hexbench
