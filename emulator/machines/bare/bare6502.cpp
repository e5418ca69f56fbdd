#include "emulator/machines/bare/bare6502.h"

#include "emulator/cpu/mos6502/mos6502.h"
#include "emulator/machines/bare/bare_machine.h"

namespace hexbench {
namespace {

const MachineDescription& bare6502Description() {
    static const MachineDescription description = BareMachine::describe(
        "bare-6502", TRANSLATABLE("Machine", "Bare 6502"), mos6502Description(), 0x0200);
    return description;
}

/// The CPU and the clock for the length of one run. As a local variable, which no store to RAM can alias, it
/// stays in the host's registers.
struct Running6502 {
    Mos6502State cpu;
    BareMachine::Ram& ram;
    Cycles clock = 0;

    Byte read(Address address) {
        ++clock;
        return ram[address];
    }
    void write(Address address, Byte value) {
        ++clock;
        ram[address] = value;
    }
    static bool irq() { return false; }

    Cycles now() const { return clock; }
    Address pc() const { return cpu.pc; }
    StepResult step(Cycles /*until*/) { return Mos6502<Running6502>(cpu, *this).step(); }
};

class Bare6502 final : public BareMachine {
public:
    const MachineDescription& description() const override { return bare6502Description(); }

    [[gnu::flatten]] RunResult run(Cycles until, const AddressSet& stops) override {
        Running6502 running{cpu_, ram(), now_};
        const RunResult result = runSteps(running, until, stops);
        cpu_ = running.cpu;
        now_ = running.clock;
        return result;
    }

    Cycles now() const override { return now_; }
    NextStep nextStep() const override { return cpu_.nextStep(); }
    Word readRegister(std::size_t index) const override { return cpu_.readRegister(index); }

    void writeRegister(std::size_t index, Word value) override { cpu_.writeRegister(index, value); }
    void reset() override { cpu_.pulseReset(); }
    void call(Address entry) override { cpu_.call(entry, description().returnAddress, *this); }
    void transferState(StateArchive& archive) override { archive(cpu_, now_, ram()); }

private:
    Mos6502State cpu_;
    Cycles now_ = 0;
};

} // namespace

MachineType bare6502Type() {
    return {bare6502Description, [](const MachineOptions& /*options*/) -> std::unique_ptr<Machine> {
                return std::make_unique<Bare6502>();
            }};
}

} // namespace hexbench
