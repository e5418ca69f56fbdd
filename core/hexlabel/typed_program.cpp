#include "core/hexlabel/typed_program.h"

#include "core/base/hex.h"
#include "core/base/text.h"
#include "core/hexlabel/opcodes.h"

namespace hexbench::hexlabel {

bool TypedLine::takesLabel() const {
    return whole && (isJump(bytes.front().value) || isBranch(bytes.front().value));
}

std::vector<Byte> TypedLine::values() const {
    return valuesOf(bytes);
}

TypedProgram readTypedProgram(std::string_view text) {
    TypedProgram program;
    int number = 0;
    for (const std::string_view line : splitLines(text)) {
        ++number;
        const LineFields fields = splitFields(line);
        if (fields.isOrigin()) {
            const auto origin = fields.words.size() == 2 ? parseHexWord(fields.words[1]) : std::nullopt;
            if (origin && program.lines.empty() && program.originWord.empty()) {
                program.end = program.origin = *origin;
                program.originWord = fields.words[1];
            }
        } else if (!fields.words.empty()) {
            TypedBytes typed = readTypedBytes(fields);
            const std::size_t size = typed.bytes.size();
            const bool whole = typed.badWord.empty() && size == instructionLength(typed.bytes.front().value);
            program.lines.push_back({number, program.end, std::move(typed.bytes), fields.code(), whole});
            program.end += size;
        }
    }
    return program;
}

} // namespace hexbench::hexlabel
