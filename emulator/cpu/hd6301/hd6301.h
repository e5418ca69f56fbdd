#pragma once

#include "emulator/cpu/hd6301/core.h"
#include "emulator/cpu/hd6301/sci.h"
#include "emulator/cpu/hd6301/timer.h"

namespace hexbench {

/// The HD6301V1: processor, four ports, timer, serial interface and 128 bytes of RAM.
///
/// A Bus is all that lies outside the chip, and in single-chip mode its ROM too. With the types of signals.h:
///
///     static constexpr Mode mode;
///     Byte read(Address, Cycles now);           // For every cycle whose address is not on the
///     void write(Address, Byte, Cycles now);    // chip. Keep the path to RAM and ROM inline.
///     Byte peek(Address) const;
///     Byte portInputs(Port, Cycles now) const;  // The levels that the outside puts on the pins.
///     void beforePortRead();                    // Optional: the processor is about to read them.
///     void transmitterLoaded();                 // Optional: it has written to TDR.
///     void portChanged(Port, PortDrive, Cycles when);
///     void transmit(const SerialFrame&);        // Called as its start bit begins.
///     Cycles nextEvent() const;                 // When catchUp is next due, or `never`.
///     void catchUp(Cycles now);                 // Called after the step that reaches that time,
///                                               // or before an access to an on-chip register.
///
/// Call reset() once the bus can supply the reset vector; then the chip is a `system` for runSteps. The
/// inputs (setIrq1, triggerNmi, setCaptureInput, receive) may be called between steps or from the bus's
/// functions. Each makes the chip ask for nextEvent() again; if that moves forward at another time, call
/// reschedule().
template <typename Bus>
class Hd6301 {
public:
    /// Does not touch the bus.
    explicit Hd6301(Bus& bus) : bus_(bus) {}
    Hd6301(const Hd6301&) = delete;
    Hd6301& operator=(const Hd6301&) = delete;

    /// See hd6301::Core::step.
    StepResult step(Cycles until) { return core_.step(until); }

    void hold(Cycles until) { core_.hold(until); }

    Cycles now() const { return core_.now(); }
    Address pc() const { return core_.registers().pc; }
    NextStep nextStep() const { return core_.nextStep(); }
    const hd6301::Registers& registers() const { return core_.registers(); }
    /// `index` is into hd6301::cpuDescription().registers.
    Word readRegister(std::size_t index) const {
        return registers().get(static_cast<hd6301::Register>(index));
    }

    Byte peek(Address address) const {
        if (isRam(address)) {
            return ram_[address - ramStart];
        }
        return isRegister(address) ? peekRegister(address, now()) : bus_.peek(address);
    }

    hd6301::PortDrive portDrive(hd6301::Port port) const {
        const PortLatches& latches = ports_[static_cast<std::size_t>(port)];
        Byte levels = latches.data;
        if (port == Port::P2) {
            // P21 can show only the timer's level. Between frames the transmitter holds P24 high.
            levels = lowByte((levels & ~p21) | (timer_.outputLevel() ? p21 : 0) |
                             (sci_.transmitterEnabled() ? p24 : 0));
        }
        return {latches.direction, lowByte(levels & latches.direction)};
    }

    /// Takes no time. RAM and the ports' data registers are kept.
    void reset() {
        changePorts(now(), [this] {
            for (PortLatches& latches : ports_) {
                latches.direction = 0;
            }
            timer_.reset(now());
            sci_.reset();
        });
        port3Control_ = 0;
        ramControl_ |= ramEnable;
        core_.reset();
        updateRequest();
    }

    /// Lets go of the pins, and stops until the next reset.
    void standby() {
        reset();
        core_.standby();
    }

    /// Left alone, it changes no pin and sends nothing before this time.
    Cycles quietUntil() const { return core_.dormant() ? std::max(now(), nextEvent()) : now(); }

    /// Takes in what the bus has delivered since the last step.
    void settle() {
        catchUpOnChip(now());
        updateRequest();
    }

    /// Writing the program counter ends a wait, and the next step is the instruction there.
    void writeRegister(hd6301::Register name, Word value) { core_.writeRegister(name, value); }
    void writeRegister(std::size_t index, Word value) {
        writeRegister(static_cast<hd6301::Register>(index), value);
    }

    /// Writes as the processor would, but in no time.
    void poke(Address address, Byte value) { write(address, value, now()); }

    /// Pushes `returnAddress` and goes to `entry`, in no time.
    void call(Address entry, Address returnAddress) {
        const Address sp = registers().sp;
        poke(sp, lowByte(returnAddress));
        poke(lowWord(sp - 1), highByte(returnAddress));
        writeRegister(hd6301::Register::Sp, lowWord(sp - 2));
        writeRegister(hd6301::Register::Pc, entry);
    }

