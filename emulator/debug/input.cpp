#include "emulator/debug/input.h"

namespace hexbench {
namespace {

struct Delivery {
    Machine& machine;
    Attachments parts;

    void operator()(const KeyInput& input) const { machine.setKey(input.key, input.down); }
    void operator()(const RegisterInput& input) const { machine.writeRegister(input.index, input.value); }
    void operator()(const ClockInput& input) const { machine.setClock(input.time); }
    void operator()(const ResetInput& /*input*/) const { machine.reset(); }
    void operator()(const CallInput& input) const { machine.call(input.entry); }
    void operator()(const MemoryInput& input) const {
        Address address = input.segment.start;
        for (const Byte byte : input.segment.bytes) {
            machine.poke(address++, byte);
        }
    }

    void operator()(const TerminalTextInput& input) const {
        if (parts.terminal != nullptr) {
            parts.terminal->type(input.text, input.impatient, machine.now());
        }
    }
    void operator()(TerminalControlInput input) const {
        if (parts.terminal != nullptr && input == TerminalControlInput::Break) {
            parts.terminal->sendBreak(machine.now());
        } else if (parts.terminal != nullptr) {
            parts.terminal->cancelTyping();
        }
    }
    void operator()(const BaudInput& input) const {
        if (parts.terminal != nullptr) {
            parts.terminal->setBaud(input.baud);
        }
    }
    void operator()(const TapeInput& input) const {
        if (parts.deck != nullptr) {
            parts.deck->insert(input.tape);
        }
    }
    void operator()(const DeckModeInput& input) const {
        if (parts.deck != nullptr) {
            parts.deck->setMode(input.mode, machine.now());
        }
    }
    void operator()(const TapeSeekInput& input) const {
        if (parts.deck != nullptr) {
            parts.deck->seek(input.position, machine.now());
        }
    }
    void operator()(const SwitchesInput& input) const {
        if (parts.ports != nullptr) {
            parts.ports->setSwitches(input.switches);
            machine.switchesChanged();
        }
    }
};

} // namespace

void deliver(const Input& input, Machine& machine) {
    std::visit(Delivery{machine, machine.reachAttachments()}, input);
}

} // namespace hexbench
