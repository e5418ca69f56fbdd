#pragma once

#include "emulator/cpu/hd6301/hd6301.h"
#include "emulator/machines/machine.h"
#include "emulator/peripherals/barcode_wand.h"
#include "emulator/peripherals/microprinter.h"
#include "emulator/peripherals/piezo.h"
#include "emulator/peripherals/plug_in_slot.h"

namespace hexbench::hx20 {

/// The 2.4576 MHz crystal, divided by four. Both processors run at this rate.
inline constexpr Cycles cyclesPerSecond = 614'400;

inline constexpr AddressRange slaveRomRange{0xF000, 0xFFFF};
using SlaveRom = std::array<Byte, slaveRomRange.size()>;

/// The slave HD6301 and all that is wired to it.
///
///     P10-P13  printer solenoids      P30  cassette remote, low    P40  bit 7 of the master's latch
///     P14      printer motor, low     P31  RTS, low                P41  printer brake
///     P15      speaker                P32  cassette in             P42  plug-in: power, or register clear
///     P16      printer at home        P33  cassette out            P43  plug-in: command, or power
///     P17      printer timing         P34  flag to master P12      P44  plug-in: clock, or counter clear
///     P20      RXD, or plug-in data   P35  wand power, low         P45  P20 is RXD (0) or the plug-in (1)
///     P21      microcassette out      P36  line drivers            P46  plug-in: counter or head switch
///     P23-P24  serial line to master  P37  power off               P47  CD, low
///
/// It lags behind the master, which brings it up to date before they can affect each other. Then it has begun
/// every instruction that starts before that time, and no other.
class SlaveBoard {
public:
    explicit SlaveBoard(const SlaveRom& rom);

    void runUntil(Cycles time);
    /// It does nothing before this time, unless it is given an input.
    Cycles quietUntil() const { return cpu_.quietUntil(); }
    /// The frames that it has sent since the last call of forgetSent().
    const std::vector<hd6301::SerialFrame>& sent() const { return sent_; }
    void forgetSent() { sent_.clear(); }

    void receive(const hd6301::SerialFrame& frame) { cpu_.receive(frame); }
    void setLatch(Byte latch);
    void setCarrier(bool carrier) { carrier_ = carrier; }
    /// Follows a change that was made to an attachment from outside.
    void attachmentsChanged();
    void reset();
    void standby();

    /// Whether the printer or the microcassette moves, or the speaker may be in the middle of a tune.
    bool busy() const;
    bool flag() const;
    bool driversOn() const;
    ModemControl modemControl() const;
    /// When the power supply will have died away, if it has been told to.
    Cycles powerFailsAt() const { return powerFailsAt_; }
    bool plugInOutput(Cycles now) const { return slot_.mi1(now); }

    const Hd6301<SlaveBoard>& cpu() const { return cpu_; }
    SerialTerminal& terminal() { return terminal_; }
    const SerialTerminal& terminal() const { return terminal_; }
    BarcodeWand& wand() { return wand_; }
    const BarcodeWand& wand() const { return wand_; }
    Attachments attachments();
    /// Brings up to date what is only looked at.
    void catchUpViews() { printer_.catchUp(cpu_.now()); }

    void transferState(StateArchive& archive);

private:
    // The slave's bus and pins.

    friend class Hd6301<SlaveBoard>;
    static constexpr hd6301::Mode mode = hd6301::Mode::SingleChip;

    Byte read(Address address, Cycles /*now*/) const { return peek(address); }
    void write(Address /*address*/, Byte /*value*/, Cycles /*now*/) {}
    Byte peek(Address address) const {
        return address >= slaveRomRange.first ? rom_[address - slaveRomRange.first] : 0xFF;
    }
    Byte portInputs(hd6301::Port port, Cycles now) const;
    void portChanged(hd6301::Port port, hd6301::PortDrive drive, Cycles when);
    void transmit(const hd6301::SerialFrame& frame) { sent_.push_back(frame); }
    Cycles nextEvent() const { return nextEdge_; }
    void catchUp(Cycles now);

    Byte pins(hd6301::Port port) const;
    void driveSlot(Cycles now);
    bool captureLevel(Cycles now) const;
    void followCaptureInput(Cycles now);

    Hd6301<SlaveBoard> cpu_{*this};
    SlaveRom rom_;
    std::vector<hd6301::SerialFrame> sent_;
    Byte latch_ = 0;
    bool carrier_ = true;
    Cycles nextEdge_ = noEvent; ///< On P20.
    Cycles powerFailsAt_ = noEvent;

    Microprinter printer_{cyclesPerSecond};
    Piezo speaker_;
    CassetteDeck deck_{cyclesPerSecond, DeckWiring::PulsesAndRemote};
    PlugInSlot slot_{cyclesPerSecond};
    SerialTerminal terminal_{cyclesPerSecond, SerialLine::Rs232};
    BarcodeWand wand_{cyclesPerSecond};
};

} // namespace hexbench::hx20
