#pragma once

#include "emulator/peripherals/traffic_log.h"

#include <optional>

namespace hexbench {

/// Listens to a terminal's line as a protocol analyser would. It samples the whole of each frame that the
/// machine sends, parity and stop bit too.
class LineTap {
public:
    LineTap(Cycles cyclesPerSecond, SerialLine line) : cyclesPerSecond_(cyclesPerSecond), line_(line) {}

    void setOriginSource(OriginSource source) { originSource_ = std::move(source); }

    void machineEdge(bool high, const LineFormat& format, Cycles now);
    /// `machineFormat` decides whether the machine will find fault with the character.
    void terminalSends(Byte character, const LineFormat& format, const LineFormat& machineFormat, Cycles now);
    void terminalBreaks(const LineFormat& format, Cycles now);
    /// Sets those of the modem:: bits that are in `mask`.
    void setControls(Sender sender, Byte mask, Byte controls, Cycles now);

    /// The entries from number `first` on. A frame of the machine's counts from the middle of its stop bit.
    std::vector<LineByte> from(std::uint64_t first, Cycles now) const;
    std::uint64_t count(Cycles now) const;

    void transferState(StateArchive& archive);

private:
    struct Frame {
        LineByte byte;
        Byte bitsTaken = 0;
        Word levels = 0;
        bool open = false;
    };

    /// Takes the samples that lie before `now`, and gives the character if that completes one.
    std::optional<LineByte> sampleUntil(Frame& frame, Cycles now) const;
    void add(const LineByte& byte);
    void flush(Cycles now);

    Cycles cyclesPerSecond_;
    SerialLine line_;
    OriginSource originSource_;
    bool high_ = true;
    Byte controls_ = 0;
    Frame frame_;
    TrafficLog log_;
};

} // namespace hexbench
