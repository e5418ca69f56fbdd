#pragma once

#include "emulator/cpu/hd6301/registers.h"

namespace hexbench::hd6301 {

/// The arithmetic of the HD6301. Each operation returns its result and sets the flags in the condition code
/// register that the Alu was given. `Value` is Byte or Word.
class Alu {
public:
    explicit Alu(Byte& ccr) : ccr_(ccr) {}

    bool has(Byte flags) const { return (ccr_ & flags) != 0; }
    bool carry() const { return has(flag::c); }
    /// The signed comparison.
    bool less() const { return has(flag::n) != has(flag::v); }
    void set(Byte flags, bool on) { update(flags, when(on, flags)); }

    /// What loads, stores and transfers do to the flags.
    template <typename Value>
    Value move(Value value) {
        update(flag::n | flag::z | flag::v, signAndZero(value));
        return value;
    }
    Byte bitAnd(Byte left, Byte right) { return move(lowByte(left & right)); }
    Byte bitOr(Byte left, Byte right) { return move(lowByte(left | right)); }
    Byte bitXor(Byte left, Byte right) { return move(lowByte(left ^ right)); }

    template <typename Value>
    Value add(Value left, Value right, bool carryIn = false) {
        const unsigned sum = unsigned{left} + right + unsigned{carryIn};
        if constexpr (sizeof(Value) == 1) {
            set(flag::h, ((left ^ right ^ sum) & 0x10) != 0);
        }
        return arithmetic<Value>(sum, (left ^ sum) & (right ^ sum));
    }

    template <typename Value>
    Value subtract(Value left, Value right, bool borrow = false) {
        const unsigned difference = unsigned{left} - right - unsigned{borrow};
        return arithmetic<Value>(difference, (unsigned{left} ^ right) & (left ^ difference));
    }

    Byte test(Byte value) { return subtract<Byte>(value, 0); }
    Byte clear() { return test(0); }
    Byte negate(Byte value) { return subtract<Byte>(0, value); }
    Byte complement(Byte value) {
        set(flag::c, true);
        return move(lowByte(~value));
    }
    Byte increment(Byte value) { return counted(lowByte(value + 1), value == 0x7F); }
    Byte decrement(Byte value) { return counted(lowByte(value - 1), value == 0x80); }
    /// INX and DEX set only Z.
    Word stepIndex(Word value, int step) {
        const Word result = lowWord(value + step);
        set(flag::z, result == 0);
        return result;
    }

    template <typename Value>
    Value shiftLeft(Value value) {
        return shifted(static_cast<Value>(value << 1), (value & signBit<Value>) != 0);
    }
    template <typename Value>
    Value shiftRight(Value value) {
        return shifted(static_cast<Value>(value >> 1), (value & 1) != 0);
    }
    Byte shiftRightSigned(Byte value) {
        return shifted(lowByte(value >> 1 | (value & 0x80)), (value & 1) != 0);
    }
    Byte rotateLeft(Byte value) { return shifted(lowByte(value << 1 | int{carry()}), (value & 0x80) != 0); }
    Byte rotateRight(Byte value) {
        return shifted(lowByte(value >> 1 | int{carry()} << 7), (value & 1) != 0);
    }

    /// C takes bit 7, so that ADCA #0 rounds the high byte.
    Word multiply(Byte left, Byte right) {
        const Word product = lowWord(left * right);
        set(flag::c, (product & 0x80) != 0);
        return product;
    }

    /// The data sheet has V change but does not say how. Here it is the overflow of adding the correction.
    Byte decimalAdjust(Byte value) {
        const bool tens = carry() || value > 0x99;
        const bool units = has(flag::h) || (value & 0x0F) > 9;
        const unsigned correction = when(tens, 0x60) | when(units, 0x06);
        const unsigned sum = value + correction;
        return arithmetic<Byte>(sum | when(tens, 0x100), (value ^ sum) & (correction ^ sum));
    }

private:
    template <typename Value>
    static constexpr unsigned signBit = 1U << (8 * sizeof(Value) - 1);

    static unsigned when(bool condition, unsigned bits) { return condition ? bits : 0; }

    template <typename Value>
    static unsigned signAndZero(Value value) {
        return when((value & signBit<Value>) != 0, flag::n) | when(value == 0, flag::z);
    }

    void update(unsigned affected, unsigned flags) { ccr_ = lowByte((ccr_ & ~affected) | flags); }

    /// `wide` holds the carry above the result; `overflow` counts in its sign bit.
    template <typename Value>
    Value arithmetic(unsigned wide, unsigned overflow) {
        const auto result = static_cast<Value>(wide);
        update(flag::n | flag::z | flag::v | flag::c, signAndZero(result) |
                                                          when((overflow & signBit<Value>) != 0, flag::v) |
                                                          when((wide & signBit<Value> << 1) != 0, flag::c));
        return result;
    }

    Byte counted(Byte result, bool overflow) {
        update(flag::n | flag::z | flag::v, signAndZero(result) | when(overflow, flag::v));
        return result;
    }

    template <typename Value>
    Value shifted(Value result, bool carryOut) {
        const bool negative = (result & signBit<Value>) != 0;
        update(flag::n | flag::z | flag::v | flag::c,
               signAndZero(result) | when(negative != carryOut, flag::v) | when(carryOut, flag::c));
        return result;
    }

    Byte& ccr_;
};

} // namespace hexbench::hd6301
