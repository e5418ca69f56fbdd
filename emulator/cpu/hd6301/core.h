#pragma once

#include "emulator/cpu/hd6301/alu.h"
#include "emulator/cpu/hd6301/signals.h"

#include <algorithm>

namespace hexbench::hd6301 {

/// Whether the data sheet's opcode map has an instruction here.
inline bool isDefined(Byte opcode) {
    constexpr std::array<Byte, 26> undefined{0x00, 0x02, 0x03, 0x12, 0x13, 0x14, 0x15, 0x1C, 0x1D,
                                             0x1E, 0x1F, 0x41, 0x42, 0x45, 0x4B, 0x4E, 0x51, 0x52,
                                             0x55, 0x5B, 0x5E, 0x87, 0x8F, 0xC7, 0xCD, 0xCF};
    return !std::binary_search(undefined.begin(), undefined.end(), opcode);
}

/// The processor of the HD6301, without the devices on its chip; Hd6301 in hd6301.h adds those.
///
/// A Bus offers:
///
///     Byte read(Address, Cycles now);          // One of these two is called for every cycle,
///     void write(Address, Byte, Cycles now);   // except in a wait.
///     Byte peek(Address) const;
///     Byte opcodeAt(Address) const;            // As peek, or undefined where no code can run.
///     Cycles nextEvent() const;                // When catchUp is next due, or `never`.
///     void catchUp(Cycles now);                // Called after the step that reaches that time.
///
/// The chip fetches each opcode during the instruction before. That read is made on its cycle, but the opcode
/// that runs comes from opcodeAt, so that a debugger's change to memory counts at once.
template <typename Bus>
class Core {
public:
    /// Does not touch the bus. Call reset() before the first step.
    explicit Core(Bus& bus) : bus_(bus) {}

    /// Executes an instruction, enters a handler, or waits until the earlier of `until` and the next event.
    /// An undefined opcode is an instruction that enters the TRAP handler, much as SWI does. If that vector
    /// is zero it is a Fault and takes no time.
    StepResult step(Cycles until) {
        const StepResult result = next_ == NextStep::Instruction ? execute() : interruptOrWait(until);
        if (now_ >= nextEvent_) [[unlikely]] {
            attend();
        }
        return result;
    }

    Cycles now() const { return now_; }
    NextStep nextStep() const { return next_; }
    const Registers& registers() const { return r_; }

    /// Writing the program counter ends a wait, and the next step is the instruction there.
    void writeRegister(Register name, Word value) {
        r_.set(name, value);
        if (name == Register::Pc) {
            activity_ = Activity::Running;
            holdInterrupts(1);
        }
        reschedule();
    }

    /// Takes no time.
    void reset() {
        r_.ccr |= flag::i;
        nmiPending_ = false;
        writeRegister(Register::Pc, peekVector(Vector::Reset));
    }

    /// Stops until the next reset. Time goes on.
    void standby() {
        activity_ = Activity::Standby;
        reschedule();
    }

    /// Lets time pass as far as `until` or the next event, with no cycle on the bus.
    void hold(Cycles until) {
        now_ = std::max(now_ + 1, std::min(until, bus_.nextEvent()));
        attend();
    }

    /// Whether it waits, and nothing has come yet that ends the wait.
    bool dormant() const {
        return next_ == NextStep::Wait && activity_ != Activity::Waking &&
               (activity_ == Activity::Standby || !requested());
    }

    /// The maskable request of the highest priority, or Vector::None.
    void setRequest(Vector request) {
        request_ = request;
        reschedule();
    }

    /// A falling edge on NMI.
    void triggerNmi() {
        nmiPending_ = true;
        reschedule();
    }

    /// To be called when the bus's next event has moved forward.
    void reschedule() {
        next_ = chooseStep();
        nextEvent_ = 0;
    }

    void transferState(StateArchive& archive) {
        archive(r_, now_, request_, nmiPending_, nmiFrom_, irqFrom_);
        archive.bounded(activity_, Activity::Standby);
        reschedule();
    }

private:
    enum class Activity : std::uint8_t {
        Running,
        Waiting,  ///< After WAI, with the registers on the stack.
        Sleeping, ///< Between the second and third cycles of SLP.
        Waking,   ///< Before its fourth.
        Standby,
    };

    // One bus cycle each.

    [[gnu::always_inline]] Byte read(Address address) { return bus_.read(address, now_++); }
    [[gnu::always_inline]] void write(Address address, Byte value) { bus_.write(address, value, now_++); }
    [[gnu::always_inline]] void idle() { read(0xFFFF); }
    [[gnu::always_inline]] void prefetch() { read(r_.pc); }
    [[gnu::always_inline]] Byte immediate() { return read(r_.pc++); }
    void push(Byte value) { write(r_.sp--, value); }
    Byte pull() { return read(++r_.sp); }

    // Addressing modes.

    [[gnu::always_inline]] Word immediateWord() {
        const Byte high = immediate();
        return makeWord(high, immediate());
    }
    [[gnu::always_inline]] Address direct() { return immediate(); }
    [[gnu::always_inline]] Address extended() { return immediateWord(); }
    [[gnu::always_inline]] Address indexed() {
        const Byte offset = immediate();
        idle();
        return lowWord(r_.x + offset);
    }
    [[gnu::always_inline]] Address relative() {
        const auto offset = static_cast<std::int8_t>(immediate());
        idle();
        return lowWord(r_.pc + offset);
    }

