#include "app/controller/key_typist.h"

#include "emulator/debug/key_script.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Cycles typistLooksPerSecond = 100;
/// A program that polls the keyboard never sleeps. It is given a key when it has had none for this long.
constexpr Cycles typistPatienceSeconds = 5;

bool keysAreQueued(const Machine& machine) {
    const Program* firmware = machine.description().firmware;
    const Symbol* count = firmware != nullptr ? firmware->findSymbol("STKCNT") : nullptr;
    return count != nullptr && machine.peek(lowWord(count->value)) != 0;
}

/// The firmware does not look at the keyboard while it works a tape.
bool devicesAtWork(const Machine& machine) {
    const CassetteDeck* deck = machine.attachments().deck;
    return machine.devicesBusy() ||
           (deck != nullptr && machine.description().tape == TapeFormat::Hx20 && deck->remoteClosed());
}

} // namespace

std::vector<KeyId> KeyTypist::keysFor(const MachineDescription& machine, char character) {
    if (const auto key = character == '\r' ? machine.keyNamed("RETURN") : std::nullopt) {
        return {*key};
    }
    return keysForCharacter(machine, character == '\t' ? ' ' : character);
}

void KeyTypist::add(std::string_view text) {
    text_ += text;
}

std::optional<StopReason> KeyTypist::advance(Debugger& debugger, KeyPacer& pacer, Cycles until) {
    const Machine& machine = debugger.machine();
    const Cycles interval = machine.description().cyclesPerSecond / typistLooksPerSecond;
    while (busy() && machine.now() < until) {
        if (machine.now() >= keysUpAt_) {
            if (typed_ == text_.size()) {
                cancel();
            } else if (machineIsReady(machine)) {
                strikeNext(debugger, pacer);
            }
        }
        if (const auto reason = debugger.advance(std::min(until, machine.now() + interval))) {
            return reason;
        }
    }
    return std::nullopt;
}

bool KeyTypist::machineIsReady(const Machine& machine) {
    if (!machine.powered() || devicesAtWork(machine) || keysAreQueued(machine)) {
        undisturbedSince_.reset();
        return false;
    }
    undisturbedSince_ = undisturbedSince_.value_or(machine.now());
    return machine.firmwareIdle() ||
           machine.now() >=
               *undisturbedSince_ + typistPatienceSeconds * machine.description().cyclesPerSecond;
}

void KeyTypist::strikeNext(Debugger& debugger, KeyPacer& pacer) {
    const Machine& machine = debugger.machine();
    const std::vector<KeyId> keys = keysFor(machine.description(), text_[typed_++]);
    for (const KeyId key : keys) {
        debugger.schedule(pacer.pace({key, true}, machine.now()));
    }
    std::for_each(keys.rbegin(), keys.rend(), [&](KeyId key) {
        const TimedInput release = pacer.pace({key, false}, machine.now());
        keysUpAt_ = release.time + machine.description().keyTime;
        debugger.schedule(release);
    });
    undisturbedSince_.reset();
}

} // namespace hexbench
