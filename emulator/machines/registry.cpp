#include "emulator/machines/registry.h"

#include "core/base/text.h"
#include "emulator/machines/bare/bare6301.h"
#include "emulator/machines/bare/bare6502.h"
#include "emulator/machines/hx20/hx20.h"
#include "emulator/machines/junior/junior.h"
#include "emulator/machines/kim1/kim1.h"

namespace hexbench {

std::span<const MachineType> machineTypes() {
    static const std::vector<MachineType> types{hx20Type(), juniorType(), kim1Type(), bare6502Type(),
                                                bare6301Type()};
    return types;
}

std::string machineIds() {
    std::string ids;
    for (const MachineType& type : machineTypes()) {
        ids += ids.empty() ? "" : ", ";
        ids += type.description().id;
    }
    return ids;
}

const MachineType* findMachineType(std::string_view id) {
    for (const MachineType& type : machineTypes()) {
        if (equalIgnoringCase(type.description().id, id)) {
            return &type;
        }
    }
    return nullptr;
}

const MachineType* findMachineFor(Cpu cpu) {
    for (const MachineType& type : machineTypes()) {
        if (type.description().cpu.cpu == cpu) {
            return &type;
        }
    }
    return nullptr;
}

} // namespace hexbench
