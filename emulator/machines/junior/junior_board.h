#pragma once

#include "emulator/chips/mos6532.h"
#include "emulator/machines/junior/junior_description.h"
#include "emulator/machines/junior/junior_via.h"
#include "emulator/machines/machine.h"
#include "emulator/machines/trainer/keypad_display.h"

#include <array>

namespace hexbench {

/// All of the Junior that hangs on the CPU's bus.
///
///     6532 PB1-PB4, PA0-PA6 <--> keypad and display; a low pin lights its segment
///     6532 PB0 ------> terminal --> 6532 PA7          6532 PB7 <--> cassette deck
///     6522 ports <---> switches and lamps             IRQ of both --> CPU IRQ
class JuniorBoard {
public:
    explicit JuniorBoard(const MachineOptions& options);

    // The bus. A read or a write takes a cycle.

    Byte read(Address address) {
        const Byte value = chipAt(address) >= Chip::Riot ? readPorts(address) : peek(address);
        ++now_;
        return value;
    }
    void write(Address address, Byte value) {
        poke(address, value);
        ++now_;
    }
    bool irq() { return via_.irq(now_ - 1) || riot_.irq(now_ - 1); }

    Byte peek(Address address) const {
        switch (chipAt(address)) {
        case Chip::Ram: return ram_[address & junior::ram.last];
        case Chip::Rom: return rom_[address & junior::decodedLines];
        case Chip::Expansion: return expansion_[address - junior::expansion.first];
        case Chip::Riot: return peekRiot(lowByte(address));
        case Chip::Via: return via_.peek(address);
        case Chip::None: break;
        }
        return unconnected;
    }
    void poke(Address address, Byte value);

    Cycles now() const { return now_; }
    void waitUntil(Cycles time) { now_ = time; }
    /// Must end every run, so that the 6522 and the user ports are up to date for those who look.
    void catchUp() { via_.catchUp(now_); }
    /// No timer is wired to NMI.
    static bool finishStep() { return false; }
    bool isMonitor(Address address) const { return chipAt(address) == Chip::Rom; }
    const KeypadDisplay& panel() const { return panel_; }
    bool waitsForUser() const { return panel_.settled() || terminal_.listening(now_); }
    Attachments attachments() { return {&terminal_, &deck_, &via_.ports()}; }

    void followSwitches() { via_.followSwitches(now_); }
    void setKey(KeyId key, bool down);
    void reset();
    void transferState(StateArchive& archive);

private:
    enum class Chip : std::uint8_t { None, Ram, Rom, Expansion, Riot, Via };

    static constexpr Byte unconnected = 0xFF;

    Chip chipAt(Address address) const { return chips_[address]; }
    void decodeAddresses(std::span<const AddressRange> expansionRam);
    void program(const Segment& segment);
    Byte readPorts(Address address);
    Byte readRiot(Byte offset);
    Byte peekRiot(Byte offset) const;
    Byte inputA() const;
    void followPorts();
    void driveOutputs();

    std::vector<Chip> chips_;                          ///< The one that answers at each address.
    std::array<Byte, junior::decodedLines + 1> rom_{}; ///< By address, so with gaps.
    std::array<Byte, junior::ram.size()> ram_{};
    std::vector<Byte> expansion_; ///< From the start of the slot to the last byte fitted.
    Mos6532 riot_;
    JuniorVia via_;
    SerialTerminal terminal_{junior::cyclesPerSecond};
    CassetteDeck deck_{junior::cyclesPerSecond};
    KeypadDisplay panel_{junior::cyclesPerSecond};
    Cycles now_ = 0;
};

} // namespace hexbench
