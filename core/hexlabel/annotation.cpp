#include "core/hexlabel/annotation.h"

#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/typed_program.h"
#include "core/isa/instruction.h"

namespace hexbench {

std::vector<HexLabelNote> annotateHexLabels(const Program& program) {
    const hexlabel::TypedProgram typed = hexlabel::readTypedProgram(program.files.at(0).text);
    std::vector<HexLabelNote> notes;
    auto placement = program.placements.begin();
    Address next = typed.origin;
    for (const hexlabel::TypedLine& line : typed.lines) {
        HexLabelNote note{line.number, lowWord(line.address)};
        if (line.is(hexlabel::labelOpcode)) {
            note.after = next;
            note.statement = hexLabelSymbol(line.bytes[1].value) + ':';
        } else if (placement != program.placements.end() && placement->source.line == line.number) {
            const Symbol* label =
                line.takesLabel() ? program.findSymbol(hexLabelSymbol(line.bytes[1].value)) : nullptr;
            note.after = placement->address;
            note.target = label != nullptr ? std::optional(lowWord(label->value)) : std::nullopt;
            if (placement->kind == PlacementKind::Instruction) {
                note.statement = formatInstruction(
                    Cpu::Mos6502, placement->address,
                    program.image.bytes(placement->address, placement->size),
                    [label](Address) { return label != nullptr ? label->name : std::string(); });
            }
            next = lowWord(placement->address + placement->size);
            ++placement;
        } else if (!line.is(hexlabel::endOpcode)) {
            continue;
        }
        notes.push_back(std::move(note));
    }
    return notes;
}

} // namespace hexbench
