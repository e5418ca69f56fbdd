#pragma once

#include "emulator/chips/mc146818.h"
#include "emulator/cpu/hd6301/hd6301.h"
#include "emulator/machines/hx20/keyboard.h"
#include "emulator/machines/hx20/lcd.h"
#include "emulator/machines/hx20/memory.h"
#include "emulator/machines/hx20/rs232_port.h"
#include "emulator/machines/hx20/slave_board.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/traffic_log.h"

namespace hexbench::hx20 {

/// The addresses that the gate array and the clock chip decode.
namespace io {
inline constexpr Address keyLines = 0x20;
inline constexpr Address keyReturns = 0x22;
inline constexpr Address latch = 0x26;
inline constexpr Address status = 0x28;
inline constexpr Address lcdData = 0x2A;
inline constexpr Address lcdClock = 0x2B;
inline constexpr AddressRange bankSwitch{0x30, 0x33};
inline constexpr Address builtInBank = 0x32;
inline constexpr AddressRange clock{0x40, 0x7F};
} // namespace io

inline constexpr AddressRange clockRam{0x4E, 0x7F};

/// The bits of io::latch.
namespace latch {
inline constexpr Byte lcdController = 0x07;
inline constexpr Byte lcdCommand = 0x08;
inline constexpr Byte keyInterruptEnable = 0x10;
inline constexpr Byte plugInLines = 0xC0;
} // namespace latch

/// The bits of io::status.
namespace status {
inline constexpr Byte keyReturns = 0x03;
inline constexpr Byte powerSwitch = 0x40;
inline constexpr Byte lcdOutput = 0x80;
} // namespace status

/// The bits of the master's port 1.
namespace port1 {
inline constexpr Byte dataSetReady = 0x01;
inline constexpr Byte clearToSend = 0x02;
inline constexpr Byte slaveFlag = 0x04;
inline constexpr Byte batteryGood = 0x10;
inline constexpr Byte keyInterrupt = 0x20;
inline constexpr Byte plugIn = 0x80;
} // namespace port1

/// The main board: the master HD6301 and all that is wired to it.
///
///     $0000-$001F  the master's registers    P10, P11  DSR, CTS, low    P20   bar-code wand
///     $0020-$002B  keyboard, latch and LCD   P12  the slave's flag      P21   TXD
///     $0030-$0033  bank switch               P14  low battery, low      P22   serial line: 1 to the slave
///     $0040-$007F  clock chip                P15  key interrupt, low    IRQ1  keyboard, clock, battery
///     $0080-$FFFF  Memory                    P17  plug-in option              or power switch
///
/// The power switch only asks the firmware to switch off, which the slave then does.
class Board {
public:
    /// `lcdCharacters` must outlive the board.
    Board(Memory memory, const SlaveRom& slaveRom, const Upd7227::CharacterSet& lcdCharacters);

    Hd6301<Board>& master() { return master_; }
    const Hd6301<Board>& master() const { return master_; }
    const SlaveBoard& slave() const { return slave_; }
    Memory& memory() { return memory_; }
    const Memory& memory() const { return memory_; }
    const Lcd& lcd() const { return lcd_; }
    bool keyInterruptEnabled() const { return (latch_ & latch::keyInterruptEnable) != 0; }
    bool powered() const { return powered_; }

    RunResult run(Cycles until, const AddressSet& stops);
    void holdMaster(Cycles length);
    bool devicesBusy() const;
    void setKey(KeyId key, bool down);
    void setClock(const DateTime& time);
    Attachments attachments();
    void attachmentsChanged();
    void setOriginSource(const OriginSource& source);
    /// Also switches the power on. The clock chip runs on its battery, and takes no notice.
    void reset();
    void transferState(StateArchive& archive);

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
    void beforePortRead() { syncSlave(); }
    void portChanged(hd6301::Port port, hd6301::PortDrive drive, Cycles when);
    void transmitterLoaded() { origin_ = originSource_ ? originSource_() : Origin{}; }
    void transmit(const hd6301::SerialFrame& frame);
    Cycles nextEvent() const { return nextEvent_; }
    void catchUp(Cycles now);

    Byte readIo(Address address, Cycles now);
    Byte peekIo(Address address, Cycles now) const;
    void writeIo(Address address, Byte value, Cycles now);
    void clockTouched(Address address);
    void switchBank(Address address);
    void setLatch(Byte value);
    bool keyInterrupt() const { return keyInterruptEnabled() && keyboard_.requesting(); }
    bool switchIsOn(Switch which) const { return switches_[static_cast<std::size_t>(which)]; }
    void updateIrq1();

    void syncSlave();
    void endRun();
    void planNextEvent();
    void pollTerminal();
    void showTerminalLines();
    void resetBoard();
    void switchOff();

    Hd6301<Board> master_{*this};
    Memory memory_;
    Keyboard keyboard_;
    Lcd lcd_;
    Mc146818 clock_{cyclesPerSecond};
    Byte latch_ = 0;
    SlaveBoard slave_;
    SerialLink link_{cyclesPerSecond};
    OriginSource originSource_;
    Origin origin_; ///< Of the byte in TDR.
    TrafficLog traffic_;
    Rs232Listener listener_;
    SwitchPositions switches_ = startingPositions;
    bool powered_ = true;
    bool clockWasQuiet_ = true; ///< As the power went off.
    bool slaveSelected_ = true;
    bool transmitLevel_ = true;
    Cycles nextTerminalPoll_ = noEvent;
    Cycles nextEvent_ = 0; ///< Follows from the rest, and is not saved.
};

} // namespace hexbench::hx20
