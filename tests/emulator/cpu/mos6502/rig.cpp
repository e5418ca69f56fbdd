#include "tests/emulator/cpu/mos6502/rig.h"

#include "emulator/cpu/mos6502/mos6502.h"

namespace hexbench::test {

StepResult Mos6502Rig::step() {
    return Mos6502<Mos6502Rig>(cpu, *this).step();
}

void Mos6502Rig::note(char direction, Address address) {
    trace += describe(direction, address, ram[address]);
    if (++cycles == nmiFallsIn) {
        cpu.signalNmi();
    }
}

} // namespace hexbench::test
