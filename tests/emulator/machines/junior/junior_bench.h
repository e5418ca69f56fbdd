#pragma once

#include "emulator/machines/machine.h"

#include <QString>

#include <memory>

namespace hexbench::test {

/// A Junior that has finished starting, and ways to work it as its owner would.
class JuniorBench {
public:
    explicit JuniorBench(const MachineOptions& options = {});

    Machine* operator->() { return machine_.get(); }

    /// The value of a name in junior.inc.
    static Address symbol(const QString& name);

    void wait(Cycles cycles);
    /// Presses keys, written as for `--keys`, and lets the display settle.
    void type(const QString& script);
    void setKey(const QString& name, bool down);
    void load(Address address, const QString& hexBytes);
    /// Loads a program and calls it.
    void start(const Program& program);
    /// Runs until the routine that was called returns, pressing `keys` meanwhile. Gives the cycles taken, or
    /// 0 if it has not returned after a second.
    Cycles finishCall(const QString& keys = {});

    Byte reg(std::string_view name) const;
    void setReg(std::string_view name, Byte value);
    QString memory(Address first, std::size_t count) const;
    QString display() const;

private:
    /// Returns whether it came to one of `stops`.
    bool play(const QString& script, Cycles rest, const AddressSet& stops);
    std::size_t registerIndex(std::string_view name) const;

    std::unique_ptr<Machine> machine_;
};

} // namespace hexbench::test
