#pragma once

#include "emulator/chips/io_port.h"

#include <array>

namespace hexbench {

/// The 6522 versatile interface adapter: two ports with two control lines each, two timers and a shift
/// register.
///
///     RS0-RS3 ->|      |<-> PA0-PA7, CA1, CA2
///      D0-D7 <->| 6522 |<-> PB0-PB7, CB1, CB2
///         RES ->|      |--> IRQ
///
/// It has no clock of its own. Its owner calls pass() before each access, and at the latest when
/// cyclesToEvent() have gone by: until then only the counts change.
class Mos6522 {
public:
    enum class Register : std::uint8_t {
        Orb,
        Ora,
        Ddrb,
        Ddra,
        T1CounterLow,
        T1CounterHigh,
        T1LatchLow,
        T1LatchHigh,
        T2CounterLow,
        T2CounterHigh,
        Sr,
        Acr,
        Pcr,
        Ifr,
        Ier,
        OraNoHandshake,
    };
    enum class Side : std::uint8_t { A, B };

    // The bits of IFR and IER.
    static constexpr Byte ca2Flag = 0x01;
    static constexpr Byte ca1Flag = 0x02;
    static constexpr Byte shiftFlag = 0x04;
    static constexpr Byte cb2Flag = 0x08;
    static constexpr Byte cb1Flag = 0x10;
    static constexpr Byte timer2Flag = 0x20;
    static constexpr Byte timer1Flag = 0x40;
    static constexpr Byte anyFlag = 0x80;

    static Register registerAt(Address address) { return static_cast<Register>(address & 0x0F); }

    Byte read(Register selected);
    Byte peek(Register selected) const;
    void write(Register selected, Byte value);
    /// Clears every register but the timers' and the shift register.
    void reset();

    /// At least 1.
    Cycles cyclesToEvent() const;
    /// `cycles` must not exceed cyclesToEvent().
    void pass(Cycles cycles);

    bool irq() const { return (ifr_ & ier_) != 0; }
    Byte pins(Side side) const { return port(side).pins(); }
    /// 1 for each pin that the chip drives.
    Byte outputs(Side side) const { return port(side).direction; }
    /// The levels of CA1 or CB1, and of CA2 or CB2.
    bool control1(Side side) const;
    bool control2(Side side) const;

    /// 0 for each pin that the circuit around the chip pulls low.
    void setInput(Side side, Byte levels);
    void setControl1(Side side, bool high);
    void setControl2(Side side, bool high);

    void transferState(StateArchive& archive);

private:
    /// What PCR makes of CA2 or CB2.
    enum class LineMode : std::uint8_t {
        Falling,
        FallingIndependent,
        Rising,
        RisingIndependent,
        Handshake,
        Pulse,
        Low,
        High,
    };
    enum class ShiftMode : std::uint8_t {
        Off,
        InByTimer,
        InByClock,
        InByCb1,
        OutForEver,
        OutByTimer,
        OutByClock,
        OutByCb1,
    };

    struct Half {
        IoPort port;
        Byte latch = 0xFF; ///< The pins at the last active edge of control line 1.
        bool line1 = true; ///< From outside.
        bool line2 = true;
        bool strobing = false; ///< Line 2 is low for a handshake or a pulse.

        void transferState(StateArchive& archive) { archive(port, latch, line1, line2, strobing); }
    };

    Half& half(Side side) { return halves_[static_cast<std::size_t>(side)]; }
    const Half& half(Side side) const { return halves_[static_cast<std::size_t>(side)]; }
    /// With timer 1 in place of PB7 where ACR says so.
    IoPort port(Side side) const;
    Byte controlBits(Side side) const;
    LineMode lineMode(Side side) const;
    bool pulsing(Side side) const { return half(side).strobing && lineMode(side) == LineMode::Pulse; }
    Byte portValue(Side side) const;
    void touchPort(Side side, bool strobe);
    void countPulse(Byte pinsBefore);
    void timeOut1();
    void clearFlags(Byte flags) { ifr_ = lowByte(ifr_ & ~flags); }

    ShiftMode shiftMode() const;
    bool shiftsOut() const { return shiftMode() >= ShiftMode::OutForEver; }
    /// The cycles between edges of CB1; 0 if the chip does not make them.
    Word shiftHalfPeriod() const;
    bool clockingShifts() const { return shiftHalfPeriod() != 0 && bitsToShift_ != 0; }
    void startShifting();
    void shiftOnEdge(bool rising);

    std::array<Half, 2> halves_;
    Byte acr_ = 0;
    Byte pcr_ = 0;
    Byte ifr_ = 0;
    Byte ier_ = 0;

    // A timer times out as its count goes from 0 to $FFFF. It spends the cycle after that, and the cycle of
    // the write that starts it, on loading.
    Word latch1_ = 0xFFFF;
    Word count1_ = 0xFFFF;
    bool loading1_ = false;
    bool armed1_ = false;
    bool pb7_ = true;
    Byte latch2_ = 0xFF;
    Word count2_ = 0xFFFF;
    bool loading2_ = false;
    bool armed2_ = false;

    Byte sr_ = 0;
    Byte bitsToShift_ = 0;
    Word shiftWait_ = 0; ///< The cycles to the next edge of CB1, less one.
    bool shiftClock_ = true;
    bool shiftedOut_ = true;
};

} // namespace hexbench
