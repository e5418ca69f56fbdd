#include "emulator/cpu/hd6301/sci.h"

namespace hexbench::hd6301 {
namespace {

constexpr Byte sciFlags = trcsr::tdre | trcsr::orfe | trcsr::rdrf;
constexpr Byte speedSelect = 0x03;
constexpr std::array<Word, 4> bitTimes{16, 128, 1024, 4096};

/// Bit 0 is the start bit.
bool frameBit(const SerialFrame& frame, Cycles index) {
    return ((0x200U | unsigned{frame.data} << 1) >> index & 1) != 0;
}

} // namespace

void Sci::reset() {
    const auto line = line_;
    *this = {};
    line_ = line;
}

Byte Sci::peek(Register name) const {
    switch (name) {
    case Register::Trcsr: return trcsr_;
    case Register::Rdr: return rdr_;
    default: return 0xFF; // Write-only.
    }
}

Byte Sci::read(Register name) {
    if (name == Register::Trcsr) {
        flagsSeen_ = trcsr_ & sciFlags;
    } else if (name == Register::Rdr) {
        acknowledge(trcsr::rdrf | trcsr::orfe);
    }
    return peek(name);
}

void Sci::write(Register name, Byte value, Cycles now) {
    switch (name) {
    case Register::Rmcr:
        rmcr_ = value;
        if (bitCount_ == 0) {
            listen(now);
        }
        break;
    case Register::Trcsr: writeControl(value, now); break;
    case Register::Rdr: break;
    case Register::Tdr:
        tdr_ = value;
        acknowledge(trcsr::tdre);
        break;
    }
    scheduleLoad(now);
}

std::optional<SerialFrame> Sci::catchUp(Cycles now) {
    while (nextSample_ != never && nextSample_ <= now) {
        sample();
    }
    if (now < nextLoad_) {
        return std::nullopt;
    }
    const SerialFrame frame{nextLoad_, bitTime(), tdr_};
    trcsr_ |= trcsr::tdre;
    transmitterFree_ = frame.end();
    nextLoad_ = never;
    return frame;
}

void Sci::receive(const SerialFrame& frame) {
    std::rotate(line_.begin(), line_.begin() + 1, line_.end());
    line_.back() = frame;
    if (bitCount_ == 0 && !has(trcsr::wu)) {
        listen(listeningSince_);
    }
}

bool Sci::receiveLevel(Cycles when) const {
    return std::none_of(line_.begin(), line_.end(), [when](const SerialFrame& frame) {
        return when >= frame.start && when < frame.end() &&
               !frameBit(frame, (when - frame.start) / frame.bitTime);
    });
}

Vector Sci::request() const {
    const bool wanted =
        (has(trcsr::rie) && has(trcsr::rdrf | trcsr::orfe)) || (has(trcsr::tie) && has(trcsr::tdre));
    return wanted ? Vector::Sci : Vector::None;
}

void Sci::transferState(StateArchive& archive) {
    archive(rmcr_, trcsr_, flagsSeen_, rdr_, tdr_, transmitterFree_, nextLoad_, line_, listeningSince_,
            nextSample_, shifter_);
    archive.bounded(bitCount_, Byte{SerialFrame::bits - 1});
}

Word Sci::bitTime() const {
    return bitTimes[rmcr_ & speedSelect];
}

void Sci::writeControl(Byte value, Cycles now) {
    const Byte before = trcsr_;
    // WU can be set only when the receiver is already on.
    const bool receiving = (before & value & trcsr::re) != 0;
    const int writable = ~sciFlags & (receiving ? ~0 : ~trcsr::wu);
    trcsr_ = lowByte((before & sciFlags) | (value & writable));

    const int changed = before ^ trcsr_;
    if ((changed & trcsr_ & trcsr::te) != 0) {
        // A preamble of ten ones.
        transmitterFree_ = SerialFrame{nextBitEdge(now), bitTime()}.end();
    }
    if ((changed & (trcsr::re | trcsr::wu)) != 0) {
        listen(now);
    }
}

void Sci::acknowledge(Byte flags) {
    trcsr_ &= lowByte(~(flags & flagsSeen_));
    flagsSeen_ &= lowByte(~flags);
}

void Sci::scheduleLoad(Cycles now) {
    const bool loaded = has(trcsr::te) && !has(trcsr::tdre);
    nextLoad_ = loaded ? std::max(transmitterFree_, nextBitEdge(now)) : never;
}

Cycles Sci::firstLow(Cycles from) const {
    Cycles first = never;
    for (const SerialFrame& frame : line_) {
        for (Cycles index = 0; index < SerialFrame::bits && frame.bitTime != 0; ++index) {
            const Cycles begin = frame.start + index * frame.bitTime;
            if (!frameBit(frame, index) && begin + frame.bitTime > from) {
                first = std::min(first, std::max(begin, from));
            }
        }
    }
    return first;
}

/// Begins to look for a start bit, or with WU set for an idle line.
void Sci::listen(Cycles from) {
    listeningSince_ = from;
    bitCount_ = 0;
    if (!has(trcsr::re)) {
        nextSample_ = never;
    } else if (has(trcsr::wu)) {
        nextSample_ = from + bitTime();
    } else {
        const Cycles edge = firstLow(from);
        nextSample_ = edge >= never - bitTime() ? never : edge + bitTime() / 2;
    }
}

void Sci::sample() {
    const Cycles when = nextSample_;
    const bool level = receiveLevel(when);
    nextSample_ += bitTime();
    ++bitCount_;
    if (has(trcsr::wu)) {
        if (!level) {
            bitCount_ = 0;
        } else if (bitCount_ == SerialFrame::bits) {
            trcsr_ &= lowByte(~trcsr::wu);
            listen(when);
        }
    } else if (bitCount_ == 1 && level) {
        listen(when); // Too short for a start bit.
    } else if (bitCount_ == SerialFrame::bits) {
        finishFrame(level);
        listen(when);
    } else {
        shifter_ = lowByte(shifter_ >> 1 | int{level} << 7);
    }
}

void Sci::finishFrame(bool stopBit) {
    if (!stopBit || has(trcsr::rdrf)) {
        trcsr_ |= trcsr::orfe;
    } else {
        rdr_ = shifter_;
        trcsr_ |= trcsr::rdrf;
    }
}

} // namespace hexbench::hd6301
