#pragma once

#include "emulator/machines/machine.h"

#include <memory>
#include <optional>

namespace hexbench {

struct TerminalSnapshot {
    std::uint64_t printedCount = 0;
    /// The last of those characters, with SerialTerminal::echoMark on the ones that were typed.
    std::shared_ptr<const std::vector<Byte>> paper;
    std::size_t waiting = 0;
    std::uint32_t baud = 0;
};

struct DeckSnapshot {
    DeckStatus status;
    /// As it was when the deck was last not recording.
    std::shared_ptr<const Recording> tape;
};

struct PortsSnapshot {
    Word levels = 0;
    Word outputs = 0;
    Word switches = 0;
    std::shared_ptr<const std::deque<PinChange>> log;
};

/// What the views know of a machine's attachments. The large parts are shared from one snapshot to the next
/// for as long as they stay the same.
struct AttachmentSnapshots {
    std::optional<TerminalSnapshot> terminal;
    std::optional<DeckSnapshot> deck;
    std::optional<PortsSnapshot> ports;

    /// Brings them up to date. Forget `deck` first if another tape has been put in.
    void update(const Machine& machine);
};

} // namespace hexbench
