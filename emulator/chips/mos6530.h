#pragma once

#include "emulator/chips/interval_timer.h"
#include "emulator/chips/io_port.h"

namespace hexbench {

/// The two ports and the interval timer of a 6530. Its 1 KB of ROM and 64 bytes of RAM answer at addresses
/// that were chosen with its mask, so the machine keeps those with its other memory.
///
///     A0-A3 -->|      |<-> PA0-PA7
///     D0-D7 <->| 6530 |<-> PB0-PB5
///       RES -->|      |<-> PB7, which the timer's interrupt pulls low
///
/// `now` is the cycle of the access.
///
///     A3 A2 A1 A0   read                    write
///      -  0  p  d   port p: data, or direction if d
///      i  1  n  n                           start the timer with divider n; interrupt if i
///      i  1  -  0   count; interrupt if i
///      -  1  -  1   flag
class Mos6530 {
public:
    enum class Register : std::uint8_t { DataA, DirectionA, DataB, DirectionB, Timer };

    static constexpr Byte timerFlag = 0x80;
    static constexpr Byte interruptPin = 0x80;

    static Register registerAt(Address address);

    Byte read(Address address, Cycles now);
    Byte peek(Address address, Cycles now) const;
    void write(Address address, Byte value, Cycles now);
    /// Makes every pin an input and disables the interrupt. The timer goes on counting.
    void reset();

    bool interrupting(Cycles now) const { return interruptEnabled_ && timer_.timedOut(now); }
    const IoPort& portA() const { return portA_; }
    const IoPort& portB() const { return portB_; }
    /// The levels of port B, with the interrupt on PB7.
    Byte pinsB(Cycles now) const { return lowByte(portB_.pins() & ~(interrupting(now) ? interruptPin : 0)); }
    /// 0 for each pin that the circuit around the chip pulls low.
    void setInputA(Byte levels) { portA_.outside = levels; }
    void setInputB(Byte levels) { portB_.outside = levels; }

    void transferState(StateArchive& archive) { archive(portA_, portB_, timer_, interruptEnabled_); }

private:
    IoPort portA_;
    IoPort portB_;
    IntervalTimer timer_;
    bool interruptEnabled_ = false;
};

} // namespace hexbench
