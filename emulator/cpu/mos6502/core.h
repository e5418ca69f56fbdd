#pragma once

#include "emulator/cpu/mos6502/state.h"

#include <concepts>

namespace hexbench {

/// Each read and each write is one clock cycle. `irq` tells whether IRQ was low in the latest of them.
template <typename Bus>
concept Mos6502Bus = requires(Bus& bus, Address address, Byte value) {
    { bus.read(address) } -> std::same_as<Byte>;
    bus.write(address, value);
    { bus.irq() } -> std::same_as<bool>;
};

/// An NMOS 6502 that makes every access of the real chip, the useless ones too. It only joins a state to a
/// bus, so a machine makes one whenever it steps. Include mos6502.h, which brings the definitions.
template <Mos6502Bus Bus>
class Mos6502 {
public:
    Mos6502(Mos6502State& state, Bus& bus) : state_(state), bus_(bus) {}

    /// Executes one instruction, or the interrupt or reset sequence that is due.
    StepResult step();

private:
    enum class Mode : std::uint8_t {
        Immediate,
        ZeroPage,
        ZeroPageX,
        ZeroPageY,
        Absolute,
        AbsoluteX,
        AbsoluteY,
        IndirectX,
        IndirectY,
    };
    enum class Access : std::uint8_t { Read, Write };
    using Operation = Byte (Mos6502Alu::*)(Byte);

    // addressing.h: the bus cycles of each addressing mode.
    Byte fetch();
    Address fetchAddress();
    void idle();
    void push(Byte value);
    Byte pull();
    void idleOnStack();
    Byte zeroPageIndexed(Byte index);
    Address zeroPagePointer(Byte location);
    Address indexed(Address base, Byte index, Access access);
    template <Mode AddressMode>
    Address operandAddress(Access access);
    template <Mode AddressMode>
    Byte read();
    template <Mode AddressMode>
    void write(Byte value);
    template <Mode AddressMode, Operation Change>
    void modify();
    void implied();
    template <typename Value>
    void implied(Value& target, Value result);

    // control.h: jumps, the stack and interrupts.
    void pollInterrupts();
    void branch(bool taken);
    void jump();
    void jumpIndirect();
    void jumpToSubroutine();
    void returnFromSubroutine();
    void returnFromInterrupt();
    void pushRegister(Byte value);
    Byte pullRegister();
    void breakInstruction();
    void enterHandler(Byte status);
    void loadVector(Address vector);
    void interruptSequence();
    void resetSequence();

    // mos6502.h: the opcodes.
    StepResult execute(Byte opcode);

    Mos6502State& state_;
    Bus& bus_;
};

} // namespace hexbench