    /// True while the pin is low.
    void setIrq1(bool asserted) {
        irq1_ = asserted;
        updateRequest();
    }

    /// A falling edge on NMI.
    void triggerNmi() { core_.triggerNmi(); }

    /// Tells the timer that P20 took this level at `when`, which is not in the future. It starts high.
    void setCaptureInput(bool level, Cycles when) {
        if (level != captureInput_ && (portDrive(Port::P2).outputs & p20) == 0) {
            timer_.inputEdge(level, when);
        }
        captureInput_ = level;
        updateRequest();
    }

    /// Puts a frame on P23. See hd6301::Sci::receive.
    void receive(const hd6301::SerialFrame& frame) {
        sci_.receive(frame);
        reschedule();
    }

    void reschedule() { core_.reschedule(); }

    void transferState(StateArchive& archive) {
        archive(core_, timer_, sci_, ports_, ram_, port3Control_, ramControl_, irq1_, captureInput_);
    }

private:
    friend class hd6301::Core<Hd6301>;
    using Port = hd6301::Port;
    using TimerRegister = hd6301::Timer::Register;
    using SciRegister = hd6301::Sci::Register;

    struct PortLatches {
        Byte direction = 0;
        Byte data = 0;

        void transferState(StateArchive& archive) { archive(direction, data); }
    };

    static constexpr AddressRange portRegisters{0x00, 0x07};
    static constexpr AddressRange port3And4Registers{0x04, 0x07};
    static constexpr AddressRange timerRegisters{0x08, 0x0E};
    static constexpr Address port3ControlRegister = 0x0F;
    static constexpr AddressRange sciRegisters{0x10, 0x13};
    static constexpr Address ramControlRegister = 0x14;
    static constexpr Address registersEnd = 0x20;
    static constexpr Address ramStart = 0x80;
    static constexpr Address ramEnd = 0x100;
    static constexpr Address romStart = 0xF000;

    static constexpr Byte p20 = 0x01;
    static constexpr Byte p21 = 0x02;
    static constexpr Byte p23 = 0x08;
    static constexpr Byte p24 = 0x10;
    static constexpr Byte port2Pins = 0x1F;
    static constexpr Byte port3ControlUnused = 0x27;
    static constexpr Byte port3ControlWritable = 0x58;
    static constexpr Byte ramEnable = 0x40;
    static constexpr Byte ramControlUnused = 0x3F;
    static constexpr Byte undefinedOpcode = 0x00;

    static constexpr bool singleChip() { return Bus::mode == hd6301::Mode::SingleChip; }

    [[gnu::always_inline]] bool isRam(Address address) const {
        return address < ramEnd && address >= ramStart && (ramControl_ & ramEnable) != 0;
    }

    [[gnu::always_inline]] static bool isRegister(Address address) {
        return address < registersEnd &&
               (singleChip() || !(port3And4Registers.contains(address) || address == port3ControlRegister));
    }

    // The bus of the core.

    [[gnu::always_inline]] Byte read(Address address, Cycles now) {
        return address < ramEnd ? readPageZero(address, now) : bus_.read(address, now);
    }

    [[gnu::always_inline]] void write(Address address, Byte value, Cycles now) {
        if (address < ramEnd) {
            writePageZero(address, value, now);
        } else {
            bus_.write(address, value, now);
        }
    }

    [[gnu::always_inline]] Byte opcodeAt(Address address) const {
        if (address >= (singleChip() ? romStart : ramEnd)) [[likely]] {
            return bus_.peek(address);
        }
        const bool addressError = singleChip() ? !isRam(address) : address < registersEnd;
        return addressError ? undefinedOpcode : peek(address);
    }

    Cycles nextEvent() const { return std::min({timer_.nextEvent(), sci_.nextEvent(), bus_.nextEvent()}); }

    void catchUp(Cycles now) {
        catchUpOnChip(now);
        if (now >= bus_.nextEvent()) {
            bus_.catchUp(now);
            catchUpOnChip(now); // The bus may have delivered a frame that is already complete.
        }
        updateRequest();
    }

    // The devices.

    void catchUpOnChip(Cycles now) {
        const hd6301::PortDrive before = portDrive(Port::P2);
        if (const auto match = timer_.catchUp(now)) {
            reportPort(Port::P2, before, *match);
        }
        if (const auto frame = sci_.catchUp(now)) {
            bus_.transmit(*frame);
        }
    }

    void updateRequest() {
        const hd6301::Vector request = irq1_ ? hd6301::Vector::Irq1 : timer_.request();
        core_.setRequest(request != hd6301::Vector::None ? request : sci_.request());
    }

    [[gnu::noinline]] Byte readPageZero(Address address, Cycles now) {
        if (isRam(address)) {
            return ram_[address - ramStart];
        }
        return isRegister(address) ? readOnChip(address, now) : bus_.read(address, now);
    }

