#pragma once

#include "emulator/cpu/mos6502/core.h"

namespace hexbench {

/// Comes before an instruction's last cycle. CLI, SEI and PLP change I after it, and so act one instruction
/// late.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::pollInterrupts() {
    if (state_.nmiLatched || (!state_.alu.interruptDisable && bus_.irq())) [[unlikely]] {
        state_.due = Mos6502State::Due::Interrupt;
    }
}

/// A taken branch that stays in its page does not poll before its extra cycle.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::branch(bool taken) {
    const auto offset = static_cast<std::int8_t>(read<Mode::Immediate>());
    if (!taken) {
        return;
    }
    idle();
    const Address target = lowWord(state_.pc + offset);
    if (highByte(target) != highByte(state_.pc)) {
        pollInterrupts();
        bus_.read(makeWord(highByte(state_.pc), lowByte(target)));
    }
    state_.pc = target;
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::jump() {
    const Byte low = fetch();
    state_.pc = makeWord(read<Mode::Immediate>(), low);
}

/// A pointer at the end of a page takes its high byte from the start of that same page.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::jumpIndirect() {
    const Address pointer = fetchAddress();
    const Byte low = bus_.read(pointer);
    pollInterrupts();
    state_.pc = makeWord(bus_.read(makeWord(highByte(pointer), lowByte(pointer + 1))), low);
}

/// It pushes before it has fetched its own last byte, so the stack gets the return address less one.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::jumpToSubroutine() {
    const Byte low = fetch();
    idleOnStack();
    push(highByte(state_.pc));
    push(lowByte(state_.pc));
    state_.pc = makeWord(read<Mode::Immediate>(), low);
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::returnFromSubroutine() {
    idle();
    idleOnStack();
    const Byte low = pull();
    state_.pc = makeWord(pull(), low);
    read<Mode::Immediate>();
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::returnFromInterrupt() {
    idle();
    idleOnStack();
    state_.alu.setStatus(pull());
    const Byte low = pull();
    pollInterrupts();
    state_.pc = makeWord(pull(), low);
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::pushRegister(Byte value) {
    idle();
    pollInterrupts();
    push(value);
}

template <Mos6502Bus Bus>
inline Byte Mos6502<Bus>::pullRegister() {
    idle();
    idleOnStack();
    pollInterrupts();
    return pull();
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::breakInstruction() {
    fetch();
    enterHandler(state_.alu.status() | Mos6502Alu::breakBit);
}

/// The vector is chosen only after the fourth cycle, so an NMI up to then takes over a BRK or an IRQ. There
/// is no poll: a handler's first instruction always runs.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::enterHandler(Byte status) {
    push(highByte(state_.pc));
    push(lowByte(state_.pc));
    const Address vector = state_.nmiLatched ? Mos6502State::nmiVector : Mos6502State::irqVector;
    state_.nmiLatched = false;
    push(status);
    loadVector(vector);
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::loadVector(Address vector) {
    state_.alu.interruptDisable = true;
    const Byte low = bus_.read(vector);
    state_.pc = makeWord(bus_.read(lowWord(vector + 1)), low);
    state_.due = Mos6502State::Due::Instruction;
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::interruptSequence() {
    idle();
    idle();
    enterHandler(state_.alu.status());
}

/// An interrupt sequence whose three pushes are turned into reads.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::resetSequence() {
    idle();
    idle();
    for (int pushes = 0; pushes < 3; ++pushes) {
        idleOnStack();
        --state_.s;
    }
    state_.nmiLatched = false;
    loadVector(Mos6502State::resetVector);
}

} // namespace hexbench
