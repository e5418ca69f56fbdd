#include "emulator/cpu/mos6502/state.h"

#include <array>

namespace hexbench {
namespace {

enum class Register : std::uint8_t { Pc, A, X, Y, Sp, P };

constexpr std::array<RegisterDescription, 6> registers{{
    {"PC", 16, RegisterRole::ProgramCounter,
     TRANSLATABLE("Mos6502", "Program counter: the address of the next instruction")},
    {"A", 8, RegisterRole::General, TRANSLATABLE("Mos6502", "Accumulator")},
    {"X", 8, RegisterRole::General, TRANSLATABLE("Mos6502", "Index register X")},
    {"Y", 8, RegisterRole::General, TRANSLATABLE("Mos6502", "Index register Y")},
    {"SP", 8, RegisterRole::StackPointer,
     TRANSLATABLE("Mos6502", "Stack pointer: the next free byte in page $01")},
    {"P", 8, RegisterRole::Flags, TRANSLATABLE("Mos6502", "Processor status")},
}};

constexpr std::array<FlagDescription, 6> flags{{
    {"N", 7, TRANSLATABLE("Mos6502", "Negative: bit 7 of the result")},
    {"V", 6, TRANSLATABLE("Mos6502", "Overflow: the signed result did not fit")},
    {"D", 3, TRANSLATABLE("Mos6502", "Decimal: ADC and SBC work on decimal digits")},
    {"I", 2, TRANSLATABLE("Mos6502", "Interrupt disable: IRQ is ignored")},
    {"Z", 1, TRANSLATABLE("Mos6502", "Zero: the result was zero")},
    {"C", 0, TRANSLATABLE("Mos6502", "Carry: after a subtraction, set if there was no borrow")},
}};

} // namespace

const CpuDescription& mos6502Description() {
    static constexpr CpuDescription description{Cpu::Mos6502, registers, flags};
    return description;
}

void Mos6502State::releaseReset() {
    if (due == Due::HeldInReset) {
        due = Due::Reset;
    }
}

NextStep Mos6502State::nextStep() const {
    if (due == Due::HeldInReset) {
        return NextStep::Wait;
    }
    return due == Due::Instruction ? NextStep::Instruction : NextStep::Interrupt;
}

Word Mos6502State::readRegister(std::size_t index) const {
    switch (static_cast<Register>(index)) {
    case Register::Pc: return pc;
    case Register::A: return a;
    case Register::X: return x;
    case Register::Y: return y;
    case Register::Sp: return s;
    case Register::P: return alu.status();
    }
    return 0;
}

void Mos6502State::writeRegister(std::size_t index, Word value) {
    switch (static_cast<Register>(index)) {
    case Register::Pc:
        pc = value;
        if (due != Due::Interrupt) {
            due = Due::Instruction;
        }
        break;
    case Register::A: a = lowByte(value); break;
    case Register::X: x = lowByte(value); break;
    case Register::Y: y = lowByte(value); break;
    case Register::Sp: s = lowByte(value); break;
    case Register::P: alu.setStatus(lowByte(value)); break;
    }
}

void Mos6502State::transferState(StateArchive& archive) {
    Byte status = alu.status();
    archive(pc, a, x, y, s, status, nmiLatched);
    archive.bounded(due, Due::HeldInReset);
    alu.setStatus(status);
}

} // namespace hexbench
