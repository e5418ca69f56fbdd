#pragma once

#include "core/base/hex.h"
#include "emulator/cpu/mos6502/state.h"

#include <QByteArray>

#include <limits>
#include <string>
#include <vector>

namespace hexbench::test {

/// A 6502 on 64 KB of RAM that notes every bus cycle. Cycles count from 1.
struct Mos6502Rig {
    static constexpr Address origin = 0x0200;
    static constexpr int never = std::numeric_limits<int>::max();

    Mos6502State cpu{.pc = origin, .s = 0xFF, .due = Mos6502State::Due::Instruction};
    std::vector<Byte> ram = std::vector<Byte>(addressSpaceSize);
    std::string trace; ///< Such as "r0200=85 r0201=10 w0010=00 ".
    int cycles = 0;
    int irqLowFrom = never;
    int nmiFallsIn = never;

    static std::string describe(char direction, Address address, Byte value) {
        return direction + toHex(address, 4) + '=' + toHex(value, 2) + ' ';
    }

    void load(Address address, const QByteArray& hexBytes) {
        for (const char value : QByteArray::fromHex(hexBytes)) {
            ram[address++] = lowByte(value);
        }
    }

    StepResult step();

    Byte read(Address address) {
        note('r', address);
        return ram[address];
    }
    void write(Address address, Byte value) {
        ram[address] = value;
        note('w', address);
    }
    bool irq() const { return cycles >= irqLowFrom; }

private:
    void note(char direction, Address address);
};

} // namespace hexbench::test
