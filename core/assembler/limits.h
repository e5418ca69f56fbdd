#pragma once

#include <cstddef>

/// What the assembler refuses to go beyond. docs/assembler.md states the same figures.
namespace hexbench::assembler::limits {

inline constexpr std::size_t sourceBytes = std::size_t{4} << 20; ///< All files together, binary ones too.
inline constexpr std::size_t includeDepth = 32;
inline constexpr std::size_t macroDepth = 64; ///< Macro calls and repeats inside each other.
inline constexpr std::size_t macroParameters = 256;
inline constexpr std::size_t scopeDepth = 64;
inline constexpr std::size_t segments = 256;
inline constexpr std::size_t expressionDepth = 64;
/// What macros, repeats and includes may add up to in one pass.
inline constexpr std::size_t expandedLines = 500'000;
inline constexpr std::size_t expandedBytes = std::size_t{8} << 20;
inline constexpr std::size_t outputBytes = std::size_t{4} << 20; ///< Counting those that overwrite others.
inline constexpr int passes = 100;
/// No further pass begins once this much text has been gone through.
inline constexpr std::size_t bytesInAllPasses = std::size_t{64} << 20;
inline constexpr std::size_t diagnostics = 100; ///< Errors, and as many warnings.

} // namespace hexbench::assembler::limits
