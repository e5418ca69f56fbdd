#pragma once

#include "core/assembler/assembler.h"
#include "emulator/debug/debugger.h"
#include "emulator/machines/registry.h"

#include <stdexcept>

namespace hexbench::test {

/// Throws if the source has an error, which fails the test.
inline Program assembledFor(const MachineType& type, const std::string& source) {
    Build build = assemble({"test.asm", source}, {.cpu = type.description().cpu.cpu});
    if (!build.succeeded()) {
        throw std::invalid_argument(build.diagnostics.front().message.english());
    }
    return std::move(build.program);
}

inline Address addressOf(const Program& program, std::string_view label) {
    const Symbol* symbol = program.findSymbol(label);
    if (symbol == nullptr) {
        throw std::invalid_argument(std::string(label));
    }
    return lowWord(symbol->value);
}

/// A machine that stands at the first instruction of a program.
struct CalledProgram {
    CalledProgram(std::string_view machineId, const std::string& source)
        : program(assembledFor(*findMachineType(machineId), source)),
          debugger(findMachineType(machineId)->create({})) {
        debugger.boot();
        debugger.load(program.image);
        debugger.call(program.startAddress().value());
    }

    Address at(std::string_view label) const { return addressOf(program, label); }
    Address pc() const { return debugger.machine().programCounter(); }
    std::optional<StopReason> go(Cycles cycles = 2'000'000) {
        return debugger.advance(debugger.machine().now() + cycles);
    }
    std::optional<StopReason> step(StepKind kind) {
        debugger.step(kind);
        return go();
    }

    Program program;
    Debugger debugger;
};

} // namespace hexbench::test
