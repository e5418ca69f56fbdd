#include "emulator/peripherals/line_tap.h"

namespace hexbench {
namespace {

Byte dataOfFrame(Word levels, const LineFormat& format) {
    return lowByte(levels >> 1 & ((1 << format.dataBits) - 1));
}

/// `levels` holds a frame's samples, from the start bit to the first stop bit.
Byte faultsOfFrame(Word levels, const LineFormat& format) {
    const unsigned stopBit = format.bitsBeforeStop();
    const unsigned wrong = levels ^ format.frame(dataOfFrame(levels, format));
    return lowByte(((wrong >> (stopBit - 1) & 1) != 0 ? linefault::parity : 0) |
                   ((wrong >> stopBit & 1) != 0 ? linefault::framing : 0));
}

} // namespace

std::optional<LineByte> LineTap::sampleUntil(Frame& frame, Cycles now) const {
    const LineFormat& format = frame.byte.details.format;
    const Cycles halfBitsPerSecond = 2 * Cycles{std::max(format.baud, 1U)};
    while (frame.open && now > frame.byte.start +
                                   (2 * Cycles{frame.bitsTaken} + 1) * cyclesPerSecond_ / halfBitsPerSecond) {
        frame.levels |= lowWord(int{high_} << frame.bitsTaken);
        frame.open = (frame.levels & 1) == 0; // A pulse shorter than half a bit is no start bit.
        if (++frame.bitsTaken > format.bitsBeforeStop()) {
            frame.open = false;
            frame.byte.data = dataOfFrame(frame.levels, format);
            frame.byte.details.faults =
                frame.levels == 0 ? linefault::breakSignal : faultsOfFrame(frame.levels, format);
            return frame.byte;
        }
    }
    return std::nullopt;
}

void LineTap::flush(Cycles now) {
    if (const std::optional<LineByte> byte = sampleUntil(frame_, now)) {
        log_.add(*byte);
    }
}

void LineTap::add(const LineByte& byte) {
    flush(byte.start);
    log_.add(byte);
}

void LineTap::machineEdge(bool high, const LineFormat& format, Cycles now) {
    flush(now);
    high_ = high;
    if (!high && !frame_.open) {
        const Origin origin = originSource_ ? originSource_() : Origin{};
        frame_ = {.byte = {now,
                           0,
                           line_,
                           Sender::Machine,
                           {.format = format, .origin = origin, .controls = controls_}},
                  .open = true};
    }
}

void LineTap::terminalSends(Byte character, const LineFormat& format, const LineFormat& machineFormat,
                            Cycles now) {
    const Word sent = format.frame(character);
    Word heard = 0;
    for (unsigned bit = 0; bit <= machineFormat.bitsBeforeStop(); ++bit) {
        const Cycles sentBit =
            (2 * Cycles{bit} + 1) * format.baud / (2 * Cycles{std::max(machineFormat.baud, 1U)});
        heard |= lowWord((sent >> std::min<Cycles>(sentBit, 15) & 1) << bit);
    }
    add({now,
         dataOfFrame(sent, format),
         line_,
         Sender::Partner,
         {.format = format, .faults = faultsOfFrame(heard, machineFormat), .controls = controls_}});
}

void LineTap::terminalBreaks(const LineFormat& format, Cycles now) {
    add({now,
         0,
         line_,
         Sender::Partner,
         {.format = format, .faults = linefault::breakSignal, .controls = controls_}});
}

void LineTap::setControls(Sender sender, Byte mask, Byte controls, Cycles now) {
    if (((controls ^ controls_) & mask) == 0) {
        return;
    }
    controls_ = lowByte((controls_ & ~mask) | (controls & mask));
    if (now > 0) { // Otherwise this is how the lines were from the start.
        add({now, 0, line_, sender, {.kind = LineEventKind::ControlChange, .controls = controls_}});
    }
}

std::vector<LineByte> LineTap::from(std::uint64_t first, Cycles now) const {
    std::vector<LineByte> bytes = log_.from(first);
    Frame ahead = frame_;
    if (const std::optional<LineByte> last = sampleUntil(ahead, now); last && first <= log_.count()) {
        bytes.push_back(*last);
    }
    return bytes;
}

std::uint64_t LineTap::count(Cycles now) const {
    Frame ahead = frame_;
    return log_.count() + (sampleUntil(ahead, now) ? 1 : 0);
}

void LineTap::transferState(StateArchive& archive) {
    archive(high_, controls_, frame_.byte, frame_.levels, frame_.open, log_);
    archive.bounded(frame_.bitsTaken, Byte{11});
}

} // namespace hexbench
