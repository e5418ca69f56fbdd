#pragma once

#include "emulator/chips/mc146818.h"
#include "emulator/cpu/hd6301/hd6301.h"
#include "emulator/machines/hx20/keyboard.h"
#include "emulator/machines/hx20/lcd.h"
#include "emulator/machines/hx20/memory.h"

namespace hexbench::hx20 {

/// The 2.4576 MHz crystal, divided by four.
inline constexpr Cycles cyclesPerSecond = 614'400;

/// The addresses that the gate array and the clock chip decode.
namespace io {
inline constexpr Address keyLines = 0x20;
inline constexpr Address keyReturns = 0x22;
inline constexpr Address latch = 0x26;
inline constexpr Address status = 0x28;
inline constexpr Address lcdData = 0x2A;
inline constexpr Address lcdClock = 0x2B;
inline constexpr AddressRange clock{0x40, 0x7F};
} // namespace io

/// The bits of io::latch.
namespace latch {
inline constexpr Byte lcdController = 0x07;
inline constexpr Byte lcdCommand = 0x08;
inline constexpr Byte keyInterruptEnable = 0x10;
} // namespace latch

/// The bits of io::status.
namespace status {
inline constexpr Byte keyReturns = 0x03;
inline constexpr Byte powerSwitch = 0x40;
inline constexpr Byte lcdOutput = 0x80;
} // namespace status

/// The bits of the master's port 1.
namespace port1 {
inline constexpr Byte slaveFlag = 0x04;
inline constexpr Byte keyInterrupt = 0x20;
} // namespace port1

/// The main board: the master HD6301 and all that is wired to it.
///
///     $0000-$001F  the master's registers      P15   low while the keyboard interrupts
///     $0020-$002B  keyboard, latch and LCD     IRQ1  keyboard or clock
///     $0040-$007F  clock chip
///     $0080-$FFFF  Memory, but for the master's own RAM at $0080-$00FF
class Board {
public:
    /// `lcdCharacters` must outlive the board.
    Board(Memory memory, const Upd7227::CharacterSet& lcdCharacters);

    Hd6301<Board>& master() { return master_; }
    const Hd6301<Board>& master() const { return master_; }
    const Memory& memory() const { return memory_; }
    const Lcd& lcd() const { return lcd_; }
    bool keyInterruptEnabled() const { return (latch_ & latch::keyInterruptEnable) != 0; }

    RunResult run(Cycles until, const AddressSet& stops);
    void setKey(KeyId key, bool down);
    void setClock(const DateTime& time);
    /// The clock chip runs on its battery, and takes no notice.
    void reset();
    void transferState(StateArchive& archive) { archive(master_, memory_, keyboard_, lcd_, clock_, latch_); }

private:
    // The master's bus and pins.

    friend class Hd6301<Board>;
    static constexpr hd6301::Mode mode = hd6301::Mode::Expanded;

    Byte read(Address address, Cycles now) {
        return address <= io::clock.last ? readIo(address, now) : memory_.read(address);
    }
    void write(Address address, Byte value, Cycles now) {
        if (address <= io::clock.last) {
            writeIo(address, value, now);
        } else {
            memory_.write(address, value);
        }
    }
    Byte peek(Address address) const {
        return address <= io::clock.last ? peekIo(address, master_.now()) : memory_.read(address);
    }
    Byte portInputs(hd6301::Port port, Cycles now) const;
    // Nothing is wired to the master's outputs or to its serial line.
    void portChanged(hd6301::Port /*port*/, hd6301::PortDrive /*drive*/, Cycles /*when*/) {}
    void transmit(const hd6301::SerialFrame& /*frame*/) {}
    Cycles nextEvent() const { return clock_.nextEvent(); }
    void catchUp(Cycles now);

    Byte readIo(Address address, Cycles now);
    Byte peekIo(Address address, Cycles now) const;
    void writeIo(Address address, Byte value, Cycles now);
    void setLatch(Byte value);
    bool keyInterrupt() const { return keyInterruptEnabled() && keyboard_.requesting(); }
    void updateIrq1() { master_.setIrq1(keyInterrupt() || clock_.interrupting()); }

    Hd6301<Board> master_{*this};
    Memory memory_;
    Keyboard keyboard_;
    Lcd lcd_;
    Mc146818 clock_{cyclesPerSecond};
    Byte latch_ = 0;
};

} // namespace hexbench::hx20
