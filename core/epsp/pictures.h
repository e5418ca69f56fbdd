#pragma once

#include "core/base/message.h"
#include "core/epsp/frame.h"

// What a sequence diagram and a waveform are drawn from.
namespace hexbench::epsp {

enum class PartyKind : std::uint8_t { Hx20, SlaveMcu, EpspDevice, Rs232Device, Trainer, Terminal };

/// A column of a sequence diagram. Each frame is an arrow from its source to its destination.
struct Party {
    PartyKind kind = PartyKind::Hx20;
    Byte id = 0; ///< Of an EpspDevice; 0 before any has been selected.

    bool operator==(const Party&) const = default;
    bool operator<(const Party& other) const {
        return kind != other.kind ? kind < other.kind : id < other.id;
    }
};

Party sourceOf(const Frame& frame);
Party destinationOf(const Frame& frame);

class Capture;
/// All that speak or are spoken to in these rows, the machine first.
std::vector<Party> partiesIn(const Capture& capture, std::span<const std::size_t> rows);

enum class BitRole : std::uint8_t { Start, Data, Parity, Stop };

struct WaveBit {
    BitRole role = BitRole::Start;
    Message label;
    bool high = false;       ///< The logic level, which is high on an idle line.
    bool faulty = false;     ///< It has not the level that the format asks for.
    std::uint64_t start = 0; ///< In nanoseconds from the start bit.
    std::uint64_t end = 0;
};

/// The bits of a character in the order they are sent. A control change has none.
std::vector<WaveBit> waveformOf(const LineEvent& event);

} // namespace hexbench::epsp
