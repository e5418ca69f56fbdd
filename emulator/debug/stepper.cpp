#include "emulator/debug/stepper.h"

#include <array>

namespace hexbench {

Instruction instructionAt(const Machine& machine, Address address) {
    std::array<Byte, longestInstruction> bytes{};
    Address from = address;
    for (Byte& byte : bytes) {
        byte = machine.peek(from++);
    }
    return decodeInstruction(machine.description().cpu.cpu, address, bytes);
}

Stepper::Stepper(StepKind kind, const Machine& machine)
    : kind_(kind), startStack_(machine.stackPointer()),
      done_(kind != StepKind::Out && machine.nextStep() != NextStep::Instruction) {}

void Stepper::beforeStep(const Machine& machine) {
    step_ = machine.nextStep();
    flow_ = Flow::Next;
    computedJump_ = false;
    upcoming_ = {machine.stackPointer(), machine.programCounter()};
    if (step_ == NextStep::Instruction) {
        const Instruction instruction = instructionAt(machine, upcoming_.resume);
        flow_ = instruction.flow;
        computedJump_ = flow_ == Flow::Jump && !instruction.target;
        upcoming_.resume = lowWord(upcoming_.resume + instruction.size);
    }
}

void Stepper::afterStep(const Machine& machine) {
    const bool entered =
        step_ == NextStep::Interrupt || flow_ == Flow::Call || flow_ == Flow::SoftwareInterrupt;
    const bool returned = flow_ == Flow::Return || flow_ == Flow::ReturnFromInterrupt;
    if (!nested_) {
        done_ = done_ || (kind_ == StepKind::Out ? returned && popped(machine, startStack_) > 0
                                                 : step_ == NextStep::Instruction);
        if (entered && kind_ != StepKind::Into) {
            nested_ = upcoming_;
        }
    }
    // A routine that keeps data behind its call may leave by a computed jump.
    if (nested_ && (returned || computedJump_ || machine.programCounter() == nested_->resume)) {
        const int beyond = popped(machine, nested_->stack);
        if (beyond >= 0) {
            // A routine that dropped its own return address has returned from ours as well.
            done_ = done_ || (returned && beyond > 0 && popped(machine, startStack_) > 0);
            nested_.reset();
        }
    }
}

bool Stepper::complete(const Machine& machine) const {
    return done_ && !nested_ && machine.nextStep() == NextStep::Instruction;
}

int Stepper::popped(const Machine& machine, Word earlier) {
    const CpuDescription& cpu = machine.description().cpu;
    const int difference = machine.stackPointer() - earlier;
    if (cpu.registers[cpu.indexOf(RegisterRole::StackPointer)].bits == 8) {
        return static_cast<std::int8_t>(difference);
    }
    return static_cast<std::int16_t>(difference);
}

} // namespace hexbench
