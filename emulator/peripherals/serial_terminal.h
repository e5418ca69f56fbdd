#pragma once

#include "emulator/peripherals/line_tap.h"
#include "emulator/state/state_archive.h"

#include <deque>
#include <optional>
#include <string>

namespace hexbench {

/// A terminal on two port pins, for firmware that makes and times every bit itself. Both lines idle high.
///
///     sample()  <-- keyboard: one frame of format() for each character
///     drive()   --> paper: 7 bits of each character, and the echo of what is typed
///
/// Such firmware has no input buffer, so a character is sent only while the machine listens: while it reads
/// the pin again and again in a tight loop. A frame starts at a read, so its start bit makes no edge
/// interrupt. A machine with an RS-232C port says itself when it listens, through offer().
class SerialTerminal {
public:
    static constexpr std::uint32_t defaultBaud = 1200;
    static constexpr std::size_t longestQueue = 1 << 20;
    static constexpr std::size_t longestPaper = 1 << 16;
    /// Marks a character on the paper as the terminal's own echo.
    static constexpr Byte echoMark = 0x80;

    explicit SerialTerminal(Cycles cyclesPerSecond, SerialLine line = SerialLine::Terminal)
        : cyclesPerSecond_(cyclesPerSecond), tap_(cyclesPerSecond, line) {}

    // The machine's side.

    /// For each read of the port by the CPU.
    bool sample(Cycles now);
    /// The level that a read would find, had it no effect.
    bool level(Cycles now) const;
    /// For each write to the chip's ports, whether or not the level changes: a machine that writes them is
    /// scanning keys or printing, and not listening.
    void drive(bool high, Cycles now);

    // The same, for an RS-232C port.

    /// Begins the next queued character if the machine is `ready` for it and both lines have been quiet for
    /// the length of one.
    void offer(bool ready, Cycles now);
    bool hasQueued() const { return !queue_.empty(); }
    /// The next time at which level() may change by itself.
    Cycles nextEdge(Cycles after) const;
    /// Tells a terminal that is set to follow the machine what format that uses.
    void follow(std::optional<LineFormat> format);
    void setControl(ModemControl control, Cycles now);
    LineTap& tap() { return tap_; }
    const LineTap& tap() const { return tap_; }

    // The user's side.

    /// Queues characters. With `impatient` they are also sent to a machine that does not listen, once the
    /// line has been quiet for a moment: a program may look at the pin only now and then, to see whether a
    /// key is down.
    void type(std::span<const Byte> text, bool impatient, Cycles now);
    void cancelTyping();
    /// Holds the line low for a quarter of a second.
    void sendBreak(Cycles now);
    void setBaud(std::uint32_t baud);

    /// With no format the terminal follows the machine.
    void setFormat(std::optional<LineFormat> format);

    std::uint32_t baud() const { return format_.baud; }
    const LineFormat& format() const { return format_; }
    bool following() const { return following_; }
    ModemControl control() const { return control_; }
    /// Characters that are queued or still on the line.
    std::size_t waiting(Cycles now) const { return queue_.size() + (now < sendEnd_ ? 1 : 0); }
    bool listening(Cycles now) const;
    /// The number of characters printed since power-on.
    std::uint64_t printedCount(Cycles now) const;
    /// Those from number `first` on, as far as the paper still holds them.
    std::vector<Byte> printedFrom(std::uint64_t first, Cycles now) const;

    void transferState(StateArchive& archive);

private:
    /// Takes the machine's characters off its line.
    struct Receiver {
        bool high = true;
        bool inFrame = false;
        Byte bitsTaken = 0;
        Byte character = 0;
        Cycles frameStart = 0;
    };

    Cycles halfBits(Cycles count) const { return count * cyclesPerSecond_ / (2 * Cycles{format_.baud}); }
    /// Samples up to `now`, and gives the character that this completes, or 0.
    Byte receiveUntil(Receiver& receiver, Cycles now) const;
    Byte unprinted(Cycles now) const;
    void print(Byte character);
    void startSending(Cycles now);

    Cycles quietFrom() const { return std::max({sendEnd_, breakEnd_, lastActivity_}); }

    Cycles cyclesPerSecond_;
    LineTap tap_;
    LineFormat format_{defaultBaud};
    LineFormat machineFormat_{0}; ///< With a baud rate of 0 while it is not known.
    bool following_ = false;
    ModemControl control_;

    std::deque<Byte> queue_;
    bool impatient_ = false;
    Word sending_ = 0; ///< A LineFormat::frame.
    Cycles sendStart_ = 0;
    Cycles sendEnd_ = 0;
    Cycles breakEnd_ = 0;
    Cycles lastRead_ = 0;
    Cycles lastActivity_ = 0;
    Byte readsInARow_ = 0;

    Receiver receiver_;
    std::deque<Byte> paper_;
    std::uint64_t printed_ = 0;
};

} // namespace hexbench
