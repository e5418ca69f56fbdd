#include "app/controller/attachment_keeper.h"

#include "emulator/peripherals/barcode_wand.h"

#include <utility>

namespace hexbench {

const AttachmentSnapshots& AttachmentKeeper::update(const Machine& machine) {
    const ConstAttachments parts = machine.attachments();
    const Cycles now = machine.now();
    if (const SerialTerminal* terminal = parts.terminal) {
        terminalPaper_.append(terminal->printedFrom(charactersTaken_, now));
        charactersTaken_ = terminal->printedCount(now);
        seen_.terminal = {terminalPaper_, terminal->waiting(now), terminal->format(), terminal->following(),
                          terminal->control()};
    }
    if (parts.deck != nullptr) {
        updateDeck(*parts.deck, machine);
    }
    if (parts.ports != nullptr) {
        updatePorts(*parts.ports);
    }
    if (parts.slot != nullptr) {
        updateSlot(*parts.slot, now);
    }
    if (parts.printer != nullptr) {
        seen_.printed.append(parts.printer->paper().from(linesTaken_));
        linesTaken_ = parts.printer->paper().count();
    }
    seen_.wand = parts.wand != nullptr
                     ? std::optional(WandSnapshot{parts.wand->powered(), parts.wand->busy()})
                     : std::nullopt;
    return seen_;
}

void AttachmentKeeper::updateDeck(const CassetteDeck& deck, const Machine& machine) {
    const DeckStatus status = deck.status(machine.now());
    const bool writing = status.mode == DeckMode::Recording && status.inUse;
    auto tape = seen_.deck && (writing || seen_.deck->tape->length == status.length)
                    ? seen_.deck->tape
                    : std::make_shared<const Recording>(deck.tape());
    const bool hasRemote = machine.description().tape == TapeFormat::Hx20;
    seen_.deck = {status, std::move(tape), hasRemote ? std::optional(deck.remoteClosed()) : std::nullopt};
}

void AttachmentKeeper::updatePorts(const UserPorts& ports) {
    const std::deque<PinChange>& live = ports.log();
    const bool same = seen_.ports && seen_.ports->log->size() == live.size() &&
                      (live.empty() || seen_.ports->log->back() == live.back());
    auto log = same ? seen_.ports->log : std::make_shared<const std::deque<PinChange>>(live);
    seen_.ports = {ports.levels(), ports.outputs(), ports.switches(), std::move(log)};
}

void AttachmentKeeper::updateSlot(const PlugInSlot& slot, Cycles now) {
    SlotSnapshot& seen = seen_.slot.value();
    const MicrocassetteStatus drive = slot.microcassette().status(now);
    if (drive.revision != seen.drive.revision) {
        seen.tape = std::make_shared<const Recording>(slot.microcassette().tape(now));
        ++seen.recordings;
    }
    seen.plugged = slot.plugged();
    seen.drive = drive;
    seen.cartridgePowered = slot.cartridge().powered();
}

void AttachmentKeeper::noteInput(const Input& input, const Machine& machine) {
    const PlugInSlot* slot = machine.attachments().slot;
    if (std::holds_alternative<TapeInput>(input) && machine.description().tape) {
        seen_.deck.reset();
    } else if (slot != nullptr && std::holds_alternative<MicrocassetteInput>(input)) {
        updateSlot(*slot, machine.now());
        seen_.slot->recordings = 0;
    } else if (slot != nullptr && std::holds_alternative<CartridgeInput>(input)) {
        seen_.slot->cartridge = std::make_shared<const std::vector<Byte>>(slot->cartridge().image());
    }
}

void AttachmentKeeper::takeFrom(Debugger& debugger) {
    const Machine& machine = debugger.machine();
    const ConstAttachments parts = machine.attachments();
    deckMode_ = parts.deck != nullptr ? parts.deck->status(machine.now()).mode : DeckMode::Stopped;
    debugger.apply(DeckModeInput{DeckMode::Stopped});
    if (parts.slot != nullptr) {
        // This puts a recording in progress on the tape.
        debugger.apply(WriteProtectInput{parts.slot->microcassette().status(machine.now()).writeProtected});
    }
    update(machine);
    lastMachine_ = &machine.description();
}

void AttachmentKeeper::fitTo(Debugger& debugger) {
    const MachineDescription& machine = debugger.machine().description();
    charactersTaken_ = linesTaken_ = 0;
    if (&machine != lastMachine_) {
        terminalPaper_.forget();
    }
    if (const auto terminal = std::exchange(seen_.terminal, {});
        terminal && machine.terminal && machine.terminal->rs232 == lastMachine_->terminal.value().rs232) {
        debugger.apply(LineFormatInput{terminal->format});
        if (terminal->following) {
            debugger.apply(LineFormatInput{});
        }
    }
    if (const auto ports = std::exchange(seen_.ports, {})) {
        debugger.apply(SwitchesInput{ports->switches});
    }
    if (seen_.deck) {
        debugger.apply(TapeInput{*seen_.deck->tape});
        debugger.apply(TapeSeekInput{seen_.deck->status.position});
    }
    if (machine.has(Device::PlugInSlot)) {
        fitSlot(debugger);
    }
}

void AttachmentKeeper::fitSlot(Debugger& debugger) {
    SlotSnapshot& slot = seen_.slot ? *seen_.slot : seen_.slot.emplace();
    if (slot.drive.loaded) {
        debugger.apply(MicrocassetteInput{*slot.tape});
        debugger.apply(MicrocassetteSeekInput{slot.drive.position});
    }
    debugger.apply(WriteProtectInput{slot.drive.writeProtected});
    debugger.apply(CartridgeInput{*slot.cartridge});
    const Machine& machine = debugger.machine();
    slot.drive = machine.attachments().slot->microcassette().status(machine.now());
}

} // namespace hexbench
