#pragma once

#include "emulator/cpu/hd6301/hd6301.h"

#include <QByteArray>

#include <functional>

namespace hexbench::test {

/// The whole chip with RAM all round it. Its program starts at $F000 and is followed by NOPs; the handler of
/// the vector at $FFxx is at $F8xx.
template <hd6301::Mode ChipMode>
struct BasicHd6301Rig {
    static constexpr hd6301::Mode mode = ChipMode;
    static constexpr Address origin = 0xF000;

    struct PortChange {
        hd6301::Port port;
        hd6301::PortDrive drive;
        Cycles when;

        bool operator==(const PortChange&) const = default;
    };

    static Address handlerOf(hd6301::Vector vector) {
        return makeWord(0xF8, lowByte(static_cast<Address>(vector)));
    }

    explicit BasicHd6301Rig(const char* program = "") {
        for (Address vector = 0xFFEE; vector < 0xFFFE; vector += 2) {
            memory[vector] = 0xF8;
            memory[vector + 1U] = lowByte(vector);
        }
        put(0xFFFE, "F000");
        put(origin, program);
        cpu.reset();
        cpu.writeRegister(hd6301::Register::Sp, 0x00FF);
    }

    void put(Address address, const char* hex) {
        for (const char byte : QByteArray::fromHex(hex)) {
            memory[address++] = lowByte(byte);
        }
    }

    void step(int count = 1) {
        for (int done = 0; done < count; ++done) {
            cpu.step(cpu.now() + 1'000'000);
        }
    }

    void runTo(Cycles until) {
        while (cpu.now() < until) {
            cpu.step(until);
        }
    }

    /// Has the processor execute `hex`, one instruction, and then sleep, so that time can pass cycle by
    /// cycle. It takes two cycles more than the instruction.
    void execute(const QByteArray& hex) {
        put(origin, (hex + "1A").constData());
        cpu.writeRegister(hd6301::Register::Pc, origin);
        step(2);
    }

    /// Reads an address in page zero with LDAA, in the second of five cycles.
    Byte load(Byte address) {
        execute("96" + QByteArray(1, static_cast<char>(address)).toHex());
        return cpu.registers().a;
    }

    Word peekWord(Address address) const {
        return makeWord(cpu.peek(address), cpu.peek(lowWord(address + 1)));
    }

    std::vector<Byte> state() {
        StateArchive archive;
        cpu.transferState(archive);
        return archive.takeSaved();
    }

    Byte read(Address address, Cycles /*now*/) const { return memory[address]; }
    void write(Address address, Byte value, Cycles /*now*/) { memory[address] = value; }
    Byte peek(Address address) const { return memory[address]; }
    Byte portInputs(hd6301::Port port, Cycles /*now*/) const {
        return inputs[static_cast<std::size_t>(port)];
    }
    void portChanged(hd6301::Port port, hd6301::PortDrive drive, Cycles when) {
        changes.push_back({port, drive, when});
    }
    void transmit(const hd6301::SerialFrame& frame) {
        sent.push_back(frame);
        if (peer != nullptr) {
            peer->receive(frame);
        }
    }
    Cycles nextEvent() const { return eventTime; }
    void catchUp(Cycles /*now*/) {
        eventTime = hd6301::never;
        event();
    }

    std::vector<Byte> memory = std::vector<Byte>(addressSpaceSize, 0x01);
    std::array<Byte, 4> inputs{0xFF, 0xFF, 0xFF, 0xFF};
    std::vector<PortChange> changes;
    std::vector<hd6301::SerialFrame> sent;
    Hd6301<BasicHd6301Rig>* peer = nullptr;
    Cycles eventTime = hd6301::never;
    std::function<void()> event;
    Hd6301<BasicHd6301Rig> cpu{*this};
};

using Hd6301Rig = BasicHd6301Rig<hd6301::Mode::Expanded>;
using SingleChipHd6301Rig = BasicHd6301Rig<hd6301::Mode::SingleChip>;

/// The addresses of the on-chip registers.
namespace onChip {
inline constexpr Byte ddr1 = 0x00;
inline constexpr Byte ddr2 = 0x01;
inline constexpr Byte port1 = 0x02;
inline constexpr Byte port2 = 0x03;
inline constexpr Byte tcsr = 0x08;
inline constexpr Byte frc = 0x09;
inline constexpr Byte ocr = 0x0B;
inline constexpr Byte icr = 0x0D;
inline constexpr Byte rmcr = 0x10;
inline constexpr Byte trcsr = 0x11;
inline constexpr Byte rdr = 0x12;
inline constexpr Byte tdr = 0x13;
inline constexpr Byte ramControl = 0x14;
} // namespace onChip

} // namespace hexbench::test
