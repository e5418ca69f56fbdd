#pragma once

#include "core/epsp/blocks.h"

namespace hexbench {

struct EpspReply {
    std::vector<Byte> data;         ///< 1 to 256 bytes.
    std::uint32_t milliseconds = 0; ///< How long the device works before it sends this.
};

/// A slave on an EPSP line, above the protocol: it is given whole, sound messages.
class EpspDevice {
public:
    virtual bool answersTo(Byte id) const = 0;
    /// Gives the messages to send back when the master hands over the line. Most functions have one.
    virtual std::vector<EpspReply> serve(const epsp::Header& header, std::span<const Byte> data) = 0;

protected:
    ~EpspDevice() = default;
};

} // namespace hexbench
