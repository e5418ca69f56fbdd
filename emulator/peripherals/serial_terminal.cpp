#include "emulator/peripherals/serial_terminal.h"

#include "emulator/peripherals/elapsed.h"

#include <algorithm>

namespace hexbench {
namespace {

constexpr Byte printedBits = 7;

/// A loop that waits for a start bit takes 7 to 20 cycles, or about 40 if it calls a subroutine to look.
constexpr Cycles longestPollingLoop = 64;
constexpr Byte readsThatShowListening = 16;
constexpr std::uint32_t lowestBaud = 50;
constexpr std::uint32_t highestBaud = 19'200;

LineFormat possibleFormat(const LineFormat& format) {
    return {std::clamp(format.baud, lowestBaud, highestBaud), std::clamp<Byte>(format.dataBits, 5, 8),
            format.parity, std::clamp<Byte>(format.stopBits, 1, 2)};
}

} // namespace

bool SerialTerminal::sample(Cycles now) {
    const bool polled = now - lastRead_ <= longestPollingLoop && now >= std::max(sendEnd_, breakEnd_);
    readsInARow_ = polled ? std::min(lowByte(readsInARow_ + 1), readsThatShowListening) : 0;
    lastRead_ = now;

    if (!queue_.empty() && (listening(now) || (impatient_ && now >= quietFrom() + cyclesPerSecond_ / 5))) {
        startSending(now);
    }
    return level(now);
}

bool SerialTerminal::listening(Cycles now) const {
    return readsInARow_ >= readsThatShowListening && now - lastRead_ <= longestPollingLoop;
}

void SerialTerminal::startSending(Cycles now) {
    const Byte character = queue_.front();
    sending_ = format_.frame(character);
    queue_.pop_front();
    tap_.terminalSends(character, format_, machineFormat_.baud == 0 ? format_ : machineFormat_, now);
    sendStart_ = now;
    sendEnd_ = now + halfBits(2 * Cycles{format_.frameBits()});
    readsInARow_ = 0;
    print(receiveUntil(receiver_, now));
    print(character | echoMark);
}

void SerialTerminal::offer(bool ready, Cycles now) {
    const Cycles frame = halfBits(2 * Cycles{format_.frameBits()});
    // The machine's last edge may be a start bit, with a whole frame still to come.
    const Cycles quiet = std::max(quietFrom(), receiver_.inFrame ? receiver_.frameStart + frame : 0);
    if (!queue_.empty() && (ready || impatient_) && now >= quiet + (ready ? frame : cyclesPerSecond_ / 5)) {
        startSending(now);
    }
}

Cycles SerialTerminal::nextEdge(Cycles after) const {
    if (after < breakEnd_) {
        return breakEnd_;
    }
    if (after >= sendEnd_) {
        return noEvent;
    }
    const Cycles bit = elapsed(sendStart_, after) * format_.baud / cyclesPerSecond_ + 1;
    return std::min(sendEnd_, sendStart_ + (bit * cyclesPerSecond_ + format_.baud - 1) / format_.baud);
}

bool SerialTerminal::level(Cycles now) const {
    if (now < breakEnd_) {
        return false;
    }
    if (now >= sendEnd_) {
        return true;
    }
    const Cycles bit = elapsed(sendStart_, now) * format_.baud / cyclesPerSecond_;
    return (sending_ >> std::min<Cycles>(bit, 15) & 1) != 0;
}

void SerialTerminal::drive(bool high, Cycles now) {
    readsInARow_ = 0;
    if (high == receiver_.high) {
        return;
    }
    print(receiveUntil(receiver_, now));
    tap_.machineEdge(high, format_, now);
    receiver_.high = high;
    lastActivity_ = now;
    // The eighth bit is not printed, but must not be taken for a start bit.
    if (!high && (!receiver_.inFrame ||
                  now >= receiver_.frameStart + halfBits(2 * Cycles{format_.bitsBeforeStop()}))) {
        receiver_ = {.high = false, .inFrame = true, .frameStart = now};
    }
}

Byte SerialTerminal::receiveUntil(Receiver& receiver, Cycles now) const {
    const Byte bits = std::min(printedBits, format_.dataBits);
    while (receiver.inFrame && receiver.bitsTaken <= bits &&
           now > receiver.frameStart + halfBits(2 * Cycles{receiver.bitsTaken} + 1)) {
        if (receiver.bitsTaken == 0) {
            receiver.inFrame = !receiver.high; // A pulse shorter than half a bit is no start bit.
        } else if (receiver.high) {
            receiver.character |= lowByte(1 << (receiver.bitsTaken - 1));
        }
        if (++receiver.bitsTaken > bits) {
            return receiver.character;
        }
    }
    return 0;
}

Byte SerialTerminal::unprinted(Cycles now) const {
    Receiver ahead = receiver_;
    return receiveUntil(ahead, now);
}

void SerialTerminal::print(Byte character) {
    if ((character & ~echoMark) == 0) {
        return;
    }
    ++printed_;
    paper_.push_back(character);
    if (paper_.size() > longestPaper) {
        paper_.pop_front();
    }
}

void SerialTerminal::type(std::span<const Byte> text, bool impatient, Cycles now) {
    impatient_ = impatient && (impatient_ || queue_.empty());
    if (queue_.empty()) {
        lastActivity_ = now;
    }
    text = text.first(std::min(text.size(), longestQueue - queue_.size()));
    queue_.insert(queue_.end(), text.begin(), text.end());
}

void SerialTerminal::cancelTyping() {
    queue_.clear();
}

void SerialTerminal::sendBreak(Cycles now) {
    breakEnd_ = now + cyclesPerSecond_ / 4;
    tap_.terminalBreaks(format_, now);
}

void SerialTerminal::setBaud(std::uint32_t baud) {
    format_.baud = std::clamp(baud, lowestBaud, highestBaud);
}

void SerialTerminal::setFormat(std::optional<LineFormat> format) {
    following_ = !format;
    format_ = possibleFormat(format.value_or(format_));
}

void SerialTerminal::follow(std::optional<LineFormat> format) {
    if (format) {
        machineFormat_ = possibleFormat(*format);
        format_ = following_ ? machineFormat_ : format_;
    }
}

void SerialTerminal::setControl(ModemControl control, Cycles now) {
    control_ = control;
    tap_.setControls(Sender::Machine, modem::dtr | modem::rts,
                     lowByte((control.dtr ? modem::dtr : 0) | (control.rts ? modem::rts : 0)), now);
}

std::uint64_t SerialTerminal::printedCount(Cycles now) const {
    return printed_ + (unprinted(now) != 0 ? 1 : 0);
}

std::vector<Byte> SerialTerminal::printedFrom(std::uint64_t first, Cycles now) const {
    const auto count = static_cast<std::ptrdiff_t>(
        std::min<std::uint64_t>(printed_ - std::min(first, printed_), paper_.size()));
    std::vector<Byte> text(paper_.end() - count, paper_.end());
    if (const Byte last = unprinted(now); last != 0 && first <= printed_) {
        text.push_back(last);
    }
    return text;
}

void SerialTerminal::transferState(StateArchive& archive) {
    transferFormat(archive, format_);
    transferFormat(archive, machineFormat_);
    archive(tap_, following_, control_.dtr, control_.rts, impatient_, sending_, sendStart_, sendEnd_,
            breakEnd_, lastRead_, lastActivity_, readsInARow_, receiver_.high, receiver_.inFrame,
            receiver_.bitsTaken, receiver_.character, receiver_.frameStart, printed_);
    archive.sequence(queue_, longestQueue);
    archive.sequence(paper_, longestPaper);
    format_ = possibleFormat(format_);
}

} // namespace hexbench
