#include "emulator/peripherals/epsp_responder.h"

#include <utility>

namespace hexbench {
namespace {

constexpr Byte mostTries = 3;
constexpr std::size_t mostReplies = 256;
/// Every select begins with an EOT too, and the HX-20 pauses a millisecond after it.
constexpr std::uint32_t turnMilliseconds = 3;

EpspDevice* deviceWithId(Byte id, std::span<EpspDevice* const> devices) {
    const auto found = std::find_if(devices.begin(), devices.end(),
                                    [id](const EpspDevice* device) { return device->answersTo(id); });
    return found == devices.end() ? nullptr : *found;
}

} // namespace

std::vector<Byte> EpspResponder::receive(Byte byte, Cycles now, std::span<EpspDevice* const> devices) {
    // The manual allows a second between characters, and the master asks again only after longer than that.
    if (elapsed(std::exchange(lastByte_, now), now) >= cyclesPerSecond_) {
        block_.clear();
        lost_ = false;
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
    return recent_.front() == epsp::selectPrefix && byte == epsp::enq;
}

std::vector<Byte> EpspResponder::select(std::span<EpspDevice* const> devices) {
    const Byte id = recent_[1];
    const Cycles now = lastByte_;
    *this = EpspResponder(cyclesPerSecond_);
    lastByte_ = now;
    if (deviceWithId(id, devices) == nullptr) {
        return {};
    }
    phase_ = Phase::Listening;
    selected_ = id;
    lastAnswer_ = epsp::ack;
    return {epsp::ack};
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
        return {lastAnswer_};
    }
    if (byte == epsp::eot) {
        turnLine(now);
    } else {
        lost_ = true;
        lastAnswer_ = epsp::nak;
    }
    return {};
}

std::vector<Byte> EpspResponder::endBlock(std::span<EpspDevice* const> devices) {
    const std::vector<Byte> block = std::exchange(block_, {});
    EpspDevice* device = deviceWithId(selected_, devices);
    if (device == nullptr) {
        return giveUp(); // It has been unplugged.
    }
    if (epsp::checksumOf(block) != 0) {
        return {epsp::nak};
    }
    if (block.front() == epsp::soh) {
        header_ = epsp::headerIn(block);
        hasHeader_ = true;
    } else {
        replies_.clear();
        for (EpspReply& reply : device->serve(header_, std::span(block).subspan(1, header_.dataSize()))) {
            reply.data.resize(std::clamp<std::size_t>(reply.data.size(), 1, epsp::longestText));
            replies_.push_back({std::move(reply.data), reply.milliseconds});
        }
    }
    lastAnswer_ = epsp::ack;
    return {epsp::ack};
}

void EpspResponder::turnLine(Cycles now) {
    if (!replies_.empty()) {
        phase_ = Phase::Turning;
        deadline_ =
            now + (Cycles{turnMilliseconds} + replies_.front().milliseconds) * cyclesPerSecond_ / 1000;
    }
}

std::vector<Byte> EpspResponder::sendBlock(Phase phase, Cycles now) {
    if (replies_.empty()) {
        return giveUp();
    }
    tries_ = phase == phase_ ? lowByte(tries_ + 1) : 1;
    phase_ = phase;
    deadline_ = now + cyclesPerSecond_ * 3 / 2;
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
    if (phase_ == Phase::Turning) {
        return sendBlock(Phase::HeaderSent, deadline_);
    }
    if (tries_++ >= mostTries) {
        return giveUp();
    }
    deadline_ += cyclesPerSecond_ * 3 / 2;
    return {epsp::enq};
}

void EpspResponder::Reply::transferState(StateArchive& archive) {
    archive(milliseconds);
    archive.sequence(data, epsp::longestText);
}

void EpspResponder::transferState(StateArchive& archive) {
    archive(recent_, lost_, hasHeader_, header_.format, header_.did, header_.sid, header_.fnc, header_.siz,
            selected_, lastAnswer_, tries_, lastByte_, deadline_);
    archive.bounded(phase_, Phase::TextSent);
    archive.sequence(block_, epsp::longestText + epsp::textOverhead);
    archive.sequence(replies_, mostReplies);
}

} // namespace hexbench
