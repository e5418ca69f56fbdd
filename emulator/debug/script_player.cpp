#include "emulator/debug/script_player.h"

#include "emulator/peripherals/barcode_wand.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Cycles scriptChecksPerSecond = 1000;
constexpr Cycles longestMonitorStartSeconds = 10;
constexpr Byte rubout = 0x7F;

} // namespace

std::optional<StopReason> ScriptPlayer::advance(Cycles until) {
    const Machine& machine = debugger_.machine();
    const Cycles interval = machine.description().cyclesPerSecond / scriptChecksPerSecond;
    while (next_ < parts_.size() && machine.now() < until) {
        if (partIsThrough()) {
            startPart(parts_[next_++]);
        } else if (const auto reason =
                       debugger_.advance(std::min(until, (machine.now() / interval + 1) * interval))) {
            return reason;
        }
    }
    return debugger_.advance(until);
}

bool ScriptPlayer::partIsThrough() const {
    const Machine& machine = debugger_.machine();
    const ConstAttachments parts = machine.attachments();
    return machine.now() >= keysEnd_ &&
           (parts.terminal == nullptr || parts.terminal->waiting(machine.now()) == 0) &&
           (parts.wand == nullptr || !parts.wand->busy());
}

void ScriptPlayer::startPart(const ScriptPart& part) {
    const Cycles now = debugger_.machine().now();
    if (const auto* keys = std::get_if<KeyScript>(&part)) {
        std::set<KeyId> switchesOn = debugger_.switchesOn();
        for (const TimedInput& each : keys->inputs) {
            KeyInput input = std::get<KeyInput>(each.input);
            if (debugger_.machine().description().key(input.key).kind == KeyKind::Switch &&
                !switchesOn.insert(input.key).second) {
                switchesOn.erase(input.key);
                input.down = false;
            }
            debugger_.schedule({now + each.time, input});
        }
        keysEnd_ = now + keys->length;
    } else if (const auto* label = std::get_if<BarcodeInput>(&part)) {
        debugger_.apply(*label);
    } else {
        debugger_.apply(TerminalTextInput{std::get<std::vector<Byte>>(part)});
    }
}

std::optional<KeyId> terminalJumper(const MachineDescription& machine) {
    return machine.terminal ? machine.keyNamed(machine.terminal->jumper) : std::nullopt;
}

void fitTerminal(Debugger& debugger) {
    if (const auto jumper = terminalJumper(debugger.machine().description())) {
        debugger.apply(KeyInput{*jumper, true});
    }
}

void startTerminalMonitor(Debugger& debugger) {
    const Machine& machine = debugger.machine();
    const MachineDescription& description = machine.description();
    if (description.terminal.value().rs232) {
        return;
    }
    ScriptPlayer player(debugger, {*parseKeyScript(description.terminal.value().startKeys, description),
                                   std::vector{rubout}});
    const Cycles limit = machine.now() + longestMonitorStartSeconds * description.cyclesPerSecond;
    while (machine.now() < limit &&
           !(player.finished() && machine.attachments().terminal->listening(machine.now()))) {
        if (player.advance(machine.now() + description.cyclesPerSecond / scriptChecksPerSecond)) {
            break;
        }
    }
    debugger.apply(TerminalControlInput::CancelTyping);
}

void coldStartIfNeeded(Debugger& debugger) {
    const Machine& machine = debugger.machine();
    if (machine.firmwareIdle() && machine.needsColdStart()) {
        const KeyScript keys = *parseKeyScript(machine.description().coldStartKeys, machine.description());
        ScriptPlayer(debugger, {keys}).advance(machine.now() + keys.length);
        debugger.boot();
    }
}

} // namespace hexbench
