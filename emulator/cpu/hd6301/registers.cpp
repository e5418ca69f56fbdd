#include "emulator/cpu/hd6301/registers.h"

#include <array>

namespace hexbench::hd6301 {

CpuDescription cpuDescription() {
    static constexpr std::array<RegisterDescription, 6> registers{{
        {"PC", 16, RegisterRole::ProgramCounter, TRANSLATABLE("Hd6301", "Program counter")},
        {"A", 8, RegisterRole::General, TRANSLATABLE("Hd6301", "Accumulator A, the high byte of D")},
        {"B", 8, RegisterRole::General, TRANSLATABLE("Hd6301", "Accumulator B, the low byte of D")},
        {"X", 16, RegisterRole::General, TRANSLATABLE("Hd6301", "Index register")},
        {"SP", 16, RegisterRole::StackPointer, TRANSLATABLE("Hd6301", "Stack pointer")},
        {"CCR", 8, RegisterRole::Flags, TRANSLATABLE("Hd6301", "Condition code register")},
    }};
    static constexpr std::array<FlagDescription, 6> flags{{
        {"H", 5, TRANSLATABLE("Hd6301", "Half carry, from bit 3")},
        {"I", 4, TRANSLATABLE("Hd6301", "Interrupt mask")},
        {"N", 3, TRANSLATABLE("Hd6301", "Negative")},
        {"Z", 2, TRANSLATABLE("Hd6301", "Zero")},
        {"V", 1, TRANSLATABLE("Hd6301", "Signed overflow")},
        {"C", 0, TRANSLATABLE("Hd6301", "Carry or borrow")},
    }};
    return {Cpu::Hd6301, registers, flags};
}

Word Registers::get(Register name) const {
    switch (name) {
    case Register::Pc: return pc;
    case Register::A: return a;
    case Register::B: return b;
    case Register::X: return x;
    case Register::Sp: return sp;
    case Register::Ccr: return ccr;
    }
    return 0;
}

void Registers::set(Register name, Word value) {
    switch (name) {
    case Register::Pc: pc = value; break;
    case Register::A: a = lowByte(value); break;
    case Register::B: b = lowByte(value); break;
    case Register::X: x = value; break;
    case Register::Sp: sp = value; break;
    case Register::Ccr: ccr = lowByte(value | flag::alwaysSet); break;
    }
}

} // namespace hexbench::hd6301
