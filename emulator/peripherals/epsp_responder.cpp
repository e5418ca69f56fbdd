#include "emulator/peripherals/epsp_responder.h"

#include <utility>

namespace hexbench {
namespace {

constexpr Byte mostTries = 3;
constexpr std::size_t mostReplies = 256;
/// Every select begins with an EOT too, and the HX-20 pauses a millisecond after it.
constexpr std::uint32_t turnMilliseconds = 3;
/// The manual allows a second between characters, and the master asks again only after longer than that.
constexpr std::uint32_t characterMilliseconds = 1000;
/// After this much quiet, a block that could not be followed is over.
constexpr std::uint32_t drainMilliseconds = 100;
constexpr std::uint32_t enquiryMilliseconds = 20;
constexpr std::uint32_t answerMilliseconds = 1500;

EpspDevice* deviceWithId(Byte id, std::span<EpspDevice* const> devices) {
    const auto found = std::find_if(devices.begin(), devices.end(),
                                    [id](const EpspDevice* device) { return device->answersTo(id); });
    return found == devices.end() ? nullptr : *found;
}

} // namespace

std::vector<Byte> EpspResponder::receive(Byte byte, Cycles now, std::span<EpspDevice* const> devices) {
    const Cycles quiet = elapsed(std::exchange(lastByte_, now), now);
    lost_ = lost_ && quiet < cyclesIn(drainMilliseconds);
    if (quiet >= cyclesIn(characterMilliseconds)) {
        block_.clear();
        recent_ = {};
    }
    if (phase_ == Phase::Answering) {
        phase_ = Phase::Listening;
        deadline_ = noEvent;
        loseStep();
    }
    if (block_.empty() && endsSelect(byte)) {
        return select(devices);
    }
    switch (phase_) {
    case Phase::Unselected: return {};
    case Phase::Listening: return listen(byte, now, devices);
    case Phase::Turning:
        if (byte == epsp::eot) {
            return {};
        }
        phase_ = Phase::Listening;
        deadline_ = noEvent;
        return listen(byte, now, devices);
    default: return hearAnswer(byte, now);
    }
}

bool EpspResponder::endsSelect(Byte byte) {
    std::rotate(recent_.begin(), recent_.begin() + 1, recent_.end());
    recent_.back() = byte;
    return recent_.front() == epsp::selectPrefix && recent_[1] >= epsp::displayId && byte == epsp::enq;
}

std::vector<Byte> EpspResponder::select(std::span<EpspDevice* const> devices) {
    const Byte id = recent_[1];
    const Cycles now = lastByte_;
    const bool mayBeText = awaitsText_;
    *this = EpspResponder(cyclesPerSecond_);
    lastByte_ = now;
    if (deviceWithId(id, devices) == nullptr) {
        return {};
    }
    phase_ = Phase::Listening;
    selected_ = id;
    lastAnswer_ = epsp::ack;
    return answerEnquiry(mayBeText, now);
}

std::vector<Byte> EpspResponder::answerEnquiry(bool mayBeText, Cycles now) {
    // Nothing is escaped. To acknowledge a 05 in a text that has lost its STX would pass for that text's ACK.
    if (!mayBeText) {
        return {lastAnswer_};
    }
    phase_ = Phase::Answering;
    deadline_ = now + cyclesIn(enquiryMilliseconds);
    return {};
}

void EpspResponder::loseStep() {
    lost_ = true;
    if (served_.empty()) {
        lastAnswer_ = epsp::nak;
    }
}

std::vector<Byte> EpspResponder::listen(Byte byte, Cycles now, std::span<EpspDevice* const> devices) {
    if (lost_) {
        return {};
    }
    if (!block_.empty() || byte == epsp::soh || (byte == epsp::stx && hasHeader_)) {
        block_.push_back(byte);
        recent_ = {};
        lastAnswer_ = epsp::nak;
        const std::size_t length =
            block_.front() == epsp::soh ? epsp::headerLength : header_.dataSize() + epsp::textOverhead;
        return block_.size() < length ? std::vector<Byte>() : endBlock(devices);
    }
    if (byte == epsp::enq) {
        return answerEnquiry(awaitsText_, now);
    }
    if (byte == epsp::eot) {
        turnLine(now);
    } else {
        loseStep();
    }
    return {};
}

std::vector<Byte> EpspResponder::endBlock(std::span<EpspDevice* const> devices) {
    const std::vector<Byte> block = std::exchange(block_, {});
    EpspDevice* device = deviceWithId(selected_, devices);
    if (device == nullptr) {
        return giveUp(); // It has been unplugged.
    }
    const bool isHeader = block.front() == epsp::soh;
    // A select has no check sum, so it is the header that shows a damaged one to have reached another device.
    if (epsp::checksumOf(block) != 0 ||
        (isHeader ? epsp::headerIn(block).did != selected_ : block[block.size() - 2] != epsp::etx)) {
        return {epsp::nak};
    }
    if (isHeader) {
        header_ = epsp::headerIn(block);
        hasHeader_ = true;
        served_.clear();
        replies_.clear();
    } else if (block != served_) { // Else the master has taken our ACK for a NAK.
        serve(*device, block);
    }
    awaitsText_ = isHeader;
    lastAnswer_ = epsp::ack;
    return {epsp::ack};
}

void EpspResponder::serve(EpspDevice& device, const std::vector<Byte>& text) {
    served_ = text;
    replies_.clear();
    for (EpspReply& reply : device.serve(header_, std::span(text).subspan(1, header_.dataSize()))) {
        reply.data.resize(std::clamp<std::size_t>(reply.data.size(), 1, epsp::longestText));
        replies_.push_back({std::move(reply.data), reply.milliseconds});
    }
    replies_.resize(std::min(replies_.size(), mostReplies));
}

void EpspResponder::turnLine(Cycles now) {
    served_.clear();
    if (!replies_.empty()) {
        phase_ = Phase::Turning;
        deadline_ = now + cyclesIn(std::uint64_t{turnMilliseconds} + replies_.front().milliseconds);
    }
}

std::vector<Byte> EpspResponder::sendBlock(Phase phase, Cycles now) {
    if (replies_.empty()) {
        return giveUp();
    }
    tries_ = phase == phase_ ? lowByte(tries_ + 1) : 1;
    phase_ = phase;
    deadline_ = now + cyclesIn(answerMilliseconds);
    const std::vector<Byte>& data = replies_.front().data;
    return phase == Phase::TextSent
               ? epsp::textBlock(data)
               : epsp::headerBlock({1, header_.sid, selected_, header_.fnc, lowByte(data.size() - 1)});
}

std::vector<Byte> EpspResponder::hearAnswer(Byte byte, Cycles now) {
    if (byte == epsp::nak) {
        return tries_ < mostTries ? sendBlock(phase_, now) : giveUp();
    }
    if (byte == epsp::eot) {
        giveUp();
        return {};
    }
    if (byte != epsp::ack || replies_.empty()) {
        return {}; // The deadline will bring an ENQ.
    }
    if (phase_ == Phase::HeaderSent) {
        return sendBlock(Phase::TextSent, now);
    }
    replies_.erase(replies_.begin());
    phase_ = Phase::Listening;
    deadline_ = noEvent;
    return {epsp::eot};
}

std::vector<Byte> EpspResponder::giveUp() {
    phase_ = Phase::Unselected;
    deadline_ = noEvent;
    replies_.clear();
    return {epsp::eot};
}

std::vector<Byte> EpspResponder::passEvent() {
    if (phase_ == Phase::Answering) {
        phase_ = Phase::Listening;
        deadline_ = noEvent;
        return {lastAnswer_};
    }
    if (phase_ == Phase::Turning) {
        return sendBlock(Phase::HeaderSent, deadline_);
    }
    if (tries_++ >= mostTries) {
        return giveUp();
    }
    deadline_ += cyclesIn(answerMilliseconds);
    return {epsp::enq};
}

void EpspResponder::Reply::transferState(StateArchive& archive) {
    archive(milliseconds);
    archive.sequence(data, epsp::longestText);
}

void EpspResponder::transferState(StateArchive& archive) {
    archive(recent_, lost_, hasHeader_, header_.format, header_.did, header_.sid, header_.fnc, header_.siz,
            awaitsText_, selected_, lastAnswer_, tries_, lastByte_, deadline_);
    archive.bounded(phase_, Phase::TextSent);
    archive.sequence(block_, epsp::longestText + epsp::textOverhead);
    archive.sequence(served_, epsp::longestText + epsp::textOverhead);
    archive.sequence(replies_, mostReplies);
}

} // namespace hexbench
