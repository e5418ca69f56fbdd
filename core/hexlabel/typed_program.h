#pragma once

#include "core/hexlabel/line_fields.h"

#include <string>

namespace hexbench::hexlabel {

inline constexpr Address defaultOrigin = 0x0200;

/// A line that holds an instruction, a label or the end marker, or is meant to.
struct TypedLine {
    int number = 0;
    std::size_t address = 0; ///< Before assembly, when the labels still take up space.
    std::vector<TypedByte> bytes;
    std::string_view code; ///< From its first word to its last.
    bool whole = false;    ///< It has just the bytes that its opcode needs.

    bool is(Byte opcode) const { return whole && bytes.front().value == opcode; }
    /// A jump or a branch, whose second byte the assembler looks up.
    bool takesLabel() const;
    std::vector<Byte> values() const;
};

/// Hex-label source as it lies in the Junior's memory before assembly.
struct TypedProgram {
    Address origin = defaultOrigin;
    std::string_view originWord; ///< The address in the ORG line; empty if there is none.
    std::vector<TypedLine> lines;
    std::size_t end = defaultOrigin; ///< One past the last line.
};

/// Takes any text, and leaves its errors to the assembler. The result points into `text`.
TypedProgram readTypedProgram(std::string_view text);

} // namespace hexbench::hexlabel
