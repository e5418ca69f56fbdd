#include "emulator/debug/device_use.h"

#include "core/isa/instruction.h"

#include <algorithm>

namespace hexbench {
namespace {

bool namesAddress(const Program& program, Cpu cpu, const std::function<bool(Address)>& matters) {
    bool found = false;
    const AddressNamer notice = [&](Address address) {
        found = found || matters(address);
        return std::string();
    };
    for (const Placement& each : program.placements) {
        if (each.kind == PlacementKind::Instruction && !found) {
            formatInstruction(cpu, each.address, program.image.bytes(each.address, each.size), notice);
        }
    }
    return found;
}

} // namespace

bool usesTerminal(const Program& program, const MachineDescription& machine) {
    const auto callsRoutine = [&](const Placement& each) {
        const auto target =
            decodeInstruction(machine.cpu.cpu, each.address, program.image.bytes(each.address, each.size))
                .target;
        return each.kind == PlacementKind::Instruction && target &&
               machine.terminal->routines.contains(*target) &&
               !(machine.terminal->gap && machine.terminal->gap->contains(*target));
    };
    return machine.terminal && !machine.terminal->rs232 &&
           std::any_of(program.placements.begin(), program.placements.end(), callsRoutine);
}

bool usesPorts(const Program& program, const MachineDescription& machine) {
    return machine.ports && namesAddress(program, machine.cpu.cpu, [&](Address address) {
               return address == machine.ports->dataA || address == machine.ports->dataB;
           });
}

} // namespace hexbench
