#pragma once

#include "emulator/debug/debugger.h"
#include "emulator/peripherals/traffic_log.h"

#include <memory>

namespace hexbench::test {

inline constexpr const char* needsEpsonRoms =
    "Needs Epson's ROMs as $PEERS/hx20/rom0.bin ($E000) to rom3.bin ($8000), and secondary.bin";
/// `roms` is in that order.
const std::optional<MachineOptions>& epsonRoms();

/// An HX-20 that has booted, and the ways in which tests work it. A program that does not assemble is fatal.
class Hx20Bench {
public:
    static constexpr Cycles second = 614'400;
    /// Where programs leave their results.
    static constexpr Address results = 0x2000;

    /// `plugged` is applied before the power comes on. Epson's firmware gets its cold start.
    explicit Hx20Bench(const MachineOptions& options = {}, const std::vector<Input>& plugged = {});

    Machine& machine() { return *machine_; }
    void boot();
    void run(Cycles cycles);
    void apply(const Input& input) { deliver(input, *machine_); }
    ConstAttachments parts() const { return machine_->attachments(); }

    /// Calls a program at $1000 that may use the names of hx20.inc. `|` separates lines too; a line has a
    /// label only if it starts with one and a colon.
    void start(std::string_view lines);
    void startExample(const std::string& fileName);
    /// Runs until the program returns, and tells whether it has.
    bool finish(Cycles limit = second);
    /// start() and finish(). Gives "A B X" in hex, or "no return".
    std::string call(std::string_view lines, Cycles limit = second);
    /// Lets time pass after a program's return, without going on to the menu.
    void idle(Cycles cycles);

    /// Presses or releases keys whose names are joined by `+`.
    void hold(std::string_view chord, bool down = true);
    /// Taps each of the chords, which are separated by spaces. A program that returns stays at its end.
    void type(std::string_view chords);

    /// Plays keys as `--keys` does.
    void keys(std::string_view script);

    /// One string of `#` and `.` for each dot line.
    std::vector<std::string> paper() const;
    /// What the machine has sent to the terminal.
    std::string tty() const;
    /// What has crossed a line since the last call, as in ">50 <02".
    std::string traffic(SerialLine line);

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

    Machine* machine_ = nullptr;
    std::unique_ptr<Debugger> debugger_; ///< Owns the machine.
    std::uint64_t trafficSeen_ = 0;
};

} // namespace hexbench::test
