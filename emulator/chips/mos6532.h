#pragma once

#include "emulator/chips/interval_timer.h"
#include "emulator/chips/io_port.h"

#include <array>

namespace hexbench {

/// The 6532 RAM-I/O-timer: 128 bytes of RAM, two ports, an interval timer and an edge detector on PA7.
///
///     A0-A6, RS ->|      |<-> PA0-PA7
///        D0-D7 <->| 6532 |<-> PB0-PB7
///           RES ->|      |--> IRQ
///
/// An `offset` is A0-A6 with RS as bit 7, and `now` is the cycle of the access. The registers repeat:
///
///     A4 A3 A2 A1 A0   read                    write
///      -  -  0  p  d   port p: data, or direction if d
///      1  i  1  n  n                           start the timer with divider n; interrupt if i
///      0  -  1  i  r                           detect rising edges if r, else falling; interrupt if i
///      -  i  1  -  0   count; interrupt if i
///      -  -  1  -  1   flags
class Mos6532 {
public:
    static constexpr Byte timerFlag = 0x80;
    static constexpr Byte edgeFlag = 0x40;

    Byte read(Byte offset, Cycles now);
    Byte peek(Byte offset, Cycles now) const;
    void write(Byte offset, Byte value, Cycles now);
    /// Makes every pin an input and disables both interrupts. The RAM and the timer's count are kept.
    void reset();

    bool irq(Cycles now) const {
        return (timerInterrupt_ && timer_.timedOut(now)) || (edgeInterrupt_ && edgeSeen_);
    }
    const IoPort& portA() const { return portA_; }
    const IoPort& portB() const { return portB_; }
    /// 0 for each pin that the circuit around the chip pulls low.
    void setInputA(Byte levels);
    void setInputB(Byte levels) { portB_.outside = levels; }

    static bool isPortAData(Byte offset);
    static bool isPortBData(Byte offset);
    /// The data or the direction of either port.
    static bool isPortRegister(Byte offset);
    void transferState(StateArchive& archive);

private:
    enum class Register : std::uint8_t {
        DataA,
        DirectionA,
        DataB,
        DirectionB,
        Timer,
        Flags,
        EdgeControl,
        Ram
    };

    static Register readable(Byte offset);
    static Register writable(Byte offset);
    void detectEdge(Byte pinsBefore);

    std::array<Byte, 128> ram_{};
    IoPort portA_;
    IoPort portB_;
    IntervalTimer timer_;
    bool timerInterrupt_ = false;
    bool edgeInterrupt_ = false;
    bool risingEdge_ = false;
    bool edgeSeen_ = false;
};

} // namespace hexbench
