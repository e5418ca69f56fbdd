#include "emulator/machines/bare/bare6301.h"

#include "emulator/cpu/hd6301/core.h"
#include "emulator/machines/bare/bare_machine.h"

namespace hexbench {
namespace {

const MachineDescription& describeBare6301() {
    static const MachineDescription description = BareMachine::describe(
        "bare-6301", TRANSLATABLE("Machine", "Bare HD6301"), hd6301::cpuDescription(), 0x1000);
    return description;
}

struct Bare6301Bus {
    BareMachine::Ram& ram;

    Byte read(Address address, Cycles /*now*/) const { return ram[address]; }
    void write(Address address, Byte value, Cycles /*now*/) { ram[address] = value; }
    Byte peek(Address address) const { return ram[address]; }
    Byte opcodeAt(Address address) const { return ram[address]; }
    static Cycles nextEvent() { return hd6301::never; }
    static void catchUp(Cycles /*now*/) {}
};

class Bare6301 final : public BareMachine {
public:
    Bare6301() { reset(); }

    const MachineDescription& description() const override { return describeBare6301(); }
    RunResult run(Cycles until, const AddressSet& stops) override { return runSteps(*this, until, stops); }

    Cycles now() const override { return cpu_.now(); }
    NextStep nextStep() const override { return cpu_.nextStep(); }
    Word readRegister(std::size_t index) const override {
        return cpu_.registers().get(static_cast<hd6301::Register>(index));
    }

    void writeRegister(std::size_t index, Word value) override {
        cpu_.writeRegister(static_cast<hd6301::Register>(index), value);
    }
    void reset() override {
        cpu_.reset();
        cpu_.writeRegister(hd6301::Register::Sp, stackTop);
    }
    void call(Address entry) override {
        poke(stackTop, lowByte(description().returnAddress));
        poke(stackTop - 1, highByte(description().returnAddress));
        cpu_.writeRegister(hd6301::Register::Sp, stackTop - 2);
        cpu_.writeRegister(hd6301::Register::Pc, entry);
    }

    void transferState(StateArchive& archive) override { archive(cpu_, bus_.ram); }

    // For runSteps.

    Address pc() const { return cpu_.registers().pc; }
    StepResult step(Cycles until) {
        const StepResult result = halted() ? StepResult::Halt : cpu_.step(until);
        return halted() ? StepResult::Halt : result;
    }

private:
    /// Clear of page zero and of $F000-$FFFF, where a program for the chip's own ROM lies.
    static constexpr Address stackTop = 0xEFFF;

    /// Nothing here can interrupt, so no wait ever ends.
    bool halted() const { return cpu_.nextStep() == NextStep::Wait; }

    Bare6301Bus bus_{ram()};
    hd6301::Core<Bare6301Bus> cpu_{bus_};
};

} // namespace

MachineType bare6301Type() {
    return {describeBare6301, [](const MachineOptions& /*options*/) -> std::unique_ptr<Machine> {
                return std::make_unique<Bare6301>();
            }};
}

} // namespace hexbench
