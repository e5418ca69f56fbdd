#pragma once

// The instructions of hd6301::Core, with the bus cycles of the data sheet's table 13. core.h includes this.

#include "emulator/cpu/hd6301/core.h"

namespace hexbench::hd6301 {

template <typename Bus>
inline Word Core<Bus>::readWord(Address address) {
    const Byte high = read(address);
    return makeWord(high, read(lowWord(address + 1)));
}

template <typename Bus>
inline void Core<Bus>::storeWord(Address address, Word value) {
    write(address, highByte(alu().move(value)));
    write(lowWord(address + 1), lowByte(value));
}

template <typename Bus>
template <auto Operation>
void Core<Bus>::modify(Address address) {
    const Byte value = read(address);
    idle();
    write(address, (alu().*Operation)(value));
}

template <typename Bus>
template <auto Operation, auto AddressingMode>
void Core<Bus>::modifyBits() {
    const Byte mask = immediate();
    const Address address = (this->*AddressingMode)();
    const Byte value = read(address);
    idle();
    write(address, (alu().*Operation)(value, mask));
}

template <typename Bus>
template <auto AddressingMode>
void Core<Bus>::testBits() {
    const Byte mask = immediate();
    alu().bitAnd(read((this->*AddressingMode)()), mask);
}

/// CLR reads its operand first, which a device may notice.
template <typename Bus>
void Core<Bus>::clear(Address address) {
    read(address);
    write(address, alu().clear());
}

template <typename Bus>
[[gnu::always_inline]] inline void Core<Bus>::branch(bool taken) {
    const Address target = relative();
    if (taken) {
        r_.pc = target;
    }
}

template <typename Bus>
inline void Core<Bus>::call(Address target) {
    pushWord(r_.pc);
    r_.pc = target;
}

template <typename Bus>
inline void Core<Bus>::callAfterIdle(Address target) {
    idle();
    call(target);
}

/// How every one-byte instruction of more than one cycle begins.
template <typename Bus>
inline void Core<Bus>::pause(int idleCycles) {
    prefetch();
    for (int cycle = 0; cycle < idleCycles; ++cycle) {
        idle();
    }
}

template <typename Bus>
inline void Core<Bus>::pushWord(Word value) {
    push(lowByte(value));
    push(highByte(value));
}

template <typename Bus>
inline Word Core<Bus>::pullWord() {
    const Byte high = pull();
    return makeWord(high, pull());
}

template <typename Bus>
void Core<Bus>::pushRegisters() {
    pushWord(r_.pc);
    pushWord(r_.x);
    push(r_.a);
    push(r_.b);
    push(r_.ccr);
}

template <typename Bus>
void Core<Bus>::pullRegisters() {
    r_.ccr = pull() | flag::alwaysSet;
    r_.b = pull();
    r_.a = pull();
    r_.x = pullWord();
    r_.pc = pullWord();
    nextEvent_ = 0; // The mask may have been cleared.
}

template <typename Bus>
void Core<Bus>::exchangeDAndX() {
    const Word d = r_.d();
    r_.setD(r_.x);
    r_.x = d;
}

/// An instruction's last cycle fetches the next opcode. Those that `return` have fetched it already.
template <typename Bus>
[[gnu::always_inline]] inline StepResult Core<Bus>::execute() {
    constexpr StepResult done = StepResult::Done;
    Alu alu(r_.ccr);
    Byte& a = r_.a;
    Byte& b = r_.b;
    Word& x = r_.x;
    Address& sp = r_.sp;

    // clang-format off
    switch (bus_.opcodeAt(r_.pc++)) {
    case 0x01: /* NOP  */ break;
    case 0x04: /* LSRD */ r_.setD(alu.shiftRight(r_.d())); break;
    case 0x05: /* ASLD */ r_.setD(alu.shiftLeft(r_.d())); break;
    case 0x06: /* TAP  */ writeMask(a); return done;
    case 0x07: /* TPA  */ a = r_.ccr; break;
    case 0x08: /* INX  */ x = alu.stepIndex(x, 1); break;
    case 0x09: /* DEX  */ x = alu.stepIndex(x, -1); break;
    case 0x0A: /* CLV  */ alu.set(flag::v, false); break;
    case 0x0B: /* SEV  */ alu.set(flag::v, true); break;
    case 0x0C: /* CLC  */ alu.set(flag::c, false); break;
    case 0x0D: /* SEC  */ alu.set(flag::c, true); break;
    case 0x0E: /* CLI  */ writeMask(lowByte(r_.ccr & ~flag::i)); return done;
    case 0x0F: /* SEI  */ writeMask(r_.ccr | flag::i); return done;

    case 0x10: /* SBA  */ a = alu.subtract(a, b); break;
    case 0x11: /* CBA  */ alu.subtract(a, b); break;
    case 0x16: /* TAB  */ b = alu.move(a); break;
    case 0x17: /* TBA  */ a = alu.move(b); break;
    case 0x18: /* XGDX */ pause(); exchangeDAndX(); return done;
    case 0x19: /* DAA  */ pause(); a = alu.decimalAdjust(a); return done;
    case 0x1A: /* SLP  */ pause(); suspend(Activity::Sleeping); return done;
    case 0x1B: /* ABA  */ a = alu.add(a, b); break;

    case 0x20: /* BRA  */ branch(true); break;
    case 0x21: /* BRN  */ branch(false); break;
    case 0x22: /* BHI  */ branch(!alu.has(flag::c | flag::z)); break;
    case 0x23: /* BLS  */ branch(alu.has(flag::c | flag::z)); break;
    case 0x24: /* BCC  */ branch(!alu.carry()); break;
    case 0x25: /* BCS  */ branch(alu.carry()); break;
    case 0x26: /* BNE  */ branch(!alu.has(flag::z)); break;
    case 0x27: /* BEQ  */ branch(alu.has(flag::z)); break;
    case 0x28: /* BVC  */ branch(!alu.has(flag::v)); break;
    case 0x29: /* BVS  */ branch(alu.has(flag::v)); break;
    case 0x2A: /* BPL  */ branch(!alu.has(flag::n)); break;
    case 0x2B: /* BMI  */ branch(alu.has(flag::n)); break;
    case 0x2C: /* BGE  */ branch(!alu.less()); break;
    case 0x2D: /* BLT  */ branch(alu.less()); break;
    case 0x2E: /* BGT  */ branch(!alu.less() && !alu.has(flag::z)); break;
    case 0x2F: /* BLE  */ branch(alu.less() || alu.has(flag::z)); break;

    case 0x30: /* TSX  */ x = lowWord(sp + 1); break;
    case 0x31: /* INS  */ ++sp; break;
    case 0x32: /* PULA */ pause(); a = pull(); return done;
    case 0x33: /* PULB */ pause(); b = pull(); return done;
    case 0x34: /* DES  */ --sp; break;
    case 0x35: /* TXS  */ sp = lowWord(x - 1); break;
    case 0x36: /* PSHA */ pause(); push(a); break;
    case 0x37: /* PSHB */ pause(); push(b); break;
    case 0x38: /* PULX */ pause(); x = pullWord(); return done;
    case 0x39: /* RTS  */ pause(); r_.pc = pullWord(); break;
    case 0x3A: /* ABX  */ x = lowWord(x + b); break;
    case 0x3B: /* RTI  */ pause(); pullRegisters(); break;
    case 0x3C: /* PSHX */ pause(); pushWord(x); break;
    case 0x3D: /* MUL  */ pause(6); r_.setD(alu.multiply(a, b)); return done;
    case 0x3E: /* WAI  */ pause(); pushRegisters(); suspend(Activity::Waiting); return done;
    case 0x3F: /* SWI  */ pause(); pushRegisters(); enterHandler(Vector::Swi); return done;

    case 0x40: /* NEGA */ a = alu.negate(a); break;
    case 0x43: /* COMA */ a = alu.complement(a); break;
    case 0x44: /* LSRA */ a = alu.shiftRight(a); break;
    case 0x46: /* RORA */ a = alu.rotateRight(a); break;
    case 0x47: /* ASRA */ a = alu.shiftRightSigned(a); break;
    case 0x48: /* ASLA */ a = alu.shiftLeft(a); break;
    case 0x49: /* ROLA */ a = alu.rotateLeft(a); break;
    case 0x4A: /* DECA */ a = alu.decrement(a); break;
    case 0x4C: /* INCA */ a = alu.increment(a); break;
    case 0x4D: /* TSTA */ alu.test(a); break;
    case 0x4F: /* CLRA */ a = alu.clear(); break;

    case 0x50: /* NEGB */ b = alu.negate(b); break;
    case 0x53: /* COMB */ b = alu.complement(b); break;
    case 0x54: /* LSRB */ b = alu.shiftRight(b); break;
    case 0x56: /* RORB */ b = alu.rotateRight(b); break;
    case 0x57: /* ASRB */ b = alu.shiftRightSigned(b); break;
    case 0x58: /* ASLB */ b = alu.shiftLeft(b); break;
    case 0x59: /* ROLB */ b = alu.rotateLeft(b); break;
    case 0x5A: /* DECB */ b = alu.decrement(b); break;
    case 0x5C: /* INCB */ b = alu.increment(b); break;
    case 0x5D: /* TSTB */ alu.test(b); break;
    case 0x5F: /* CLRB */ b = alu.clear(); break;

    case 0x60: /* NEG  */ modify<&Alu::negate>(indexed()); break;
    case 0x61: /* AIM  */ modifyBits<&Alu::bitAnd, &Core::indexed>(); break;
    case 0x62: /* OIM  */ modifyBits<&Alu::bitOr, &Core::indexed>(); break;
    case 0x63: /* COM  */ modify<&Alu::complement>(indexed()); break;
    case 0x64: /* LSR  */ modify<&Alu::shiftRight<Byte>>(indexed()); break;
    case 0x65: /* EIM  */ modifyBits<&Alu::bitXor, &Core::indexed>(); break;
    case 0x66: /* ROR  */ modify<&Alu::rotateRight>(indexed()); break;
    case 0x67: /* ASR  */ modify<&Alu::shiftRightSigned>(indexed()); break;
    case 0x68: /* ASL  */ modify<&Alu::shiftLeft<Byte>>(indexed()); break;
    case 0x69: /* ROL  */ modify<&Alu::rotateLeft>(indexed()); break;
    case 0x6A: /* DEC  */ modify<&Alu::decrement>(indexed()); break;
    case 0x6B: /* TIM  */ testBits<&Core::indexed>(); break;
    case 0x6C: /* INC  */ modify<&Alu::increment>(indexed()); break;
    case 0x6D: /* TST  */ alu.test(read(indexed())); break;
    case 0x6E: /* JMP  */ r_.pc = indexed(); break;
    case 0x6F: /* CLR  */ clear(indexed()); break;

    case 0x70: /* NEG  */ modify<&Alu::negate>(extended()); break;
    case 0x71: /* AIM  */ modifyBits<&Alu::bitAnd, &Core::direct>(); break;
    case 0x72: /* OIM  */ modifyBits<&Alu::bitOr, &Core::direct>(); break;
    case 0x73: /* COM  */ modify<&Alu::complement>(extended()); break;
    case 0x74: /* LSR  */ modify<&Alu::shiftRight<Byte>>(extended()); break;
    case 0x75: /* EIM  */ modifyBits<&Alu::bitXor, &Core::direct>(); break;
    case 0x76: /* ROR  */ modify<&Alu::rotateRight>(extended()); break;
    case 0x77: /* ASR  */ modify<&Alu::shiftRightSigned>(extended()); break;
    case 0x78: /* ASL  */ modify<&Alu::shiftLeft<Byte>>(extended()); break;
    case 0x79: /* ROL  */ modify<&Alu::rotateLeft>(extended()); break;
    case 0x7A: /* DEC  */ modify<&Alu::decrement>(extended()); break;
    case 0x7B: /* TIM  */ testBits<&Core::direct>(); break;
    case 0x7C: /* INC  */ modify<&Alu::increment>(extended()); break;
    case 0x7D: /* TST  */ alu.test(read(extended())); break;
    case 0x7E: /* JMP  */ r_.pc = extended(); break;
    case 0x7F: /* CLR  */ clear(extended()); break;

    case 0x80: /* SUBA */ a = alu.subtract(a, immediate()); break;
    case 0x81: /* CMPA */ alu.subtract(a, immediate()); break;
    case 0x82: /* SBCA */ a = alu.subtract(a, immediate(), alu.carry()); break;
    case 0x83: /* SUBD */ r_.setD(alu.subtract(r_.d(), immediateWord())); break;
    case 0x84: /* ANDA */ a = alu.bitAnd(a, immediate()); break;
    case 0x85: /* BITA */ alu.bitAnd(a, immediate()); break;
    case 0x86: /* LDAA */ a = alu.move(immediate()); break;
    case 0x88: /* EORA */ a = alu.bitXor(a, immediate()); break;
    case 0x89: /* ADCA */ a = alu.add(a, immediate(), alu.carry()); break;
    case 0x8A: /* ORAA */ a = alu.bitOr(a, immediate()); break;
    case 0x8B: /* ADDA */ a = alu.add(a, immediate()); break;
    case 0x8C: /* CPX  */ alu.subtract(x, immediateWord()); break;
    case 0x8D: /* BSR  */ call(relative()); break;
    case 0x8E: /* LDS  */ sp = alu.move(immediateWord()); break;

    case 0x90: /* SUBA */ a = alu.subtract(a, read(direct())); break;
    case 0x91: /* CMPA */ alu.subtract(a, read(direct())); break;
    case 0x92: /* SBCA */ a = alu.subtract(a, read(direct()), alu.carry()); break;
    case 0x93: /* SUBD */ r_.setD(alu.subtract(r_.d(), readWord(direct()))); break;
    case 0x94: /* ANDA */ a = alu.bitAnd(a, read(direct())); break;
    case 0x95: /* BITA */ alu.bitAnd(a, read(direct())); break;
    case 0x96: /* LDAA */ a = alu.move(read(direct())); break;
    case 0x97: /* STAA */ store(direct(), a); break;
    case 0x98: /* EORA */ a = alu.bitXor(a, read(direct())); break;
    case 0x99: /* ADCA */ a = alu.add(a, read(direct()), alu.carry()); break;
    case 0x9A: /* ORAA */ a = alu.bitOr(a, read(direct())); break;
    case 0x9B: /* ADDA */ a = alu.add(a, read(direct())); break;
    case 0x9C: /* CPX  */ alu.subtract(x, readWord(direct())); break;
    case 0x9D: /* JSR  */ callAfterIdle(direct()); break;
    case 0x9E: /* LDS  */ sp = alu.move(readWord(direct())); break;
    case 0x9F: /* STS  */ storeWord(direct(), sp); break;

    case 0xA0: /* SUBA */ a = alu.subtract(a, read(indexed())); break;
    case 0xA1: /* CMPA */ alu.subtract(a, read(indexed())); break;
    case 0xA2: /* SBCA */ a = alu.subtract(a, read(indexed()), alu.carry()); break;
    case 0xA3: /* SUBD */ r_.setD(alu.subtract(r_.d(), readWord(indexed()))); break;
    case 0xA4: /* ANDA */ a = alu.bitAnd(a, read(indexed())); break;
    case 0xA5: /* BITA */ alu.bitAnd(a, read(indexed())); break;
    case 0xA6: /* LDAA */ a = alu.move(read(indexed())); break;
    case 0xA7: /* STAA */ store(indexed(), a); break;
    case 0xA8: /* EORA */ a = alu.bitXor(a, read(indexed())); break;
    case 0xA9: /* ADCA */ a = alu.add(a, read(indexed()), alu.carry()); break;
    case 0xAA: /* ORAA */ a = alu.bitOr(a, read(indexed())); break;
    case 0xAB: /* ADDA */ a = alu.add(a, read(indexed())); break;
    case 0xAC: /* CPX  */ alu.subtract(x, readWord(indexed())); break;
    case 0xAD: /* JSR  */ call(indexed()); break;
    case 0xAE: /* LDS  */ sp = alu.move(readWord(indexed())); break;
    case 0xAF: /* STS  */ storeWord(indexed(), sp); break;

    case 0xB0: /* SUBA */ a = alu.subtract(a, read(extended())); break;
    case 0xB1: /* CMPA */ alu.subtract(a, read(extended())); break;
    case 0xB2: /* SBCA */ a = alu.subtract(a, read(extended()), alu.carry()); break;
    case 0xB3: /* SUBD */ r_.setD(alu.subtract(r_.d(), readWord(extended()))); break;
    case 0xB4: /* ANDA */ a = alu.bitAnd(a, read(extended())); break;
    case 0xB5: /* BITA */ alu.bitAnd(a, read(extended())); break;
    case 0xB6: /* LDAA */ a = alu.move(read(extended())); break;
    case 0xB7: /* STAA */ store(extended(), a); break;
    case 0xB8: /* EORA */ a = alu.bitXor(a, read(extended())); break;
    case 0xB9: /* ADCA */ a = alu.add(a, read(extended()), alu.carry()); break;
    case 0xBA: /* ORAA */ a = alu.bitOr(a, read(extended())); break;
    case 0xBB: /* ADDA */ a = alu.add(a, read(extended())); break;
    case 0xBC: /* CPX  */ alu.subtract(x, readWord(extended())); break;
    case 0xBD: /* JSR  */ callAfterIdle(extended()); break;
    case 0xBE: /* LDS  */ sp = alu.move(readWord(extended())); break;
    case 0xBF: /* STS  */ storeWord(extended(), sp); break;

    case 0xC0: /* SUBB */ b = alu.subtract(b, immediate()); break;
    case 0xC1: /* CMPB */ alu.subtract(b, immediate()); break;
    case 0xC2: /* SBCB */ b = alu.subtract(b, immediate(), alu.carry()); break;
    case 0xC3: /* ADDD */ r_.setD(alu.add(r_.d(), immediateWord())); break;
    case 0xC4: /* ANDB */ b = alu.bitAnd(b, immediate()); break;
    case 0xC5: /* BITB */ alu.bitAnd(b, immediate()); break;
    case 0xC6: /* LDAB */ b = alu.move(immediate()); break;
    case 0xC8: /* EORB */ b = alu.bitXor(b, immediate()); break;
    case 0xC9: /* ADCB */ b = alu.add(b, immediate(), alu.carry()); break;
    case 0xCA: /* ORAB */ b = alu.bitOr(b, immediate()); break;
    case 0xCB: /* ADDB */ b = alu.add(b, immediate()); break;
    case 0xCC: /* LDD  */ r_.setD(alu.move(immediateWord())); break;
    case 0xCE: /* LDX  */ x = alu.move(immediateWord()); break;

    case 0xD0: /* SUBB */ b = alu.subtract(b, read(direct())); break;
    case 0xD1: /* CMPB */ alu.subtract(b, read(direct())); break;
    case 0xD2: /* SBCB */ b = alu.subtract(b, read(direct()), alu.carry()); break;
    case 0xD3: /* ADDD */ r_.setD(alu.add(r_.d(), readWord(direct()))); break;
    case 0xD4: /* ANDB */ b = alu.bitAnd(b, read(direct())); break;
    case 0xD5: /* BITB */ alu.bitAnd(b, read(direct())); break;
    case 0xD6: /* LDAB */ b = alu.move(read(direct())); break;
    case 0xD7: /* STAB */ store(direct(), b); break;
    case 0xD8: /* EORB */ b = alu.bitXor(b, read(direct())); break;
    case 0xD9: /* ADCB */ b = alu.add(b, read(direct()), alu.carry()); break;
    case 0xDA: /* ORAB */ b = alu.bitOr(b, read(direct())); break;
    case 0xDB: /* ADDB */ b = alu.add(b, read(direct())); break;
    case 0xDC: /* LDD  */ r_.setD(alu.move(readWord(direct()))); break;
    case 0xDD: /* STD  */ storeWord(direct(), r_.d()); break;
    case 0xDE: /* LDX  */ x = alu.move(readWord(direct())); break;
    case 0xDF: /* STX  */ storeWord(direct(), x); break;

    case 0xE0: /* SUBB */ b = alu.subtract(b, read(indexed())); break;
    case 0xE1: /* CMPB */ alu.subtract(b, read(indexed())); break;
    case 0xE2: /* SBCB */ b = alu.subtract(b, read(indexed()), alu.carry()); break;
    case 0xE3: /* ADDD */ r_.setD(alu.add(r_.d(), readWord(indexed()))); break;
    case 0xE4: /* ANDB */ b = alu.bitAnd(b, read(indexed())); break;
    case 0xE5: /* BITB */ alu.bitAnd(b, read(indexed())); break;
    case 0xE6: /* LDAB */ b = alu.move(read(indexed())); break;
    case 0xE7: /* STAB */ store(indexed(), b); break;
    case 0xE8: /* EORB */ b = alu.bitXor(b, read(indexed())); break;
    case 0xE9: /* ADCB */ b = alu.add(b, read(indexed()), alu.carry()); break;
    case 0xEA: /* ORAB */ b = alu.bitOr(b, read(indexed())); break;
    case 0xEB: /* ADDB */ b = alu.add(b, read(indexed())); break;
    case 0xEC: /* LDD  */ r_.setD(alu.move(readWord(indexed()))); break;
    case 0xED: /* STD  */ storeWord(indexed(), r_.d()); break;
    case 0xEE: /* LDX  */ x = alu.move(readWord(indexed())); break;
    case 0xEF: /* STX  */ storeWord(indexed(), x); break;

    case 0xF0: /* SUBB */ b = alu.subtract(b, read(extended())); break;
    case 0xF1: /* CMPB */ alu.subtract(b, read(extended())); break;
    case 0xF2: /* SBCB */ b = alu.subtract(b, read(extended()), alu.carry()); break;
    case 0xF3: /* ADDD */ r_.setD(alu.add(r_.d(), readWord(extended()))); break;
    case 0xF4: /* ANDB */ b = alu.bitAnd(b, read(extended())); break;
    case 0xF5: /* BITB */ alu.bitAnd(b, read(extended())); break;
    case 0xF6: /* LDAB */ b = alu.move(read(extended())); break;
    case 0xF7: /* STAB */ store(extended(), b); break;
    case 0xF8: /* EORB */ b = alu.bitXor(b, read(extended())); break;
    case 0xF9: /* ADCB */ b = alu.add(b, read(extended()), alu.carry()); break;
    case 0xFA: /* ORAB */ b = alu.bitOr(b, read(extended())); break;
    case 0xFB: /* ADDB */ b = alu.add(b, read(extended())); break;
    case 0xFC: /* LDD  */ r_.setD(alu.move(readWord(extended()))); break;
    case 0xFD: /* STD  */ storeWord(extended(), r_.d()); break;
    case 0xFE: /* LDX  */ x = alu.move(readWord(extended())); break;
    case 0xFF: /* STX  */ storeWord(extended(), x); break;

    default: --r_.pc; return trap();
    }
    // clang-format on
    prefetch();
    return done;
}

} // namespace hexbench::hd6301
