#pragma once

#include "core/assembler/dialect.h"
#include "core/base/program.h"

#include <functional>

namespace hexbench {

/// How the assembler reaches included files; it never touches the disk itself. Each function is given the
/// path that results from looking beside the including file.
struct IncludeReader {
    std::function<Result<SourceFile>(const std::string& path)> text;
    std::function<Result<std::vector<Byte>>(const std::string& path)> binary;
};

struct AssemblyOptions {
    std::optional<Cpu> cpu;         ///< Chosen by the user.
    std::optional<Cpu> fallbackCpu; ///< For a source that does not show its own: the machine's.
    IncludeReader includes;
    std::optional<Dialect> dialect; ///< Chosen by the user.
    /// Files that an include finds by name when there is none beside the source. They must outlive the call.
    std::span<const SourceFile> standardIncludes;
};

struct Assembly : Build {
    Dialect dialect = Dialect::As; ///< The one chosen, else the one found.
};

/// Assembles mnemonic source. It reports every error that it finds, and may be called from any thread.
Assembly assemble(const SourceFile& source, const AssemblyOptions& options);

} // namespace hexbench
