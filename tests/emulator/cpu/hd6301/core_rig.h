#pragma once

#include "core/base/hex.h"
#include "emulator/cpu/hd6301/core.h"

#include <QByteArray>
#include <QStringList>

#include <map>

namespace hexbench::test {

/// The processor alone, on a bus that notes every access.
struct Hd6301CoreRig {
    /// Holds no zeros, so that equal contents compare equal.
    using Memory = std::map<Address, Byte>;

    static void put(Memory& memory, Address address, const QByteArray& bytes) {
        for (const char byte : bytes) {
            memory.erase(address);
            if (byte != 0) {
                memory[address] = lowByte(byte);
            }
            ++address;
        }
    }

    void put(Address address, const char* hex) { put(memory, address, QByteArray::fromHex(hex)); }

    void setRegisters(const hd6301::Registers& registers) {
        using enum hd6301::Register;
        for (const hd6301::Register name : {Pc, A, B, X, Sp, Ccr}) {
            cpu.writeRegister(name, registers.get(name));
        }
    }

    /// One step. SLP gets a masked request, which leaves only its own cycles.
    StepResult execute() {
        const bool sleep = peek(cpu.registers().pc) == 0x1A;
        const StepResult result = cpu.step(hd6301::never);
        if (sleep) {
            cpu.setRequest(hd6301::Vector::Irq1);
            for (int steps = 0; steps < 10 && cpu.nextStep() == NextStep::Wait; ++steps) {
                cpu.step(cpu.now() + 1);
            }
        }
        return result;
    }

    /// The address of each cycle, with `w` before that of a write.
    QString trace() const {
        QStringList texts;
        for (const auto& [when, access] : accesses) {
            texts << (when == static_cast<Cycles>(texts.size()) ? "" : "mistimed:") + access;
        }
        return texts.join(' ');
    }

    Byte read(Address address, Cycles now) {
        accesses.emplace_back(now, QString::fromStdString(toHex(address, 4)));
        return peek(address);
    }
    void write(Address address, Byte value, Cycles now) {
        accesses.emplace_back(now, QString::fromStdString("w" + toHex(address, 4)));
        put(memory, address, QByteArray(1, static_cast<char>(value)));
    }
    Byte peek(Address address) const { return memory.contains(address) ? memory.at(address) : 0; }
    Byte opcodeAt(Address address) const { return peek(address); }
    static Cycles nextEvent() { return hd6301::never; }
    static void catchUp(Cycles /*now*/) {}

    Memory memory;
    std::vector<std::pair<Cycles, QString>> accesses;
    hd6301::Core<Hd6301CoreRig> cpu{*this};
};

} // namespace hexbench::test
