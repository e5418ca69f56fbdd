#pragma once

#include "emulator/cpu/mos6502/addressing.h"
#include "emulator/cpu/mos6502/control.h"

namespace hexbench {

template <Mos6502Bus Bus>
inline StepResult Mos6502<Bus>::step() {
    if (state_.due == Mos6502State::Due::Instruction) [[likely]] {
        return execute(fetch());
    }
    if (state_.due == Mos6502State::Due::Interrupt) {
        interruptSequence();
    } else {
        resetSequence();
    }
    return StepResult::Done;
}

template <Mos6502Bus Bus>
inline StepResult Mos6502<Bus>::execute(Byte opcode) {
    Byte& a = state_.a;
    Byte& x = state_.x;
    Byte& y = state_.y;
    Mos6502Alu& alu = state_.alu;

    switch (opcode) {
    // LDA
    case 0xA9: a = alu.pass(read<Mode::Immediate>()); break;
    case 0xA5: a = alu.pass(read<Mode::ZeroPage>()); break;
    case 0xB5: a = alu.pass(read<Mode::ZeroPageX>()); break;
    case 0xAD: a = alu.pass(read<Mode::Absolute>()); break;
    case 0xBD: a = alu.pass(read<Mode::AbsoluteX>()); break;
    case 0xB9: a = alu.pass(read<Mode::AbsoluteY>()); break;
    case 0xA1: a = alu.pass(read<Mode::IndirectX>()); break;
    case 0xB1: a = alu.pass(read<Mode::IndirectY>()); break;
    // LDX
    case 0xA2: x = alu.pass(read<Mode::Immediate>()); break;
    case 0xA6: x = alu.pass(read<Mode::ZeroPage>()); break;
    case 0xB6: x = alu.pass(read<Mode::ZeroPageY>()); break;
    case 0xAE: x = alu.pass(read<Mode::Absolute>()); break;
    case 0xBE: x = alu.pass(read<Mode::AbsoluteY>()); break;
    // LDY
    case 0xA0: y = alu.pass(read<Mode::Immediate>()); break;
    case 0xA4: y = alu.pass(read<Mode::ZeroPage>()); break;
    case 0xB4: y = alu.pass(read<Mode::ZeroPageX>()); break;
    case 0xAC: y = alu.pass(read<Mode::Absolute>()); break;
    case 0xBC: y = alu.pass(read<Mode::AbsoluteX>()); break;
    // STA
    case 0x85: write<Mode::ZeroPage>(a); break;
    case 0x95: write<Mode::ZeroPageX>(a); break;
    case 0x8D: write<Mode::Absolute>(a); break;
    case 0x9D: write<Mode::AbsoluteX>(a); break;
    case 0x99: write<Mode::AbsoluteY>(a); break;
    case 0x81: write<Mode::IndirectX>(a); break;
    case 0x91: write<Mode::IndirectY>(a); break;
    // STX
    case 0x86: write<Mode::ZeroPage>(x); break;
    case 0x96: write<Mode::ZeroPageY>(x); break;
    case 0x8E: write<Mode::Absolute>(x); break;
    // STY
    case 0x84: write<Mode::ZeroPage>(y); break;
    case 0x94: write<Mode::ZeroPageX>(y); break;
    case 0x8C: write<Mode::Absolute>(y); break;
    // ADC
    case 0x69: a = alu.add(a, read<Mode::Immediate>()); break;
    case 0x65: a = alu.add(a, read<Mode::ZeroPage>()); break;
    case 0x75: a = alu.add(a, read<Mode::ZeroPageX>()); break;
    case 0x6D: a = alu.add(a, read<Mode::Absolute>()); break;
    case 0x7D: a = alu.add(a, read<Mode::AbsoluteX>()); break;
    case 0x79: a = alu.add(a, read<Mode::AbsoluteY>()); break;
    case 0x61: a = alu.add(a, read<Mode::IndirectX>()); break;
    case 0x71: a = alu.add(a, read<Mode::IndirectY>()); break;
    // SBC
    case 0xE9: a = alu.subtract(a, read<Mode::Immediate>()); break;
    case 0xE5: a = alu.subtract(a, read<Mode::ZeroPage>()); break;
    case 0xF5: a = alu.subtract(a, read<Mode::ZeroPageX>()); break;
    case 0xED: a = alu.subtract(a, read<Mode::Absolute>()); break;
    case 0xFD: a = alu.subtract(a, read<Mode::AbsoluteX>()); break;
    case 0xF9: a = alu.subtract(a, read<Mode::AbsoluteY>()); break;
    case 0xE1: a = alu.subtract(a, read<Mode::IndirectX>()); break;
    case 0xF1: a = alu.subtract(a, read<Mode::IndirectY>()); break;
    // AND
    case 0x29: a = alu.pass(a & read<Mode::Immediate>()); break;
    case 0x25: a = alu.pass(a & read<Mode::ZeroPage>()); break;
    case 0x35: a = alu.pass(a & read<Mode::ZeroPageX>()); break;
    case 0x2D: a = alu.pass(a & read<Mode::Absolute>()); break;
    case 0x3D: a = alu.pass(a & read<Mode::AbsoluteX>()); break;
    case 0x39: a = alu.pass(a & read<Mode::AbsoluteY>()); break;
    case 0x21: a = alu.pass(a & read<Mode::IndirectX>()); break;
    case 0x31: a = alu.pass(a & read<Mode::IndirectY>()); break;
    // ORA
    case 0x09: a = alu.pass(a | read<Mode::Immediate>()); break;
    case 0x05: a = alu.pass(a | read<Mode::ZeroPage>()); break;
    case 0x15: a = alu.pass(a | read<Mode::ZeroPageX>()); break;
    case 0x0D: a = alu.pass(a | read<Mode::Absolute>()); break;
    case 0x1D: a = alu.pass(a | read<Mode::AbsoluteX>()); break;
    case 0x19: a = alu.pass(a | read<Mode::AbsoluteY>()); break;
    case 0x01: a = alu.pass(a | read<Mode::IndirectX>()); break;
    case 0x11: a = alu.pass(a | read<Mode::IndirectY>()); break;
    // EOR
    case 0x49: a = alu.pass(a ^ read<Mode::Immediate>()); break;
    case 0x45: a = alu.pass(a ^ read<Mode::ZeroPage>()); break;
    case 0x55: a = alu.pass(a ^ read<Mode::ZeroPageX>()); break;
    case 0x4D: a = alu.pass(a ^ read<Mode::Absolute>()); break;
    case 0x5D: a = alu.pass(a ^ read<Mode::AbsoluteX>()); break;
    case 0x59: a = alu.pass(a ^ read<Mode::AbsoluteY>()); break;
    case 0x41: a = alu.pass(a ^ read<Mode::IndirectX>()); break;
    case 0x51: a = alu.pass(a ^ read<Mode::IndirectY>()); break;
    // CMP
    case 0xC9: alu.compare(a, read<Mode::Immediate>()); break;
    case 0xC5: alu.compare(a, read<Mode::ZeroPage>()); break;
    case 0xD5: alu.compare(a, read<Mode::ZeroPageX>()); break;
    case 0xCD: alu.compare(a, read<Mode::Absolute>()); break;
    case 0xDD: alu.compare(a, read<Mode::AbsoluteX>()); break;
    case 0xD9: alu.compare(a, read<Mode::AbsoluteY>()); break;
    case 0xC1: alu.compare(a, read<Mode::IndirectX>()); break;
    case 0xD1: alu.compare(a, read<Mode::IndirectY>()); break;
    // CPX
    case 0xE0: alu.compare(x, read<Mode::Immediate>()); break;
    case 0xE4: alu.compare(x, read<Mode::ZeroPage>()); break;
    case 0xEC: alu.compare(x, read<Mode::Absolute>()); break;
    // CPY
    case 0xC0: alu.compare(y, read<Mode::Immediate>()); break;
    case 0xC4: alu.compare(y, read<Mode::ZeroPage>()); break;
    case 0xCC: alu.compare(y, read<Mode::Absolute>()); break;
    // BIT
    case 0x24: alu.testBits(a, read<Mode::ZeroPage>()); break;
    case 0x2C: alu.testBits(a, read<Mode::Absolute>()); break;
    // ASL
    case 0x0A: implied(a, alu.shiftLeft(a)); break;
    case 0x06: modify<Mode::ZeroPage, &Mos6502Alu::shiftLeft>(); break;
    case 0x16: modify<Mode::ZeroPageX, &Mos6502Alu::shiftLeft>(); break;
    case 0x0E: modify<Mode::Absolute, &Mos6502Alu::shiftLeft>(); break;
    case 0x1E: modify<Mode::AbsoluteX, &Mos6502Alu::shiftLeft>(); break;
    // LSR
    case 0x4A: implied(a, alu.shiftRight(a)); break;
    case 0x46: modify<Mode::ZeroPage, &Mos6502Alu::shiftRight>(); break;
    case 0x56: modify<Mode::ZeroPageX, &Mos6502Alu::shiftRight>(); break;
    case 0x4E: modify<Mode::Absolute, &Mos6502Alu::shiftRight>(); break;
    case 0x5E: modify<Mode::AbsoluteX, &Mos6502Alu::shiftRight>(); break;
    // ROL
    case 0x2A: implied(a, alu.rotateLeft(a)); break;
    case 0x26: modify<Mode::ZeroPage, &Mos6502Alu::rotateLeft>(); break;
    case 0x36: modify<Mode::ZeroPageX, &Mos6502Alu::rotateLeft>(); break;
    case 0x2E: modify<Mode::Absolute, &Mos6502Alu::rotateLeft>(); break;
    case 0x3E: modify<Mode::AbsoluteX, &Mos6502Alu::rotateLeft>(); break;
    // ROR
    case 0x6A: implied(a, alu.rotateRight(a)); break;
    case 0x66: modify<Mode::ZeroPage, &Mos6502Alu::rotateRight>(); break;
    case 0x76: modify<Mode::ZeroPageX, &Mos6502Alu::rotateRight>(); break;
    case 0x6E: modify<Mode::Absolute, &Mos6502Alu::rotateRight>(); break;
    case 0x7E: modify<Mode::AbsoluteX, &Mos6502Alu::rotateRight>(); break;
    // INC, INX, INY
    case 0xE6: modify<Mode::ZeroPage, &Mos6502Alu::increment>(); break;
    case 0xF6: modify<Mode::ZeroPageX, &Mos6502Alu::increment>(); break;
    case 0xEE: modify<Mode::Absolute, &Mos6502Alu::increment>(); break;
    case 0xFE: modify<Mode::AbsoluteX, &Mos6502Alu::increment>(); break;
    case 0xE8: implied(x, alu.increment(x)); break;
    case 0xC8: implied(y, alu.increment(y)); break;
    // DEC, DEX, DEY
    case 0xC6: modify<Mode::ZeroPage, &Mos6502Alu::decrement>(); break;
    case 0xD6: modify<Mode::ZeroPageX, &Mos6502Alu::decrement>(); break;
    case 0xCE: modify<Mode::Absolute, &Mos6502Alu::decrement>(); break;
    case 0xDE: modify<Mode::AbsoluteX, &Mos6502Alu::decrement>(); break;
    case 0xCA: implied(x, alu.decrement(x)); break;
    case 0x88: implied(y, alu.decrement(y)); break;
    // TAX, TAY, TXA, TYA, TSX, TXS
    case 0xAA: implied(x, alu.pass(a)); break;
    case 0xA8: implied(y, alu.pass(a)); break;
    case 0x8A: implied(a, alu.pass(x)); break;
    case 0x98: implied(a, alu.pass(y)); break;
    case 0xBA: implied(x, alu.pass(state_.s)); break;
    case 0x9A: implied(state_.s, x); break;
    // CLC, SEC, CLI, SEI, CLD, SED, CLV
    case 0x18: implied(alu.carry, false); break;
    case 0x38: implied(alu.carry, true); break;
    case 0x58: implied(alu.interruptDisable, false); break;
    case 0x78: implied(alu.interruptDisable, true); break;
    case 0xD8: implied(alu.decimal, false); break;
    case 0xF8: implied(alu.decimal, true); break;
    case 0xB8: implied(alu.overflow, false); break;
    // PHA, PHP, PLA, PLP
    case 0x48: pushRegister(a); break;
    case 0x08: pushRegister(alu.status() | Mos6502Alu::breakBit); break;
    case 0x68: a = alu.pass(pullRegister()); break;
    case 0x28: alu.setStatus(pullRegister()); break;
    // BPL, BMI, BVC, BVS, BCC, BCS, BNE, BEQ
    case 0x10: branch(!alu.negative()); break;
    case 0x30: branch(alu.negative()); break;
    case 0x50: branch(!alu.overflow); break;
    case 0x70: branch(alu.overflow); break;
    case 0x90: branch(!alu.carry); break;
    case 0xB0: branch(alu.carry); break;
    case 0xD0: branch(!alu.zero()); break;
    case 0xF0: branch(alu.zero()); break;
    // JMP, JSR, RTS, RTI, BRK, NOP
    case 0x4C: jump(); break;
    case 0x6C: jumpIndirect(); break;
    case 0x20: jumpToSubroutine(); break;
    case 0x60: returnFromSubroutine(); break;
    case 0x40: returnFromInterrupt(); break;
    case 0x00: breakInstruction(); break;
    case 0xEA: implied(); break;
    default: --state_.pc; return StepResult::Fault;
    }
    return StepResult::Done;
}

} // namespace hexbench
