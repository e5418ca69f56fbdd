#pragma once

#include "emulator/cpu/cpu_description.h"
#include "emulator/cpu/mos6502/arithmetic.h"
#include "emulator/state/state_archive.h"

namespace hexbench {

/// Registers PC, A, X, Y, SP and P.
const CpuDescription& mos6502Description();

/// All that a 6502 remembers between steps. It starts with its reset sequence due.
struct Mos6502State {
    enum class Due : std::uint8_t { Instruction, Interrupt, Reset, HeldInReset };

    static constexpr Address stackPage = 0x0100;
    static constexpr Address nmiVector = 0xFFFA;
    static constexpr Address resetVector = 0xFFFC;
    static constexpr Address irqVector = 0xFFFE;

    Address pc = 0;
    Byte a = 0;
    Byte x = 0;
    Byte y = 0;
    Byte s = 0;
    Mos6502Alu alu;
    Due due = Due::Reset;
    bool nmiLatched = false;

    /// A falling edge on NMI. It may come between steps or during a bus cycle.
    void signalNmi() { nmiLatched = true; }
    /// Pulls RES low. The machine lets time pass in place of stepping until it is released.
    void holdReset() { due = Due::HeldInReset; }
    void releaseReset();
    void pulseReset() { due = Due::Reset; }

    /// Makes ready to run `entry` with cleared registers, IRQ disabled and nothing on the stack but a return
    /// to `returnAddress`, which is poked into `memory`.
    void call(Address entry, Address returnAddress, auto& memory) {
        *this = {.pc = entry, .s = 0xFD, .due = Due::Instruction};
        alu.interruptDisable = true;
        memory.poke(stackPage + 0xFF, highByte(returnAddress - 1));
        memory.poke(stackPage + 0xFE, lowByte(returnAddress - 1));
    }

    NextStep nextStep() const;
    /// `index` is into the registers of mos6502Description().
    Word readRegister(std::size_t index) const;
    /// Writing PC cancels a reset.
    void writeRegister(std::size_t index, Word value);
    void transferState(StateArchive& archive);
};

} // namespace hexbench
