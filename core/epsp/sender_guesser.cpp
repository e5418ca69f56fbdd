#include "core/epsp/sender_guesser.h"

#include "core/epsp/blocks.h"

#include <utility>

namespace hexbench::epsp {

std::vector<LineEvent> SenderGuesser::take(const std::vector<LineEvent>& events) {
    constexpr std::uint64_t longestPauseInABlock = 1'000'000'000;
    std::vector<LineEvent> told;
    for (LineEvent event : events) {
        if (event.nanoseconds > std::exchange(lastTime_, event.nanoseconds) + longestPauseInABlock) {
            remaining_ = 0;
        }
        event.sender = guess(event.data);
        for (LineEvent& first : std::exchange(held_, {})) {
            first.sender = speaker_;
            told.push_back(first);
        }
        (inHeader_ && remaining_ == headerLength - 1 ? held_ : told).push_back(event);
    }
    return told;
}

Sender SenderGuesser::guess(Byte byte) {
    if (remaining_ > 0) {
        if (inHeader_ && remaining_ == headerLength - 1) {
            speaker_ = byte == 0 ? Sender::Machine : Sender::Partner;
        } else if (inHeader_ && remaining_ == 2) {
            textSize_ = byte + 1U;
        }
        --remaining_;
        return speaker_;
    }
    inHeader_ = byte == soh;
    switch (byte) {
    case soh: remaining_ = headerLength - 1; break;
    case stx: remaining_ = textSize_ + textOverhead - 1; break;
    case selectPrefix:
        remaining_ = selectLength - 1;
        speaker_ = Sender::Machine;
        break;
    case eot: return std::exchange(speaker_, Sender::Machine);
    case ack:
    case nak:
    case dle:
    case wak: return speaker_ == Sender::Machine ? Sender::Partner : Sender::Machine;
    default: break;
    }
    return speaker_;
}

} // namespace hexbench::epsp
