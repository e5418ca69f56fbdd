#pragma once

#include "emulator/debug/debugger.h"
#include "emulator/debug/key_pacer.h"

namespace hexbench {

struct TypingProgress {
    std::size_t typed = 0;
    std::size_t total = 0; ///< 0 while nothing is being typed.
};

/// Types a text on a machine's own keyboard. Like a person, it waits until the machine is ready for each key.
class KeyTypist {
public:
    static constexpr std::size_t longestText = 200'000;

    /// As keysForCharacter; CR is RETURN, and a tab is a space.
    static std::vector<KeyId> keysFor(const MachineDescription& machine, char character);

    /// Queues characters that keysFor() knows.
    void add(std::string_view text);
    void cancel() { *this = {}; }

    bool busy() const { return !text_.empty(); }
    TypingProgress progress() const { return {typed_, text_.size()}; }

    /// As Debugger::advance, but it ends early with the text.
    std::optional<StopReason> advance(Debugger& debugger, KeyPacer& pacer, Cycles until);

private:
    bool machineIsReady(const Machine& machine);
    void strikeNext(Debugger& debugger, KeyPacer& pacer);

    std::string text_;
    std::size_t typed_ = 0;
    Cycles keysUpAt_ = 0;
    std::optional<Cycles> undisturbedSince_;
};

} // namespace hexbench
