#include "core/epsp/dissector.h"

#include "core/base/hex.h"
#include "core/epsp/functions.h"

namespace hexbench::epsp {
namespace {

MessageId timeoutSentence(const Frame& frame, bool acknowledged) {
    if (frame.kind == FrameKind::Select) {
        return TRANSLATABLE("Inspector", "No device answered this select.");
    }
    if (frame.kind == FrameKind::Enq) {
        return TRANSLATABLE("Inspector", "The sender heard no answer, and asks for it.");
    }
    return acknowledged ? TRANSLATABLE("Inspector", "The request was acknowledged, but no reply came.")
                        : TRANSLATABLE("Inspector", "No answer to this frame came in time.");
}

MessageId turnSentence(const Frame& frame) {
    if (frame.isBlock()) {
        return TRANSLATABLE("Inspector", "The other side had not agreed to receive this block.");
    }
    return frame.kind == FrameKind::Enq
               ? TRANSLATABLE("Inspector", "The sender has sent no block to ask about.")
               : TRANSLATABLE("Inspector", "Nothing was waiting for this answer.");
}

/// The places, from 1, of the bytes that have a fault.
std::string placesOfFault(std::span<const LineEvent> events, Byte fault) {
    std::string places;
    for (std::size_t index = 0; index < events.size(); ++index) {
        if ((events[index].details.faults & fault) != 0) {
            places += (places.empty() ? "" : ", ") + std::to_string(index + 1);
        }
    }
    return places;
}

bool isAcknowledged(const Capture& capture, std::size_t row) {
    for (std::size_t next = row + 1; next < capture.size(); ++next) {
        const Frame& frame = capture.frame(next);
        if (frame.line == capture.frame(row).line && !frame.findings.has(Finding::Dropped)) {
            return frame.kind == FrameKind::Ack || frame.kind == FrameKind::Wak;
        }
    }
    return false;
}

} // namespace

std::vector<Remark> Dissector::remarks(std::size_t row) const {
    std::vector<Remark> remarks;
    for (const Finding finding : capture_->frame(row).findings.list()) {
        remarks.push_back({finding, levelOf(finding), sentence(row, finding)});
    }
    return remarks;
}

std::string Dissector::lengthSentence(std::size_t row) const {
    const Frame& frame = capture_->frame(row);
    const std::span<const Byte> bytes = capture_->bytes(row);
    const std::string size = std::to_string(frame.header.dataSize());
    if (frame.cut && (frame.inMessage || frame.kind == FrameKind::Header)) {
        const std::size_t whole =
            frame.kind == FrameKind::Header ? headerLength : frame.header.dataSize() + textOverhead;
        return say(TRANSLATABLE("Inspector", "The block breaks off after byte %1 of %2."),
                   {std::to_string(bytes.size()), std::to_string(whole)});
    }
    if (frame.cut) {
        return say(TRANSLATABLE("Inspector", "The block breaks off before its ETX."));
    }
    if (frame.kind == FrameKind::Header) {
        return say(TRANSLATABLE("Inspector", "The header gives the size as %1, but this function has %2."),
                   {size, std::to_string(layoutOf(frame)->size())});
    }
    if (const Byte last = bytes[bytes.size() - 2]; last != etx) {
        return say(TRANSLATABLE("Inspector", "By the header's size of %1, ETX should stand where %2 does."),
                   {size, toHex(last, 2)});
    }
    return say(TRANSLATABLE("Inspector", "The header gives the size as %1, but the text has %2."),
               {size, std::to_string(bytes.size() - textOverhead)});
}

std::string Dissector::sentence(std::size_t row, Finding finding) const {
    const Frame& frame = capture_->frame(row);
    const std::span<const Byte> bytes = capture_->bytes(row);
    const auto atFault = [&](MessageId id, Byte fault) {
        return say(id, {placesOfFault(capture_->events(row), fault)});
    };
    switch (finding) {
    case Finding::BadChecksum:
        return say(TRANSLATABLE("Inspector", "The checksum is %1 and should be %2."),
                   {toHex(bytes.back(), 2), toHex(checksumOf(bytes.first(bytes.size() - 1)), 2)});
    case Finding::WrongLength: return lengthSentence(row);
    case Finding::Timeout: return say(timeoutSentence(frame, isAcknowledged(*capture_, row)));
    case Finding::Nak: return say(TRANSLATABLE("Inspector", "The receiver refuses what it was sent."));
    case Finding::Retry:
        return say(
            TRANSLATABLE("Inspector", "This is sent again because the last try was not acknowledged."));
    case Finding::OutOfTurn: return say(turnSentence(frame));
    case Finding::Junk: return say(TRANSLATABLE("Inspector", "These bytes are no part of any frame."));
    case Finding::Refused:
        return say(TRANSLATABLE("Inspector", "The slave MCU refuses the command, or cannot go on with it."));
    case Finding::Cancelled:
        return say(TRANSLATABLE("Inspector", "The master cancelled the command before it was done."));
    case Finding::Parity:
        return atFault(TRANSLATABLE("Inspector", "The parity bit is wrong in byte %1."), linefault::parity);
    case Finding::Framing:
        return atFault(
            TRANSLATABLE("Inspector",
                         "The stop bit is missing in byte %1. The two sides may differ in speed or format."),
            linefault::framing);
    case Finding::Break:
        return say(TRANSLATABLE("Inspector", "The line was held low for longer than a character."));
    case Finding::Corrupted:
        return atFault(TRANSLATABLE("Inspector", "An injected fault changed byte %1."), linefault::corrupted);
    case Finding::Dropped:
        return say(TRANSLATABLE("Inspector",
                                "An injected fault dropped this byte: it was sent, and never arrived."));
    case Finding::Delayed:
        return atFault(TRANSLATABLE("Inspector", "An injected fault delayed byte %1."), linefault::delayed);
    }
    return {};
}

} // namespace hexbench::epsp
