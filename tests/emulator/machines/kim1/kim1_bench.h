#pragma once

#include "emulator/debug/debugger.h"

#include <QByteArray>

namespace hexbench::test {

/// A KIM-1 that has finished starting, and ways to work it as its owner would. Bytes are written in hex.
class Kim1Bench {
public:
    /// With a `baud` rate, the TTY jumper is fitted and the terminal monitor has been started.
    explicit Kim1Bench(const MachineOptions& options = {}, std::uint32_t baud = 0);

    const Machine* operator->() const { return &debugger_.machine(); }

    /// The value of a name in kim1.inc.
    static Address symbol(const QByteArray& name);

    void apply(const Input& input) { debugger_.apply(input); }
    void wait(Cycles cycles);
    /// Presses keys, written as for `--keys`, and lets the display settle.
    void press(const QByteArray& script);
    /// Holds down keys or closes switches, named with spaces between them.
    void hold(const QByteArray& names);
    /// Types on the terminal until the machine listens for more. Gives what it printed meanwhile.
    QByteArray type(const QByteArray& text);
    void load(Address address, const QByteArray& bytes);
    void start(const Program& program);
    void call(Address entry, Byte a = 0, Byte x = 0, Byte y = 0, Byte status = 0x24);
    /// Runs to START. Gives the cycles taken, or 0 if `limit` was not enough.
    Cycles finish(Cycles limit = 2'000'000);
    /// Runs DUMPT with the deck recording.
    Recording record(Address first, Address end, Byte id);
    /// Runs `entry` until `tape` has played to its end, and gives the open address.
    Address play(const Recording& tape, Byte id, const QByteArray& entry = "LOADT");

    /// A, X and Y.
    QByteArray registers() const;
    Byte status() const;
    QByteArray memory(Address first, std::size_t count) const;
    QByteArray display() const;
    /// All that the machine has sent to the terminal.
    QByteArray printed() const;

private:
    Debugger debugger_;
};

/// The sound of a leader and then `text`, made from the format's description.
Recording kim1Tape(const QByteArray& text, int leader = 20);

} // namespace hexbench::test
