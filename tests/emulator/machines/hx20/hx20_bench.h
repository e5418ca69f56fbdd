#pragma once

#include "emulator/machines/machine.h"

#include <memory>

namespace hexbench::test {

/// An HX-20 that has booted, and the ways in which tests work it. A program that does not assemble is fatal.
class Hx20Bench {
public:
    static constexpr Cycles second = 614'400;
    /// Where programs leave their results.
    static constexpr Address results = 0x2000;

    explicit Hx20Bench(const MachineOptions& options = {});

    Machine& machine() { return *machine_; }
    void boot();
    void run(Cycles cycles);

    /// Calls a program at $1000 that may use the names of hx20.inc. `|` separates lines too; a line has a
    /// label only if it starts with one and a colon.
    void start(std::string_view lines);
    void startExample(const std::string& fileName);
    /// Runs until the program returns, and tells whether it has.
    bool finish(Cycles limit = second);
    /// start() and finish(). Gives "A B X" in hex, or "no return".
    std::string call(std::string_view lines);

    /// Presses or releases keys whose names are joined by `+`.
    void hold(std::string_view chord, bool down = true);
    /// Taps each of the chords, which are separated by spaces. A program that returns stays at its end.
    void type(std::string_view chords);

    std::string bytes(Address first, std::size_t count = 1) const;
    void fill(Address first, const char* hex);
    std::string row(std::size_t index) const { return machine_->displayText().at(index); }
    /// The letters of the flags among `letters` that are set.
    std::string flags(std::string_view letters) const;
    /// What waits in the key queue, in hex.
    std::string queue() const { return bytes(0x0181, machine_->peek(0x0168)); }

private:
    void startSource(const SourceFile& source);
    bool returned() const;

    std::unique_ptr<Machine> machine_;
};

} // namespace hexbench::test
