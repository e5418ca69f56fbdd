#pragma once

#include "emulator/cpu/mos6502/core.h"

namespace hexbench {

template <Mos6502Bus Bus>
inline Byte Mos6502<Bus>::fetch() {
    return bus_.read(state_.pc++);
}

template <Mos6502Bus Bus>
inline Address Mos6502<Bus>::fetchAddress() {
    const Byte low = fetch();
    return makeWord(fetch(), low);
}

/// The chip cannot leave the bus alone: in a cycle of inner work it reads a byte and drops it.
template <Mos6502Bus Bus>
inline void Mos6502<Bus>::idle() {
    bus_.read(state_.pc);
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::idleOnStack() {
    bus_.read(Mos6502State::stackPage | state_.s);
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::push(Byte value) {
    bus_.write(Mos6502State::stackPage | state_.s--, value);
}

template <Mos6502Bus Bus>
inline Byte Mos6502<Bus>::pull() {
    return bus_.read(Mos6502State::stackPage | ++state_.s);
}

template <Mos6502Bus Bus>
inline Byte Mos6502<Bus>::zeroPageIndexed(Byte index) {
    const Byte base = fetch();
    bus_.read(base);
    return lowByte(base + index);
}

template <Mos6502Bus Bus>
inline Address Mos6502<Bus>::zeroPagePointer(Byte location) {
    const Byte low = bus_.read(location);
    return makeWord(bus_.read(lowByte(location + 1)), low);
}

/// The chip reads before it has carried into the high byte. Only a read that needed no carry ends there.
template <Mos6502Bus Bus>
inline Address Mos6502<Bus>::indexed(Address base, Byte index, Access access) {
    const Address address = lowWord(base + index);
    if (access == Access::Write || highByte(address) != highByte(base)) {
        bus_.read(makeWord(highByte(base), lowByte(address)));
    }
    return address;
}

template <Mos6502Bus Bus>
template <typename Mos6502<Bus>::Mode AddressMode>
inline Address Mos6502<Bus>::operandAddress([[maybe_unused]] Access access) {
    if constexpr (AddressMode == Mode::Immediate) {
        return state_.pc++;
    } else if constexpr (AddressMode == Mode::ZeroPage) {
        return fetch();
    } else if constexpr (AddressMode == Mode::ZeroPageX || AddressMode == Mode::ZeroPageY) {
        return zeroPageIndexed(AddressMode == Mode::ZeroPageX ? state_.x : state_.y);
    } else if constexpr (AddressMode == Mode::Absolute) {
        return fetchAddress();
    } else if constexpr (AddressMode == Mode::AbsoluteX || AddressMode == Mode::AbsoluteY) {
        return indexed(fetchAddress(), AddressMode == Mode::AbsoluteX ? state_.x : state_.y, access);
    } else {
        return AddressMode == Mode::IndirectX ? zeroPagePointer(zeroPageIndexed(state_.x))
                                              : indexed(zeroPagePointer(fetch()), state_.y, access);
    }
}

template <Mos6502Bus Bus>
template <typename Mos6502<Bus>::Mode AddressMode>
inline Byte Mos6502<Bus>::read() {
    const Address address = operandAddress<AddressMode>(Access::Read);
    pollInterrupts();
    return bus_.read(address);
}

template <Mos6502Bus Bus>
template <typename Mos6502<Bus>::Mode AddressMode>
inline void Mos6502<Bus>::write(Byte value) {
    const Address address = operandAddress<AddressMode>(Access::Write);
    pollInterrupts();
    bus_.write(address, value);
}

/// The old value is written back while the new one is worked out.
template <Mos6502Bus Bus>
template <typename Mos6502<Bus>::Mode AddressMode, typename Mos6502<Bus>::Operation Change>
inline void Mos6502<Bus>::modify() {
    const Address address = operandAddress<AddressMode>(Access::Write);
    const Byte value = bus_.read(address);
    bus_.write(address, value);
    pollInterrupts();
    bus_.write(address, (state_.alu.*Change)(value));
}

template <Mos6502Bus Bus>
inline void Mos6502<Bus>::implied() {
    pollInterrupts();
    idle();
}

template <Mos6502Bus Bus>
template <typename Value>
inline void Mos6502<Bus>::implied(Value& target, Value result) {
    implied();
    target = result;
}

} // namespace hexbench
