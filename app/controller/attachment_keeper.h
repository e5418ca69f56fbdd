#pragma once

#include "app/controller/attachment_snapshots.h"
#include "emulator/debug/debugger.h"

namespace hexbench {

/// Follows a machine's attachments. They stand beside the machine, so it carries them from one power-on to
/// the next as they are.
class AttachmentKeeper {
public:
    const AttachmentSnapshots& update(const Machine& machine);
    /// Follows each input from the user.
    void noteInput(const Input& input, const Machine& machine);

    /// For a machine that is about to go.
    void takeFrom(Debugger& debugger);
    /// For a new one, before it boots.
    void fitTo(Debugger& debugger);
    /// The deck's keys stay down, but its tape waits until the machine has started.
    DeckMode deckMode() const { return deckMode_; }

private:
    void updateDeck(const CassetteDeck& deck, const Machine& machine);
    void updatePorts(const UserPorts& ports);
    void updateSlot(const PlugInSlot& slot, Cycles now);
    void fitSlot(Debugger& debugger);

    AttachmentSnapshots seen_;
    const MachineDescription* lastMachine_ = nullptr;
    DeckMode deckMode_ = DeckMode::Stopped;
    TerminalSnapshot::Paper terminalPaper_;
    // How much has been taken from the present machine.
    std::uint64_t charactersTaken_ = 0;
    std::uint64_t linesTaken_ = 0;
};

} // namespace hexbench
