#pragma once

#include "emulator/chips/mos6530.h"
#include "emulator/machines/kim1/kim1_description.h"
#include "emulator/machines/machine.h"
#include "emulator/machines/trainer/keypad_display.h"

#include <utility>

namespace hexbench {

/// All of the KIM-1 that hangs on the CPU's bus.
///
///     6530-002  PA6-PA0, PB4-PB1 <--> keypad and display, high is lit
///               PA0 <-- TTY jumper <-- the decoder's spare output
///               PA7 <-- terminal        PB0 --> terminal
///               PB7 <-> cassette deck   PB5 --> high shuts off the deck's output
///     6530-003  ports <--> user ports   PB7 -- IRQ and NMI wires --> CPU
class Kim1Board {
public:
    explicit Kim1Board(const MachineOptions& options);

    // The bus. A read or a write takes a cycle.

    Byte read(Address address) {
        const Byte value = chips_[address] == Chip::Io ? readIo(address) : memory_[cellOf(address)];
        ++now_;
        return value;
    }
    void write(Address address, Byte value) {
        poke(address, value);
        ++now_;
    }
    bool irq() const { return irqWired_ && (user_.pinsB(now_ - 1) & Mos6530::interruptPin) == 0; }

    Byte peek(Address address) const {
        return chips_[address] == Chip::Io ? peekIo(address) : memory_[cellOf(address)];
    }
    void poke(Address address, Byte value) {
        if (chips_[address] == Chip::Io) {
            writeIo(address, value);
        } else if (chips_[address] == Chip::Ram || chips_[address] == Chip::HighRam) {
            memory_[cellOf(address)] = value;
        }
    }

    Cycles now() const { return now_; }
    void waitUntil(Cycles time) { now_ = time; }
    bool finishStep() {
        if (user_.interrupting(now_) != interruptShown_) {
            followUserPorts();
        }
        return nmiEdge_ && std::exchange(nmiEdge_, false);
    }
    bool isMonitor(Address address) const { return kim1::monitorRom.contains(cellOf(address)); }
    bool waitsForUser() const { return panel_.settled() || terminal_.listening(now_); }
    const KeypadDisplay& panel() const { return panel_; }
    Attachments attachments() { return {&terminal_, &deck_, &ports_}; }

    void setKey(KeyId key, bool down);
    void followUserPorts();
    void reset();
    void transferState(StateArchive& archive);

private:
    enum class Chip : std::uint8_t { None, Rom, Ram, Io, HighRam };

    /// Nothing is ever fitted here, so it holds the $FF that every empty address gives.
    static constexpr Address emptyCell = 0x1400;

    Address cellOf(Address address) const {
        if (chips_[address] == Chip::None) {
            return emptyCell;
        }
        return chips_[address] == Chip::HighRam ? address : lowWord(address & kim1::decodedLines);
    }
    static bool isUserIo(Address address) { return kim1::userIo.contains(address & kim1::decodedLines); }
    void select(AddressRange range, Chip chip);
    void fit(std::span<const AddressRange> wanted, AddressRange slot, Chip chip);
    void program(const Segment& segment);
    Byte readIo(Address address);
    Byte peekIo(Address address) const;
    void writeIo(Address address, Byte value);
    bool hearsTape() const;
    Byte systemInputA(bool serialLevel) const;
    void followSystemPorts();

    std::vector<Chip> chips_;  ///< The one that answers at each address.
    std::vector<Byte> memory_; ///< The first 8 KB, and on to the last byte of RAM that is fitted.
    Mos6530 system_;
    Mos6530 user_;
    KeypadDisplay panel_{kim1::cyclesPerSecond};
    SerialTerminal terminal_{kim1::cyclesPerSecond};
    CassetteDeck deck_{kim1::cyclesPerSecond};
    UserPorts ports_;
    bool jumperFitted_ = false;
    bool irqWired_ = false;
    bool nmiWired_ = false;
    bool nmiLow_ = false;
    bool nmiEdge_ = false;
    bool interruptShown_ = false; ///< Whether the user ports have been told that the timer holds PB7 low.
    Cycles now_ = 0;
};

} // namespace hexbench