    // The instructions, and the parts that they share: instructions.h.

    StepResult execute();
    Word readWord(Address address);
    void store(Address address, Byte value) { write(address, alu().move(value)); }
    void storeWord(Address address, Word value);
    template <auto Operation>
    void modify(Address address);
    template <auto Operation, auto AddressingMode>
    void modifyBits();
    template <auto AddressingMode>
    void testBits();
    void clear(Address address);
    void branch(bool taken);
    void call(Address target);
    void callAfterIdle(Address target);
    void pause(int idleCycles = 1);
    void pushWord(Word value);
    Word pullWord();
    void pushRegisters();
    void pullRegisters();
    void exchangeDAndX();

    Alu alu() { return Alu(r_.ccr); }

    // Interrupts and waiting.

    bool requested() const { return nmiPending_ || request_ != Vector::None; }
    bool acceptsNmi() const { return nmiPending_ && now_ >= nmiFrom_; }
    bool acceptsIrq() const {
        return request_ != Vector::None && (r_.ccr & flag::i) == 0 && now_ >= irqFrom_;
    }

    void holdInterrupts(Cycles irqDelay) {
        nmiFrom_ = now_ + 1;
        irqFrom_ = now_ + irqDelay;
    }

    /// The one cycle of CLI, SEI and TAP. No interrupt is taken straight after them, and a mask that they
    /// clear holds for two more cycles.
    void writeMask(unsigned ccr) {
        prefetch();
        holdInterrupts((r_.ccr & flag::i) != 0 ? 2 : 1);
        r_.ccr = lowByte(ccr | flag::alwaysSet);
        if (requested()) {
            nextEvent_ = 0;
        }
    }

    void suspend(Activity activity) {
        activity_ = activity;
        nextEvent_ = 0;
    }

    NextStep chooseStep() const {
        const bool asleep = activity_ != Activity::Running && activity_ != Activity::Waiting;
        if (!asleep && (acceptsNmi() || acceptsIrq())) {
            return NextStep::Interrupt;
        }
        return activity_ == Activity::Running ? NextStep::Instruction : NextStep::Wait;
    }

    [[gnu::noinline]] void attend() {
        if (now_ >= bus_.nextEvent()) {
            bus_.catchUp(now_);
        }
        next_ = chooseStep();
        nextEvent_ = requested() && now_ < irqFrom_ ? 0 : bus_.nextEvent();
    }

    [[gnu::noinline]] StepResult interruptOrWait(Cycles until) {
        nextEvent_ = 0;
        if (next_ == NextStep::Interrupt) {
            return enterInterrupt();
        }
        if (activity_ == Activity::Waking) {
            prefetch();
            activity_ = Activity::Running;
        } else if (activity_ == Activity::Sleeping && requested()) {
            // Even a masked request ends sleep. The program then goes on after the SLP.
            idle();
            activity_ = Activity::Waking;
        } else {
            now_ = std::max(now_ + 1, std::min(until, bus_.nextEvent()));
        }
        return StepResult::Done;
    }

    StepResult enterInterrupt() {
        const bool stacked = activity_ == Activity::Waiting;
        if (!stacked && !isDefined(bus_.opcodeAt(r_.pc))) {
            return trap(); // It outranks every other interrupt.
        }
        const Vector vector = acceptsNmi() ? Vector::Nmi : request_;
        nmiPending_ = nmiPending_ && vector != Vector::Nmi;
        activity_ = Activity::Running;
        if (!stacked) {
            abandonInstruction();
        }
        enterHandler(vector);
        return StepResult::Done;
    }

    /// The address of the offending opcode is what is stacked.
    [[gnu::noinline]] StepResult trap() {
        if (peekVector(Vector::Trap) == 0) {
            return StepResult::Fault;
        }
        abandonInstruction();
        enterHandler(Vector::Trap);
        return StepResult::Done;
    }

    void abandonInstruction() {
        read(lowWord(r_.pc + 1));
        idle();
        pushRegisters();
    }

    void enterHandler(Vector vector) {
        r_.ccr |= flag::i;
        r_.pc = readWord(static_cast<Address>(vector));
        prefetch();
    }

    Address peekVector(Vector vector) const {
        const auto address = static_cast<Address>(vector);
        return makeWord(bus_.peek(address), bus_.peek(lowWord(address + 1)));
    }

    Bus& bus_;
    Registers r_;
    Cycles now_ = 0;
    Activity activity_ = Activity::Running;
    Vector request_ = Vector::None;
    bool nmiPending_ = false;
    Cycles nmiFrom_ = 0;
    Cycles irqFrom_ = 0;

    // These two follow from the rest, and are not saved.
    NextStep next_ = NextStep::Instruction;
    Cycles nextEvent_ = 0; ///< When to look up from the instructions; 0 for after this one.
};

} // namespace hexbench::hd6301

#include "emulator/cpu/hd6301/instructions.h"
