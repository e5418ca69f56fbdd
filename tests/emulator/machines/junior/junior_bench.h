#pragma once

#include "emulator/debug/input.h"

#include <QStringList>

#include <memory>
#include <set>

namespace hexbench::test {

/// A Junior that has finished starting, and ways to work it as its owner would.
class JuniorBench {
public:
    explicit JuniorBench(const MachineOptions& options = {});

    Machine* operator->() { return machine_.get(); }

    /// The value of a name in junior.inc.
    static Address symbol(const QString& name);

    /// Elektor's ROMs from $PEERS: any of "monitor", "pm" and "tm". None at all if one is absent.
    static MachineOptions originals(const QStringList& names);

    void give(const Input& input) { deliver(input, *machine_); }
    void wait(Cycles cycles);
    /// Presses keys, written as for `--keys`, and lets the display settle.
    void type(const QString& script);
    void setKey(const QString& name, bool down);
    void load(Address address, const QString& hexBytes);
    /// Loads a program and calls it.
    void start(const Program& program);
    /// Runs until the routine that was called returns, pressing `keys` meanwhile. Gives the cycles taken, or
    /// 0 if it has not returned after `limit`.
    Cycles finishCall(const QString& keys = {}, Cycles limit = 1'000'000);

    /// Keys in the Printer Monitor's address and sends RUBOUT. Gives what it prints.
    QString startPrinterMonitor();
    /// Types on the terminal, and gives what is printed until the machine listens again or `limit` is over.
    QString talk(const QString& text, Cycles limit = 20'000'000);
    /// What the machine has printed since the last look.
    QString printed();
    /// Puts a tape into the deck and plays it.
    void play(const Recording& tape);
    const Recording& tape() const { return machine_->attachments().deck->tape(); }

    Byte reg(std::string_view name) const;
    void setReg(std::string_view name, Byte value);
    QString memory(Address first, std::size_t count) const;
    /// The two bytes at a name in junior.inc.
    Word word(const QString& name) const;
    void setWord(const QString& name, Word value);
    QString display() const;

private:
    /// Returns whether it came to one of `stops`.
    bool press(const QString& script, Cycles rest, const AddressSet& stops);
    std::size_t registerIndex(std::string_view name) const;

    std::unique_ptr<Machine> machine_;
    std::set<KeyId> switchesOn_;
    std::uint64_t charactersSeen_ = 0;
};

} // namespace hexbench::test
