#pragma once

#include "emulator/cpu/hd6301/signals.h"

#include <algorithm>
#include <optional>

namespace hexbench::hd6301 {

/// The bits of the transmit/receive control and status register.
namespace trcsr {
inline constexpr Byte wu = 0x01;
inline constexpr Byte te = 0x02;
inline constexpr Byte tie = 0x04;
inline constexpr Byte re = 0x08;
inline constexpr Byte rie = 0x10;
inline constexpr Byte tdre = 0x20;
inline constexpr Byte orfe = 0x40;
inline constexpr Byte rdrf = 0x80;
} // namespace trcsr

/// The serial communication interface. Whole frames go in and out, but the receiver samples them bit by bit
/// at its own rate, so a sender at another rate gives the wrong bytes and framing errors that it really
/// would. Its owner calls catchUp at nextEvent(), and before any access after that time.
class Sci {
public:
    /// By address.
    enum class Register : std::uint8_t { Rmcr = 0x10, Trcsr, Rdr, Tdr };

    /// How many frames the receive line remembers; a sender may not be further ahead than this.
    static constexpr std::size_t lineCapacity = 8;

    void reset();

    Byte peek(Register name) const;
    Byte read(Register name);
    void write(Register name, Byte value, Cycles now);

    Cycles nextEvent() const { return std::min(nextLoad_, nextSample_); }
    /// Returns the frame that the transmitter has begun, if it has.
    std::optional<SerialFrame> catchUp(Cycles now);

    /// Puts a frame on the receive line. It may start in the future, or have started already.
    void receive(const SerialFrame& frame);
    bool receiveLevel(Cycles when) const;
    bool transmitterEnabled() const { return has(trcsr::te); }
    Vector request() const;

    void transferState(StateArchive& archive);

private:
    bool has(Byte bits) const { return (trcsr_ & bits) != 0; }
    Word bitTime() const;
    Cycles nextBitEdge(Cycles after) const { return (after / bitTime() + 1) * bitTime(); }
    void writeControl(Byte value, Cycles now);
    void acknowledge(Byte flags);
    void scheduleLoad(Cycles now);

    Cycles firstLow(Cycles from) const;
    void listen(Cycles from);
    void sample();
    void finishFrame(bool stopBit);

    Byte rmcr_ = 0;
    Byte trcsr_ = trcsr::tdre;
    Byte flagsSeen_ = 0; ///< A flag can be cleared only after a read of TRCSR has shown it.
    Byte rdr_ = 0;
    Byte tdr_ = 0;

    Cycles transmitterFree_ = 0;
    Cycles nextLoad_ = never; ///< When TDR goes to the shift register.

    std::array<SerialFrame, lineCapacity> line_{}; ///< The newest is last.
    Cycles listeningSince_ = 0;
    Cycles nextSample_ = never;
    Byte bitCount_ = 0; ///< Bits sampled of this frame; while WU is set, ones in a row.
    Byte shifter_ = 0;
};

} // namespace hexbench::hd6301