    [[gnu::noinline]] void writePageZero(Address address, Byte value, Cycles now) {
        if (isRam(address)) {
            ram_[address - ramStart] = value;
        } else if (isRegister(address)) {
            writeOnChip(address, value, now);
        } else {
            bus_.write(address, value, now);
        }
    }

    [[gnu::noinline]] Byte peekRegister(Address address, Cycles now) const {
        if (portRegisters.contains(address)) {
            return isPortData(address) ? readPort(portAt(address), now) : 0xFF; // A DDR is write-only.
        }
        if (timerRegisters.contains(address)) {
            return timer_.peek(static_cast<TimerRegister>(address), now);
        }
        if (sciRegisters.contains(address)) {
            return sci_.peek(static_cast<SciRegister>(address));
        }
        if (address == port3ControlRegister) {
            return port3Control_ | port3ControlUnused;
        }
        return address == ramControlRegister ? ramControl_ | ramControlUnused : 0xFF;
    }

    [[gnu::noinline]] Byte readOnChip(Address address, Cycles now) {
        if (now >= nextEvent()) {
            catchUp(now);
        }
        const bool ofTimer = timerRegisters.contains(address);
        if (!ofTimer && !sciRegisters.contains(address)) {
            if constexpr (requires { bus_.beforePortRead(); }) {
                bus_.beforePortRead();
            }
            return peekRegister(address, now);
        }
        const Byte value = ofTimer ? timer_.read(static_cast<TimerRegister>(address), now)
                                   : sci_.read(static_cast<SciRegister>(address));
        updateRequest();
        return value;
    }

    [[gnu::noinline]] void writeOnChip(Address address, Byte value, Cycles now) {
        if (now >= nextEvent()) {
            catchUp(now);
        }
        if (portRegisters.contains(address)) {
            changePorts(now, [&] { writePort(address, value); });
        } else if (timerRegisters.contains(address)) {
            timer_.write(static_cast<TimerRegister>(address), value, now);
        } else if (sciRegisters.contains(address)) {
            changePorts(now, [&] {
                sci_.write(static_cast<SciRegister>(address), value, now);
                claimTransmitPin();
            });
            if constexpr (requires { bus_.transmitterLoaded(); }) {
                if (address == sciRegisters.last) {
                    bus_.transmitterLoaded();
                }
            }
        } else if (address == port3ControlRegister) {
            port3Control_ = value & port3ControlWritable;
        } else if (address == ramControlRegister) {
            ramControl_ = value;
        }
        updateRequest();
    }

    // The ports. Their registers go DDR1, DDR2, data 1, data 2, and then the same for ports 3 and 4.

    static bool isPortData(Address address) { return (address & 2) != 0; }
    static Port portAt(Address address) { return static_cast<Port>((address >> 1 & 2) | (address & 1)); }
    PortLatches& latchesOf(Port port) { return ports_[static_cast<std::size_t>(port)]; }

    Byte readPort(Port port, Cycles now) const {
        const Byte outside = bus_.portInputs(port, now);
        if (port != Port::P2) {
            return portDrive(port).over(outside);
        }
        const Byte pins = portDrive(port).over(sci_.receiveLevel(now) ? outside : lowByte(outside & ~p23));
        return lowByte(static_cast<int>(Bus::mode) << 5 | (pins & port2Pins));
    }

    void writePort(Address address, Byte value) {
        const Port port = portAt(address);
        Byte& latch = isPortData(address) ? latchesOf(port).data : latchesOf(port).direction;
        latch = port == Port::P2 ? value & port2Pins : value;
        claimTransmitPin();
    }

    /// TE makes P24 an output, and it stays one after TE is cleared.
    void claimTransmitPin() {
        if (sci_.transmitterEnabled()) {
            latchesOf(Port::P2).direction |= p24;
        }
    }

    /// Makes a change, and tells the bus of each port that then drives its pins differently.
    void changePorts(Cycles now, const auto& change) {
        const std::array before{portDrive(Port::P1), portDrive(Port::P2), portDrive(Port::P3),
                                portDrive(Port::P4)};
        change();
        for (std::size_t index = 0; index < before.size(); ++index) {
            reportPort(static_cast<Port>(index), before[index], now);
        }
    }

    void reportPort(Port port, hd6301::PortDrive before, Cycles when) {
        if (const hd6301::PortDrive drive = portDrive(port); drive != before) {
            bus_.portChanged(port, drive, when);
        }
    }

    Bus& bus_;
    hd6301::Core<Hd6301> core_{*this};
    hd6301::Timer timer_;
    hd6301::Sci sci_;
    std::array<PortLatches, 4> ports_{};
    std::array<Byte, ramEnd - ramStart> ram_{};
    Byte port3Control_ = 0;
    Byte ramControl_ = ramEnable;
    bool irq1_ = false;
    bool captureInput_ = true;
};

} // namespace hexbench
