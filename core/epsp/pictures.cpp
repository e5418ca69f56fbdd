#include "core/epsp/pictures.h"

#include "core/epsp/capture.h"

#include <algorithm>

namespace hexbench::epsp {
namespace {

Party machineOf(const Frame& frame) {
    return {frame.line == SerialLine::Terminal ? PartyKind::Trainer : PartyKind::Hx20};
}

Party partnerOf(const Frame& frame) {
    switch (frame.line) {
    case SerialLine::HighSpeed: return {PartyKind::EpspDevice, frame.partnerId};
    case SerialLine::Slave: return {PartyKind::SlaveMcu};
    case SerialLine::Rs232: return {PartyKind::Rs232Device};
    default: return {PartyKind::Terminal};
    }
}

WaveBit labelledBit(unsigned index, const LineFormat& format) {
    if (index == 0) {
        return {BitRole::Start, {TRANSLATABLE("Inspector", "Start")}};
    }
    if (index <= format.dataBits) {
        return {BitRole::Data, {TRANSLATABLE("Inspector", "D%1"), {std::to_string(index - 1)}}};
    }
    if (index < format.bitsBeforeStop()) {
        return {BitRole::Parity, {TRANSLATABLE("Inspector", "Parity")}};
    }
    return {BitRole::Stop, {TRANSLATABLE("Inspector", "Stop")}};
}

} // namespace

Party sourceOf(const Frame& frame) {
    return frame.sender == Sender::Machine ? machineOf(frame) : partnerOf(frame);
}

Party destinationOf(const Frame& frame) {
    return frame.sender == Sender::Machine ? partnerOf(frame) : machineOf(frame);
}

std::vector<Party> partiesIn(const Capture& capture, std::span<const std::size_t> rows) {
    std::vector<Party> parties;
    for (const std::size_t row : rows) {
        for (const Party party : {machineOf(capture.frame(row)), partnerOf(capture.frame(row))}) {
            const auto place = std::lower_bound(parties.begin(), parties.end(), party);
            if (place == parties.end() || *place != party) {
                parties.insert(place, party);
            }
        }
    }
    return parties;
}

std::vector<WaveBit> waveformOf(const LineEvent& event) {
    std::vector<WaveBit> bits;
    if (event.details.kind != LineEventKind::Character) {
        return bits;
    }
    const LineFormat& format = event.details.format;
    const Byte faults = event.details.faults;
    const unsigned levels = format.frame(event.data);
    const auto timeOf = [&](unsigned bit) { return bit * nanosecondsPerSecond / std::max(format.baud, 1U); };
    for (unsigned index = 0; index < format.frameBits(); ++index) {
        WaveBit bit = labelledBit(index, format);
        const bool proper = bit.role == BitRole::Stop || (levels >> index & 1) != 0;
        const bool inverted = (bit.role == BitRole::Parity && (faults & linefault::parity) != 0) ||
                              (index == format.bitsBeforeStop() && (faults & linefault::framing) != 0);
        bit.high = proper != inverted && (faults & linefault::breakSignal) == 0;
        bit.faulty = bit.high != proper;
        bit.start = timeOf(index);
        bit.end = timeOf(index + 1);
        bits.push_back(std::move(bit));
    }
    return bits;
}

} // namespace hexbench::epsp
