#pragma once

#include "emulator/debug/debugger.h"
#include "emulator/debug/key_script.h"

namespace hexbench {

/// Keys, characters for the terminal, or a label for the wand.
using ScriptPart = std::variant<KeyScript, std::vector<Byte>, BarcodeInput>;

/// Runs a machine while it plays keys and terminal text in order, each part when the one before is through.
class ScriptPlayer {
public:
    ScriptPlayer(Debugger& debugger, std::vector<ScriptPart> parts)
        : debugger_(debugger), parts_(std::move(parts)) {}

    /// As Debugger::advance.
    std::optional<StopReason> advance(Cycles until);
    bool finished() const { return next_ == parts_.size() && partIsThrough(); }

private:
    bool partIsThrough() const;
    void startPart(const ScriptPart& part);

    Debugger& debugger_;
    std::vector<ScriptPart> parts_;
    std::size_t next_ = 0;
    Cycles keysEnd_ = 0;
};

/// The switch that makes the firmware use the terminal, if there is one.
std::optional<KeyId> terminalJumper(const MachineDescription& machine);

/// Fits the jumper, if there is one, that makes the firmware use the terminal. Call it before boot().
void fitTerminal(Debugger& debugger);

/// Does what an owner does to reach the terminal monitor of a booted machine: keys in its address if that is
/// needed, and sends the RUBOUT from which it takes the speed. Set no breakpoints before it.
void startTerminalMonitor(Debugger& debugger);

/// Does what an owner does with a new machine, if the booted firmware needs it. It leaves the clock wrong.
/// Set no breakpoints before it.
void coldStartIfNeeded(Debugger& debugger);

} // namespace hexbench
