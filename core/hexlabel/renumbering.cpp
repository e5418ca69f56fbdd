#include "core/hexlabel/renumbering.h"

#include "core/base/hex.h"
#include "core/hexlabel/assembler.h"
#include "core/hexlabel/opcodes.h"
#include "core/hexlabel/typed_program.h"

#include <set>

namespace hexbench {

std::optional<std::string> withCapturingLabelRenumbered(const std::string& text, int line) {
    std::set<int> captured;
    for (const Diagnostic& diagnostic : assembleHexLabels({{}, text}).diagnostics) {
        if (reportsCapture(diagnostic)) {
            captured.insert(diagnostic.position.line);
        }
    }
    if (captured.empty()) {
        return std::nullopt;
    }
    const int chosen = captured.contains(line) ? line : *captured.begin();

    hexlabel::TypedProgram program = hexlabel::readTypedProgram(text);
    std::erase_if(program.lines, [](const hexlabel::TypedLine& each) {
        return !each.takesLabel() && !each.is(hexlabel::labelOpcode);
    });
    hexlabel::NumberSet taken;
    Byte old = 0;
    for (const hexlabel::TypedLine& each : program.lines) {
        taken[each.bytes[1].value] = true;
        old = each.number == chosen ? each.bytes[1].value : old;
    }
    const std::optional<Byte> number = hexlabel::freeLabelNumber(taken);
    if (!number) {
        return std::nullopt;
    }
    std::string result = text;
    for (const hexlabel::TypedLine& each : program.lines) {
        if (each.bytes[1].value == old && !captured.contains(each.number)) {
            result.replace(static_cast<std::size_t>(each.bytes[1].text.data() - text.data()), 2,
                           toHex(*number, 2));
        }
    }
    return result;
}

} // namespace hexbench
