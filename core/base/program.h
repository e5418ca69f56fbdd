#pragma once

#include "core/base/diagnostic.h"
#include "core/base/image.h"
#include "core/base/types.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hexbench {

/// Source text as UTF-8 with LF line ends, whatever it was on disk.
struct SourceFile {
    std::string name;
    std::string text;

    bool operator==(const SourceFile&) const = default;
};

/// A line of one of a Program's files.
struct SourceLine {
    int file = 0; ///< Index into Program::files.
    int line = 0; ///< Counts from 1.

    bool operator==(const SourceLine&) const = default;
};

enum class SymbolKind : std::uint8_t { Label, Constant };

/// A place where a symbol's name is written. Columns and lengths are as in Position.
struct SymbolUse {
    SourceLine source;
    int column = 0;
    int length = 0;
    bool defines = false;

    bool operator==(const SymbolUse&) const = default;
};

struct Symbol {
    /// A local name follows that of its owner, as in `start@loop`, `START.loop` or `print::next`.
    std::string name;
    std::int32_t value = 0;
    SymbolKind kind = SymbolKind::Label;
    SourceLine definition;
    bool local = false; ///< Known only near its definition: after one label, or in one scope or macro.
    /// Each place once, in the order of files and lines. Definitions are among them, and so are the bodies
    /// and arguments of the macros that were called.
    std::vector<SymbolUse> uses;
};

enum class PlacementKind : std::uint8_t { Instruction, Data, Reserved };

/// What one statement put into memory. A macro call or a repeat gives several for the same line: the
/// statements of a macro are charged to the line that called it.
struct Placement {
    SourceLine source;
    Address address = 0;
    std::uint32_t size = 0;
    PlacementKind kind = PlacementKind::Instruction;
    CycleRange cycles; ///< Of an instruction.
};

/// An assembled or loaded program. One that was not made from source has only an image and perhaps an entry.
struct Program {
    std::optional<Cpu> cpu;
    Image image;
    std::optional<Address> entry;  ///< Where the file names one.
    std::vector<SourceFile> files; ///< The main source comes first.
    std::vector<Symbol> symbols;
    std::vector<Placement> placements; ///< In the order of assembly.
    std::vector<Symbol> macros;        ///< Their values mean nothing.

    /// The entry point that the file names, else the first address that it fills.
    std::optional<Address> startAddress() const;
    /// The symbol of exactly this name, else one that differs only in letter case.
    const Symbol* findSymbol(std::string_view name) const;
};

/// A program with all that was found wrong with it. After errors it holds whatever could be made.
struct Build {
    Program program;
    std::vector<Diagnostic> diagnostics;

    bool succeeded() const { return !hasErrors(diagnostics); }
};

} // namespace hexbench
