#include "emulator/debug/input.h"

#include "emulator/peripherals/barcode_wand.h"
#include "emulator/peripherals/serial_link.h"
#include "emulator/peripherals/tf20.h"

namespace hexbench {
namespace {

struct Delivery {
    Machine& machine;
    Attachments parts;

    void operator()(const KeyInput& input) const { machine.setKey(input.key, input.down); }
    void operator()(const RegisterInput& input) const { machine.writeRegister(input.index, input.value); }
    void operator()(const ClockInput& input) const { machine.setClock(input.time); }
    void operator()(const ResetInput& /*input*/) const { machine.reset(); }
    void operator()(const HoldInput& input) const { machine.holdCpu(input.length); }
    void operator()(const CallInput& input) const { machine.call(input.entry); }
    void operator()(const MemoryInput& input) const {
        Address address = input.segment.start;
        for (const Byte byte : input.segment.bytes) {
            machine.poke(address++, byte);
        }
    }

    void change(auto* attachment, const auto& how) const {
        if (attachment != nullptr) {
            how(*attachment);
            machine.attachmentsChanged();
        }
    }

    void operator()(const TerminalTextInput& input) const {
        change(parts.terminal,
               [&](auto& terminal) { terminal.type(input.text, input.impatient, machine.now()); });
    }
    void operator()(const TerminalControlInput& input) const {
        change(parts.terminal, [&](auto& terminal) {
            if (input == TerminalControlInput::Break) {
                terminal.sendBreak(machine.now());
            } else {
                terminal.cancelTyping();
            }
        });
    }
    void operator()(const BaudInput& input) const {
        change(parts.terminal, [&](auto& terminal) { terminal.setBaud(input.baud); });
    }
    void operator()(const LineFormatInput& input) const {
        change(parts.terminal, [&](auto& terminal) { terminal.setFormat(input.format); });
    }
    void operator()(const TapeInput& input) const {
        change(parts.deck, [&](auto& deck) { deck.insert(input.tape); });
    }
    void operator()(const DeckModeInput& input) const {
        change(parts.deck, [&](auto& deck) { deck.setMode(input.mode, machine.now()); });
    }
    void operator()(const TapeSeekInput& input) const {
        change(parts.deck, [&](auto& deck) { deck.seek(input.position, machine.now()); });
    }
    void operator()(const SwitchesInput& input) const {
        change(parts.ports, [&](auto& ports) { ports.setSwitches(input.switches); });
    }
    void operator()(const PlugInput& input) const {
        change(parts.slot, [&](auto& slot) { slot.plug(input.option); });
    }
    void operator()(const CartridgeInput& input) const {
        change(parts.slot, [&](auto& slot) { slot.cartridge().insert(input.image); });
    }
    void operator()(const MicrocassetteInput& input) const {
        change(parts.slot, [&](auto& slot) { slot.microcassette().insert(input.tape, machine.now()); });
    }
    void operator()(const MicrocassetteSeekInput& input) const {
        change(parts.slot, [&](auto& slot) { slot.microcassette().seek(input.position, machine.now()); });
    }
    void operator()(const WriteProtectInput& input) const {
        change(parts.slot, [&](auto& slot) {
            slot.microcassette().setWriteProtected(input.writeProtected, machine.now());
        });
    }
    void operator()(const BarcodeInput& input) const {
        change(parts.wand, [&](auto& wand) { wand.sweep(input.widths, machine.now()); });
    }
    void operator()(const LinkInput& input) const {
        change(parts.link, [&](auto& link) { link.send(input.bytes, input.sender, machine.now()); });
    }
    void operator()(const PartnersInput& input) const {
        change(parts.link, [&](auto& link) { link.connect(input.partners); });
    }
    void operator()(const MishapsInput& input) const {
        change(parts.link, [&](auto& link) { link.plan(input.mishaps); });
    }
    void operator()(const DiskInput& input) const {
        change(parts.link,
               [&](auto& link) { link.floppy().insert(input.drive, input.image, input.sameDisk); });
    }
    void operator()(const DiskProtectInput& input) const {
        change(parts.link,
               [&](auto& link) { link.floppy().setWriteProtected(input.drive, input.writeProtected); });
    }
    void operator()(const PeerInput& input) const {
        change(parts.peer, [&](Machine& peer) {
            std::visit(Delivery{peer, peer.reachAttachments()}, input.input);
        });
    }
};

} // namespace

void deliver(const Input& input, Machine& machine) {
    std::visit(Delivery{machine, machine.reachAttachments()}, input);
}

} // namespace hexbench
