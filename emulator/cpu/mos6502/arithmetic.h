#pragma once

#include "core/base/types.h"

namespace hexbench {

/// The 6502's status flags, and the operations that set them. Each operation returns its result.
class Mos6502Alu {
public:
    static constexpr Byte negativeBit = 0x80;
    static constexpr Byte overflowBit = 0x40;
    static constexpr Byte unusedBit = 0x20;
    static constexpr Byte breakBit = 0x10; ///< Exists only in copies of P on the stack.
    static constexpr Byte decimalBit = 0x08;
    static constexpr Byte interruptDisableBit = 0x04;
    static constexpr Byte zeroBit = 0x02;
    static constexpr Byte carryBit = 0x01;

    bool carry = false;
    bool overflow = false;
    bool decimal = false;
    bool interruptDisable = false;

    bool negative() const { return (signSource_ & negativeBit) != 0; }
    bool zero() const { return zeroSource_ == 0; }

    Byte status() const {
        return lowByte((signSource_ & negativeBit) | (overflow ? overflowBit : 0) | unusedBit |
                       (decimal ? decimalBit : 0) | (interruptDisable ? interruptDisableBit : 0) |
                       (zero() ? zeroBit : 0) | (carry ? carryBit : 0));
    }

    void setStatus(Byte bits) {
        signSource_ = bits;
        overflow = (bits & overflowBit) != 0;
        decimal = (bits & decimalBit) != 0;
        interruptDisable = (bits & interruptDisableBit) != 0;
        zeroSource_ = lowByte(~bits & zeroBit);
        carry = (bits & carryBit) != 0;
    }

    /// Sets N and Z from the low byte of `value`.
    Byte pass(int value) {
        signSource_ = zeroSource_ = lowByte(value);
        return lowByte(value);
    }

    Byte add(Byte left, Byte right) { return decimal ? addDecimal(left, right) : addBinary(left, right); }

    /// In decimal mode too, every flag is that of the binary difference.
    Byte subtract(Byte left, Byte right) {
        const int borrow = carry ? 0 : 1;
        const Byte binary = addBinary(left, lowByte(~right));
        if (!decimal) {
            return binary;
        }
        int units = (left & 0x0F) - (right & 0x0F) - borrow;
        if (units < 0) {
            units = ((units - 0x06) & 0x0F) - 0x10;
        }
        const int difference = (left & 0xF0) - (right & 0xF0) + units;
        return lowByte(difference < 0 ? difference - 0x60 : difference);
    }

    void compare(Byte left, Byte right) {
        carry = left >= right;
        pass(left - right);
    }

    void testBits(Byte mask, Byte value) {
        signSource_ = value;
        overflow = (value & overflowBit) != 0;
        zeroSource_ = mask & value;
    }

    Byte increment(Byte value) { return pass(value + 1); }
    Byte decrement(Byte value) { return pass(value - 1); }
    Byte shiftLeft(Byte value) { return moveLeft(value, false); }
    Byte shiftRight(Byte value) { return moveRight(value, false); }
    Byte rotateLeft(Byte value) { return moveLeft(value, carry); }
    Byte rotateRight(Byte value) { return moveRight(value, carry); }

private:
    static bool overflows(Byte left, Byte right, int sum) {
        return ((left ^ sum) & (right ^ sum) & 0x80) != 0;
    }

    Byte addBinary(Byte left, Byte right) {
        const int sum = left + right + (carry ? 1 : 0);
        overflow = overflows(left, right, sum);
        carry = sum > 0xFF;
        return pass(sum);
    }

    /// The NMOS chip takes Z from the binary sum, and N and V from the sum before its tens are corrected.
    Byte addDecimal(Byte left, Byte right) {
        const int carryIn = carry ? 1 : 0;
        zeroSource_ = lowByte(left + right + carryIn);
        int units = (left & 0x0F) + (right & 0x0F) + carryIn;
        if (units > 0x09) {
            units = ((units + 0x06) & 0x0F) + 0x10;
        }
        const int sum = (left & 0xF0) + (right & 0xF0) + units;
        signSource_ = lowByte(sum);
        overflow = overflows(left, right, sum);
        carry = sum > 0x9F;
        return lowByte(carry ? sum + 0x60 : sum);
    }

    Byte moveLeft(Byte value, bool incoming) {
        carry = (value & 0x80) != 0;
        return pass(value << 1 | (incoming ? 0x01 : 0));
    }

    Byte moveRight(Byte value, bool incoming) {
        carry = (value & 0x01) != 0;
        return pass(value >> 1 | (incoming ? 0x80 : 0));
    }

    // Most instructions set N and Z and few read them, so they are kept as the bytes that they come from.
    Byte signSource_ = 0;
    Byte zeroSource_ = 1;
};

} // namespace hexbench
