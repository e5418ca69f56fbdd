#pragma once

#include "core/base/program.h"

namespace hexbench {

/// A Program as constant tables, which compile quickly and cost nothing until they are unpacked.
struct EmbeddedProgram {
    struct File {
        std::string_view name;
        std::string_view text;
    };
    struct Bytes {
        Address start;
        std::string_view bytes;
    };
    struct Name {
        std::string_view name;
        std::int32_t value;
        SymbolKind kind;
        SourceLine definition;
        bool local;
        std::size_t useCount; ///< It takes this many of `uses`, in turn.
    };

    Cpu cpu;
    std::optional<Address> entry;
    std::span<const File> files;
    std::span<const Bytes> segments;
    std::span<const Name> symbols;
    std::span<const SymbolUse> uses;
    std::span<const Placement> placements;

    Program unpack() const;
};

} // namespace hexbench
