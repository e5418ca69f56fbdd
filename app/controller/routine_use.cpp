#include "app/controller/routine_use.h"

#include "core/isa/instruction.h"

#include <algorithm>
#include <set>

namespace hexbench {
namespace {

bool callsAnyOf(std::initializer_list<std::string_view> names, const Program& program,
                const MachineDescription& machine) {
    std::set<Address> routines;
    for (const std::string_view name : names) {
        if (const Symbol* symbol = machine.firmware->findSymbol(name)) {
            routines.insert(lowWord(symbol->value));
        }
    }
    return std::any_of(program.placements.begin(), program.placements.end(), [&](const Placement& each) {
        const auto target = each.kind == PlacementKind::Instruction
                                ? decodeInstruction(machine.cpu.cpu, each.address,
                                                    program.image.bytes(each.address, each.size))
                                      .target
                                : std::nullopt;
        return target && routines.contains(*target);
    });
}

} // namespace

bool usesPlugIn(const Program& program, const MachineDescription& machine) {
    return machine.has(Device::PlugInSlot) && callsAnyOf({"OPNWMS", "OPNRMS", "SRCRMS", "REWMCS", "SEKMCS",
                                                          "CNTMCS", "MCSMAN", "OPNPRM", "DIRPRM", "CHKPLG"},
                                                         program, machine);
}

bool usesOnlyHighSpeedLine(const Program& program, const MachineDescription& machine) {
    return machine.has(Device::SerialLink) && callsAnyOf({"SERONF"}, program, machine) &&
           !callsAnyOf({"RSONOF"}, program, machine);
}

bool usesRemoteDeck(const Program& program, const MachineDescription& machine) {
    return machine.tape == TapeFormat::Hx20 &&
           callsAnyOf({"OPNWCS", "OPNRCS", "SRCRCS", "PONFCS"}, program, machine);
}

} // namespace hexbench
