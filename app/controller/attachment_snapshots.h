#pragma once

#include "app/controller/shared_log.h"
#include "emulator/machines/machine.h"
#include "emulator/peripherals/microprinter.h"
#include "emulator/peripherals/plug_in_slot.h"

#include <optional>

namespace hexbench {

struct TerminalSnapshot {
    /// With SerialTerminal::echoMark on the characters that were typed.
    using Paper = SharedLog<Byte, SerialTerminal::longestPaper>;

    Paper paper;
    std::size_t waiting = 0;
    LineFormat format;
    bool following = false;
    ModemControl control;
};

struct DeckSnapshot {
    DeckStatus status;
    /// As it was when the deck was last not being written to.
    std::shared_ptr<const Recording> tape;
    /// Whether the motor is switched on, where the machine does that.
    std::optional<bool> remote;
};

struct PortsSnapshot {
    Word levels = 0;
    Word outputs = 0;
    Word switches = 0;
    std::shared_ptr<const std::deque<PinChange>> log;
};

struct SlotSnapshot {
    PlugIn plugged = PlugIn::Nothing;
    MicrocassetteStatus drive{.loaded = true};
    /// Without a recording that is in progress.
    std::shared_ptr<const Recording> tape = std::make_shared<const Recording>();
    /// Goes up with each recording, from 0 as the cassette is put in.
    std::uint64_t recordings = 0;
    std::shared_ptr<const std::vector<Byte>> cartridge = std::make_shared<const std::vector<Byte>>();
    bool cartridgePowered = false;
};

struct WandSnapshot {
    bool powered = false;
    bool busy = false;
};

using PrinterPaper = SharedLog<DotLine, Microprinter::Paper::capacity>;

/// What the views know of a machine's attachments. The large parts are shared from one snapshot to the next
/// for as long as they stay the same. The deck, the slot and the paper are there even if this machine has
/// none, once an earlier one had: they hold the user's work.
struct AttachmentSnapshots {
    std::optional<TerminalSnapshot> terminal;
    std::optional<DeckSnapshot> deck;
    std::optional<PortsSnapshot> ports;
    std::optional<SlotSnapshot> slot;
    std::optional<WandSnapshot> wand;
    PrinterPaper printed;
};

} // namespace hexbench
