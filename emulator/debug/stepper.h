#pragma once

#include "core/isa/instruction.h"
#include "emulator/machines/machine.h"

#include <optional>

namespace hexbench {

enum class StepKind : std::uint8_t {
    Into, ///< One instruction. It follows calls and interrupts.
    Over, ///< One instruction. Calls and interrupts run to their end.
    Out,  ///< Until the present subroutine or handler has returned.
};

/// The instruction that lies at `address`.
Instruction instructionAt(const Machine& machine, Address address);

/// Watches a machine step by step, and says when a debugger's step is complete. It goes by the stack pointer
/// and not by counting calls, since programs drop return addresses and keep data behind a call.
class Stepper {
public:
    Stepper(StepKind kind, const Machine& machine);

    void beforeStep(const Machine& machine);
    void afterStep(const Machine& machine);
    /// A step ends only in front of an instruction, never in a sleep or just before an interrupt.
    bool complete(const Machine& machine) const;

private:
    /// A call or an interrupt that is being run through.
    struct Frame {
        Word stack = 0;
        Address resume = 0;
    };

    /// How many bytes have been popped since the stack pointer was `earlier`; negative after pushes.
    static int popped(const Machine& machine, Word earlier);

    StepKind kind_;
    Word startStack_;
    bool done_;
    std::optional<Frame> nested_;
    Frame upcoming_;
    NextStep step_ = NextStep::Wait;
    Flow flow_ = Flow::Next;
    bool computedJump_ = false;
};

} // namespace hexbench
